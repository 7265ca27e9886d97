using Mortality.Linkage.Model;

namespace Mortality.Linkage.Inference;

/// <summary>
/// Fits <see cref="CoverageEffects"/> to a sample of deaths: a logistic regression with normal priors, by Newton steps
/// on one term at a time. Each call goes on from the last.
/// </summary>
internal sealed class CoverageFit
{
    // A place, or a decade of a place, has a term of its own from this many deaths.
    private const int LeastDeaths = 8;
    private const int Sweeps = 2;

    private readonly List<Term> _terms = [];
    private readonly double[] _logOdds;
    private readonly Term _overall;
    private readonly Term _fullness;
    private readonly Dictionary<int, Term> _kinds;
    private readonly Dictionary<int, Term> _decades;
    private readonly Dictionary<string, PlaceTerms> _birthPlaces;
    private readonly Dictionary<string, PlaceTerms> _deathPlaces;

    public CoverageFit(Identity[] deaths, CoverageEffects start, Rarity rarity)
    {
        int[] all = [.. Enumerable.Range(0, deaths.Length)];
        int[] dated = Array.FindAll(all, death => deaths[death].Birthday.IsKnown);
        _logOdds = new double[deaths.Length];

        // The intercept's prior weighs as much as 50 deaths, as those of the error rates do.
        _overall = NewTerm(all, start.Overall, precision: 8);
        _fullness = NewTerm(
            dated,
            start.Fullness,
            precision: 4,
            Array.ConvertAll(dated, death => rarity.LogFullness(deaths[death].Birthday.Year))
        );
        _kinds = all.GroupBy(death => Coverage.KindOf(deaths[death]))
            .ToDictionary(kind => kind.Key, kind => NewTerm([.. kind], 0, precision: 1));
        _decades = ByDecade(all, precision: 2);
        _birthPlaces = ByPlace(death => death.Place?.MainWord.Text);
        _deathPlaces = ByPlace(death => death.Facts?.DeathPlace?.MainWord.Text);

        Dictionary<int, Term> ByDecade(IEnumerable<int> some, double precision) =>
            some.Where(death => deaths[death].Birthday.IsKnown)
                .GroupBy(death => Coverage.DecadeOf(deaths[death].Birthday.Year))
                .Where(decade => decade.Count() >= LeastDeaths)
                .ToDictionary(decade => decade.Key, decade => NewTerm([.. decade], 0, precision));

        Dictionary<string, PlaceTerms> ByPlace(Func<Identity, string?> placeOf) =>
            all.GroupBy(death => placeOf(deaths[death]) ?? "")
                .Where(place => place.Key.Length > 0 && place.Count() >= LeastDeaths)
                .ToDictionary(
                    place => place.Key,
                    place => new PlaceTerms(NewTerm([.. place], 0, precision: 2), ByDecade(place, precision: 2))
                );
    }

    /// <param name="registered">By death, the probability that its birth is in the register.</param>
    public CoverageEffects Improve(double[] registered)
    {
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            _terms.ForEach(term => Step(term, registered));
        }

        return new CoverageEffects(_overall.Value, _fullness.Value)
        {
            Kinds = Values(_kinds),
            Decades = Values(_decades),
            BirthPlaces = Values(_birthPlaces),
            DeathPlaces = Values(_deathPlaces),
        };
    }

    private static Dictionary<int, double> Values(Dictionary<int, Term> terms) =>
        terms.ToDictionary(term => term.Key, term => term.Value.Value);

    private static Dictionary<string, PlaceEffects> Values(Dictionary<string, PlaceTerms> places) =>
        places.ToDictionary(
            place => place.Key,
            place => new PlaceEffects(place.Value.Overall.Value, Values(place.Value.Decades))
        );

    private Term NewTerm(int[] deaths, double prior, double precision, double[]? covariate = null)
    {
        Term term = new(deaths, covariate, prior, precision);
        _terms.Add(term);
        Move(term, prior);
        return term;
    }

    private void Step(Term term, double[] registered)
    {
        double slope = term.Precision * (term.Prior - term.Value);
        double curvature = term.Precision;
        for (int i = 0; i < term.Deaths.Length; i++)
        {
            double fitted = 1 / (1 + Math.Exp(-_logOdds[term.Deaths[i]]));
            double x = term.Covariate?[i] ?? 1;
            slope += x * (registered[term.Deaths[i]] - fitted);
            curvature += x * x * fitted * (1 - fitted);
        }

        // A full step overshoots where the curve is flat.
        Move(term, Math.Clamp(slope / curvature, -1, 1));
    }

    private void Move(Term term, double by)
    {
        term.Value += by;
        for (int i = 0; i < term.Deaths.Length; i++)
        {
            _logOdds[term.Deaths[i]] += by * (term.Covariate?[i] ?? 1);
        }
    }

    /// <param name="Covariate">For each of its deaths; null where it is one.</param>
    private sealed record Term(int[] Deaths, double[]? Covariate, double Prior, double Precision)
    {
        public double Value { get; set; }
    }

    private sealed record PlaceTerms(Term Overall, Dictionary<int, Term> Decades);
}
