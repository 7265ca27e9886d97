using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Observed;

/// <summary>Deaths and person-years over several ages together, from <paramref name="Age"/> on.</summary>
internal readonly record struct GroupRate(int Age, int Width, double Deaths, double Exposure);

/// <summary>
/// The log-likelihood of coarse data, by the log hazard of each year of age. What is known exactly gives
/// D ln mu - mu E. Any other life gives the chance of its region. An age group with an exposure gives D ln m - m E,
/// where m is the rate that the hazards imply over its ages.
/// </summary>
internal sealed class YearlyLikelihood : ILogLikelihood
{
    private readonly double[] _deaths;
    private readonly double[] _exposure;
    private readonly (double Weight, YearlyChance Chance)[] _terms;
    private readonly (GroupRate Rate, YearlyChance Dying, YearlyChance Alive)[] _groups;

    /// <param name="exact">
    /// At consecutive ages from the first. Its exposure may be negative, where a term makes up for it.
    /// </param>
    public YearlyLikelihood(
        int firstAge,
        IReadOnlyList<AgeRate> exact,
        RegionTerm[] terms,
        IReadOnlyList<GroupRate> groups
    )
    {
        FirstAge = firstAge;
        _terms = Array.ConvertAll(terms, term => (term.Weight, new YearlyChance(term.Slices, firstAge)));
        _groups = [.. groups.Select(group => (group, Dying(group), Alive(group)))];

        IEnumerable<YearlyChance> chances = _terms
            .Select(term => term.Chance)
            .Concat(_groups.Select(group => group.Dying));
        CoarseAges = chances.Max(chance => chance.Start + chance.Years);
        _deaths = new double[Math.Max(exact.Count, CoarseAges)];
        _exposure = new double[_deaths.Length];
        foreach ((int i, AgeRate rate) in exact.Index())
        {
            _deaths[i] = rate.Deaths;
            _exposure[i] = rate.Exposure;
        }

        // A term starts at a birthday, so the whole years before it are known exactly.
        foreach ((double weight, YearlyChance chance) in _terms)
        {
            for (int i = 0; i < chance.Start; i++)
            {
                _exposure[i] += weight;
            }
        }

        RegionTerm[] deaths = [.. terms.Where(term => term.Weight > 0 && double.IsFinite(term.Slices[0].To))];
        HasCoarseDeaths = deaths.Length + groups.Count > 0;
        DistinctAges = exact
            .Where(rate => rate.Deaths > 0)
            .Select(rate => rate.Age)
            .Concat(deaths.Select(term => (int)term.Lowest))
            .Concat(groups.Where(group => group.Deaths > 0).Select(group => group.Age))
            .Distinct()
            .Count();
    }

    public int FirstAge { get; }

    /// <summary>False where only entries, last sightings and truncation are coarse.</summary>
    public bool HasCoarseDeaths { get; }

    public int Ages => _deaths.Length;

    /// <summary>From this index on, every age stands alone in the likelihood.</summary>
    public int CoarseAges { get; }

    /// <summary>How many ages, or groups of ages, are told apart by their deaths.</summary>
    public int DistinctAges { get; }

    public double Value(double[] logHazards)
    {
        double[] hazards = Array.ConvertAll(logHazards, Math.Exp);
        double sum = 0;
        for (int i = 0; i < Ages; i++)
        {
            sum += (_deaths[i] > 0 ? _deaths[i] * logHazards[i] : 0) - (_exposure[i] * hazards[i]);
        }

        foreach ((double weight, YearlyChance chance) in _terms)
        {
            sum += weight * Math.Log(chance.Value(hazards));
        }

        foreach ((GroupRate group, YearlyChance dying, YearlyChance alive) in _groups)
        {
            double rate = dying.Value(hazards) / (group.Width * alive.Value(hazards));
            sum += (group.Deaths * Math.Log(rate)) - (group.Exposure * rate);
        }

        // A window too unlikely to tell from nothing is no reason to prefer a curve.
        return double.IsFinite(sum) ? sum : double.NegativeInfinity;
    }

