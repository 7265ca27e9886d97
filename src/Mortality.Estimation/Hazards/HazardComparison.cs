using System.Text.Json.Nodes;
using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Hazards;

/// <summary>
/// Proportional hazards on individual lifetimes: a constant and a Gompertz baseline, with every subset of the
/// covariates that vary.
/// </summary>
public sealed record HazardComparison
{
    private HazardComparison(Sample sample)
    {
        FirstAge = sample.FirstAge;
        People = sample.People;
        Deaths = sample.Deaths;
        Exposure = sample.Exposure;
    }

    public int FirstAge { get; }

    /// <summary>Those observed at the first age or later.</summary>
    public int People { get; }

    public int Deaths { get; }

    /// <summary>In person-years.</summary>
    public double Exposure { get; }

    /// <summary>The birth year at which the cohort effect is zero.</summary>
    public int Centre { get; private init; }

    /// <summary>The first in ordinal order that has a death. Null unless there are several.</summary>
    public string? ReferencePopulation { get; private init; }

    /// <summary>From the constant hazard alone to the fullest Gompertz model. Empty with under two deaths.</summary>
    public IReadOnlyList<HazardFit> Models { get; private init; } = [];

    /// <summary>The model with the lowest AIC.</summary>
    public HazardFit? Best => Models.FirstOrDefault(model => model.Rank == 1);

    /// <summary>The tests for dropping each term from the fullest model.</summary>
    public IReadOnlyList<TermTest> Tests { get; private init; } = [];

    /// <summary>The tests for dropping each term from each model that has it.</summary>
    public IReadOnlyList<TermTest> AllTests { get; private init; } = [];

    /// <summary>For everyone, then for each sex and each population where there are several.</summary>
    public IReadOnlyList<KaplanMeier> Curves { get; private init; } = [];

    public IReadOnlyList<FitWarning> Warnings { get; internal init; } = [];

    /// <param name="firstAge">Time lived before this birthday is left out.</param>
    /// <param name="centre">The birth year at which the cohort effect is zero; by default the middle one.</param>
    /// <exception cref="ArgumentException">A lifetime has an impossible age, or ends before it starts.</exception>
    public static HazardComparison Fit(IEnumerable<Lifetime> lifetimes, int firstAge, int? centre = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstAge);
        return Fit(Sample.Of(Lifetime.Checked(lifetimes), firstAge), centre);
    }

    /// <summary>
    /// As <see cref="Fit(IEnumerable{Lifetime}, int, int?)"/>, on lives that may be coarse or truncated.
    /// </summary>
    /// <exception cref="ArgumentException">A life is impossible, or its count is not a whole number.</exception>
    public static HazardComparison FitLives(IEnumerable<ObservedLife> lives, int firstAge, int? centre = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstAge);
        ObservedLife[] all = FollowedLife.Checked(lives);
        if (all.All(life => double.IsInteger(life.Count)))
        {
            return Fit(Sample.OfLives(all, firstAge), centre);
        }

        throw new ArgumentException(
            "The hazards are fitted to whole people, so each count must be a whole number.",
            nameof(lives)
        );
    }

    /// <summary>What <c>fit hazards --json</c> prints.</summary>
    public JsonObject ToJson() => HazardJson.Of(this);

    private static HazardComparison Fit(Sample sample, int? centre)
    {
        if (!sample.CanBeFitted)
        {
            return new HazardComparison(sample)
            {
                Centre = centre ?? 0,
                Warnings = [HazardWarnings.TooFewDeaths(sample.FirstAge)],
            };
        }

        int middle = centre
            ?? (sample.Cells.Min(cell => cell.Traits.BirthYear) + sample.Cells.Max(cell => cell.Traits.BirthYear)) / 2;
        ModelSet set = new(sample, middle);
        TermTest[] tests = set.Tests();
        IEnumerable<Group> groups = Group
            .Of(sample)
            .Prepend(Group.Everyone)
            .Where(group => KaplanMeier.CanShow(sample, group));
        KaplanMeier[] curves = [.. groups.Select(group => new KaplanMeier(sample, group))];
        return new HazardComparison(sample)
        {
            Centre = middle,
            ReferencePopulation = sample.Populations.Length > 1 ? set.ReferencePopulation : null,
            Models = set.Models,
            Tests = [.. tests.Where(test => ReferenceEquals(test.Model, set.Models[^1]))],
            AllTests = tests,
            Curves = curves,
            Warnings =
            [
                .. set.Warnings(),
                .. HazardWarnings.OfCoarse(sample),
                .. curves.Where(curve => curve.IsInterrupted).Select(HazardWarnings.Interrupted),
            ],
        };
    }
}
