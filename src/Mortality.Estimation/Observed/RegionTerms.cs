using Mortality.Domain.Lives;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Observed;

/// <summary>
/// A term of a log-likelihood: its weight times the logarithm of the chance of dying in its slices. The weight is
/// positive for where lives ended, and negative for where they had to end to be listed.
/// </summary>
internal sealed record RegionTerm(double Weight, AgeSlice[] Slices)
{
    public double Lowest => Slices.Min(slice => slice.From);

    /// <summary>The highest age at which the hazard matters to it.</summary>
    public double Highest => Slices.Max(slice => double.IsFinite(slice.To) ? slice.To : slice.From);

    /// <summary>
    /// The whole term, under a smooth hazard. Negative infinity or NaN where the slices are impossible.
    /// </summary>
    /// <param name="cumulative">The cumulative hazard at an exact age, which may be infinite. So may the age.</param>
    public Jet LogLikelihood(Func<double, Jet> cumulative)
    {
        // Counted from the first slice, so that the survival does not underflow.
        Jet entered = cumulative(Slices[0].From);
        Jet chance = default;
        foreach (AgeSlice slice in Slices)
        {
            Jet from = slice.From == Slices[0].From ? entered : cumulative(slice.From);
            if (double.IsFinite(from.Value))
            {
                chance += (entered - from).Exp() * (cumulative(slice.To) - from).Dying() * slice.Weight;
            }
        }

        return (chance.Log() - entered) * Weight;
    }
}

/// <summary>
/// Gathers the terms of many lives. Regions whose bounds fall in the same months of age are merged at their mean
/// bounds, which keeps the terms to some hundreds however many lives there are.
/// </summary>
internal sealed class RegionTerms
{
    private const int StepsPerYear = 12;

    private readonly Dictionary<(Key First, Key Later, bool IsPositive), Mean> _means = [];

    /// <param name="later">A second region, for a list whose window changes with age.</param>
    public void Add(double weight, LexisRegion region, LexisRegion? later = null)
    {
        LexisRegion first = region.Simplified();
        LexisRegion second = later?.Simplified() ?? default;
        (Key, Key, bool) key = (Key.Of(first), Key.Of(second), weight > 0);
        if (!_means.TryGetValue(key, out Mean? mean))
        {
            mean = new Mean();
            _means[key] = mean;
        }

        mean.Add(weight, first, second);
    }

    /// <summary>In an order that does not depend on that of the lives.</summary>
    public RegionTerm[] ToArray() =>
        [
            .. _means
                .Values.Select(mean => mean.ToTerm())
                .Where(term => term.Slices.Length > 0)
                .OrderBy(term => (term.Lowest, term.Highest, term.Weight)),
        ];

    private readonly record struct Key(double From, double To, double Spread, double MinAge, double MaxAge)
    {
        public static Key Of(LexisRegion region) =>
            new(Step(region.From), Step(region.To), Step(region.Spread), Step(region.MinAge), Step(region.MaxAge));

        private static double Step(double age) => Math.Floor(age * StepsPerYear);
    }

    private sealed class Mean
    {
        private double _weight;
        private LexisRegion _first;
        private LexisRegion _later;

        public void Add(double weight, LexisRegion first, LexisRegion later)
        {
            _weight += weight;
            _first = Towards(_first, first, weight / _weight);
            _later = Towards(_later, later, weight / _weight);
        }

        public RegionTerm ToTerm() => new(_weight, [.. _first.Slices(), .. _later.Slices()]);

        // A running mean leaves equal bounds exactly as they are.
        private static LexisRegion Towards(LexisRegion mean, LexisRegion next, double share)
        {
            double Move(double from, double to) => share == 1 || from == to ? to : from + (share * (to - from));

            return new LexisRegion(
                Move(mean.From, next.From),
                Move(mean.To, next.To),
                Move(mean.Spread, next.Spread),
                Move(mean.MinAge, next.MinAge),
                Move(mean.MaxAge, next.MaxAge)
            );
        }
    }
}