    /// <summary>
    /// The information covers the <see cref="CoarseAges"/> only. Beyond them it is <see cref="ExactInformation"/>.
    /// </summary>
    public (double[] Score, double[,] Information) Derivatives(double[] logHazards)
    {
        double[] hazards = Array.ConvertAll(logHazards, Math.Exp);
        double[] score = new double[Ages];
        double[,] information = new double[CoarseAges, CoarseAges];
        for (int i = 0; i < Ages; i++)
        {
            score[i] = _deaths[i] - (_exposure[i] * hazards[i]);
            if (i < CoarseAges)
            {
                information[i, i] = _exposure[i] * hazards[i];
            }
        }

        foreach ((double weight, YearlyChance chance) in _terms)
        {
            (double[] gradient, double[,] hessian) = chance.Differentiate(hazards);
            for (int i = 0; i < chance.Years; i++)
            {
                score[chance.Start + i] += weight * gradient[i];
                for (int j = 0; j < chance.Years; j++)
                {
                    information[chance.Start + i, chance.Start + j] -= weight * hessian[i, j];
                }
            }
        }

        foreach ((GroupRate group, YearlyChance dying, YearlyChance alive) in _groups)
        {
            AddGroup(group, dying, alive, hazards, score, information);
        }

        return (score, information);
    }

    public double ExactInformation(int index, double logHazard) => _exposure[index] * Math.Exp(logHazard);

    /// <summary>
    /// The deaths and person-years of each age that are to be expected, given the data and these hazards.
    /// </summary>
    /// <param name="keepsNegative">
    /// For terms taken alone, whose late entries may take away more than their exits add.
    /// </param>
    public AgeRate[] Expected(double[] hazards, bool keepsNegative = false)
    {
        double[] deaths = [.. _deaths];
        double[] exposure = [.. _exposure];
        foreach ((double weight, YearlyChance chance) in _terms)
        {
            if (weight > 0)
            {
                chance.AddEnded(weight, hazards, deaths, exposure);
            }
            else
            {
                chance.AddListed(-weight, hazards, exposure);
            }
        }

        foreach ((GroupRate group, YearlyChance dying, _) in _groups)
        {
            dying.AddEnded(group.Deaths, hazards, deaths, new double[Ages]);
            double[] shares = new double[Ages];
            dying.AddEnded(1, hazards, shares, new double[Ages]);
            double[] lived = [.. shares.Select((share, i) => share / hazards[i])];
            for (int i = dying.Start; i < dying.Start + dying.Years; i++)
            {
                exposure[i] += group.Exposure * lived[i] / lived.Sum();
            }
        }

        return
        [
            .. deaths.Select(
                (dead, i) => new AgeRate(FirstAge + i, dead, keepsNegative || exposure[i] > 1e-9 ? exposure[i] : 0)
            ),
        ];
    }

    private static void AddGroup(
        GroupRate group,
        YearlyChance dying,
        YearlyChance alive,
        double[] hazards,
        double[] score,
        double[,] information
    )
    {
        (double[] deathSlope, double[,] deathBend) = dying.Differentiate(hazards);
        (double[] lifeSlope, double[,] lifeBend) = alive.Differentiate(hazards);
        double expected = group.Exposure * dying.Value(hazards) / (group.Width * alive.Value(hazards));
        double residual = group.Deaths - expected;
        for (int i = 0; i < dying.Years; i++)
        {
            double slope = deathSlope[i] - lifeSlope[i];
            score[dying.Start + i] += residual * slope;
            for (int j = 0; j < dying.Years; j++)
            {
                information[dying.Start + i, dying.Start + j] +=
                    (expected * slope * (deathSlope[j] - lifeSlope[j]))
                    - (residual * (deathBend[i, j] - lifeBend[i, j]));
            }
        }
    }

    private YearlyChance Dying(GroupRate group) => new([new AgeSlice(1, group.Age, group.Age + group.Width)], FirstAge);

    // The mean of the survival curve over the group's ages.
    private YearlyChance Alive(GroupRate group) =>
        new(new LexisRegion(From: group.Age, Spread: group.Width).Slices(), FirstAge);
}
