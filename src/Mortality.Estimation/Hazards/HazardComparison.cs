using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using Mortality.Estimation.Optimisation;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Hazards;

/// <param name="Baseline"><c>constant</c> or <c>gompertz</c>.</param>
internal sealed record HazardFit(string Baseline, IReadOnlyList<string> Covariates, double LogLikelihood, IReadOnlyList<Estimate> Estimates, bool Converged)
{
    public double Aic => (-2 * LogLikelihood) + (2 * Estimates.Count);
}

/// <summary>A likelihood-ratio test of the fullest model against the same without one term.</summary>
internal sealed record TermTest(string Term, double Statistic, int DegreesOfFreedom, double P);

/// <summary>Proportional hazards on individual lifetimes: a constant and a Gompertz baseline, with every subset of the covariates that vary.</summary>
internal sealed record HazardComparison(int Deaths, int Centre, IReadOnlyList<HazardFit> Models, IReadOnlyList<TermTest> Tests, IReadOnlyList<FitWarning> Warnings)
{
    /// <param name="centre">The birth year at which the cohort effect is zero; by default the middle one.</param>
    public static HazardComparison Fit(IEnumerable<Lifetime> lifetimes, int firstAge, int? centre = null)
    {
        // Sorted, so that the order of the people cannot reach the last digit.
        (Lifetime Life, int People)[] lives =
        [
            .. lifetimes.Where(life => life.ExitAge >= Math.Max(firstAge, life.EntryAge)).CountBy(life => life).Select(same => (same.Key, same.Value))
                .OrderBy(same => same.Key.Population, StringComparer.Ordinal).ThenBy(same => (same.Key.ExitAge, same.Key.EntryAge, same.Key.BirthYear, same.Key.IsMale, same.Key.Died)),
        ];
        int deaths = lives.Where(same => same.Life.Died).Sum(same => same.People);
        double exposure = lives.Sum(same => same.People * (same.Life.ExitAge - Math.Max(firstAge, same.Life.EntryAge)));
        if (deaths < 2 || exposure == 0)
        {
            return new HazardComparison(deaths, centre ?? 0, [], [], [new FitWarning(FitWarning.FewDeaths, $"There are too few deaths from age {firstAge} to fit a hazard.")]);
        }

        int middle = centre ?? (lives.Min(same => same.Life.BirthYear) + lives.Max(same => same.Life.BirthYear)) / 2;
        (string Term, string Name, Func<Lifetime, double> Value)[] columns =
        [
            ("cohort", "cohort", life => life.BirthYear - middle),
            ("male", "male", life => life.IsMale ? 1 : 0),
            .. lives.Select(same => same.Life.Population).Distinct().Skip(1)
                .Select(name => ("population", $"population:{name}", (Func<Lifetime, double>)(life => life.Population == name ? 1 : 0))),
        ];
        columns = [.. columns.Where(column => lives.DistinctBy(same => column.Value(same.Life)).Skip(1).Any())];
        Spell[] spells = Array.ConvertAll(lives, same => new Spell(
            Math.Max(0, same.Life.EntryAge - firstAge), same.Life.ExitAge - firstAge, same.Life.Died, Array.ConvertAll(columns, column => column.Value(same.Life)), same.People));

        string[] terms = [.. columns.Select(column => column.Term).Distinct()];
        HazardFit FitOne(bool gompertz, int subset)
        {
            string[] kept = [.. terms.Where((_, i) => (subset & (1 << i)) != 0)];
            int[] used = [.. Enumerable.Range(0, columns.Length).Where(i => kept.Contains(columns[i].Term))];
            HazardLikelihood likelihood = new(spells, gompertz, used);
            Optimum optimum = Newton.Maximise(likelihood, [Math.Log(deaths / exposure), .. new double[likelihood.K - 1]]);
            string[] names = ["a", .. gompertz ? ["b"] : Array.Empty<string>(), .. used.Select(i => columns[i].Name)];
            return new HazardFit(
                gompertz ? "gompertz" : "constant", kept, optimum.Value,
                [.. names.Select((name, i) => optimum.Estimate(i == 0 ? Parameter.FromLogarithm(name, optimum.Theta, i) : Parameter.Plain(name, optimum.Theta, i)))], optimum.Converged);
        }

        int subsets = 1 << terms.Length;
        HazardFit[] models = [.. Enumerable.Range(0, 2 * subsets).AsParallel().AsOrdered().Select(i => FitOne(i >= subsets, i % subsets))];
        TermTest[] tests = [Test("b", models[^1], models[subsets - 1]), .. terms.Select((term, i) => Test(term, models[^1], models[models.Length - 1 - (1 << i)]))];
        return new HazardComparison(deaths, middle, models, tests, [.. FitWarning.For(deaths, models.All(model => model.Converged))]);
    }

    public JsonObject ToJson() => new()
    {
        ["deaths"] = Deaths,
        ["centre"] = Models.Count > 0 ? Centre : null,
        ["models"] = new JsonArray([.. Models.Select(fit => new JsonObject
        {
            ["baseline"] = fit.Baseline,
            ["covariates"] = new JsonArray([.. fit.Covariates.Select(name => (JsonNode)name)]),
            ["logLikelihood"] = FourDecimals(fit.LogLikelihood),
            ["aic"] = FourDecimals(fit.Aic),
            ["estimates"] = Values(fit.Estimates),
            ["standardErrors"] = Errors(fit.Estimates),
            ["converged"] = fit.Converged,
        })]),
        ["tests"] = new JsonArray([.. Tests.Select(test => new JsonObject
        {
            ["term"] = test.Term, ["statistic"] = FourDecimals(test.Statistic), ["df"] = test.DegreesOfFreedom, ["p"] = SixDigits(test.P),
        })]),
        ["warnings"] = Of(Warnings),
    };

    private static TermTest Test(string term, HazardFit full, HazardFit without)
    {
        (double statistic, int freedom) = (Math.Max(0, 2 * (full.LogLikelihood - without.LogLikelihood)), full.Estimates.Count - without.Estimates.Count);
        return new TermTest(term, statistic, freedom, 1 - ChiSquared.CDF(freedom, statistic));
    }
}
