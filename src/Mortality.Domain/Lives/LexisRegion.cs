namespace Mortality.Domain.Lives;

/// <summary>One interval of exact ages, with its weight in an average over the possible birthdays.</summary>
internal readonly record struct AgeSlice(double Weight, double From, double To);

/// <summary>
/// A part of the Lexis diagram, as seen by someone whose birthday may be uncertain. Two days bound it, and two ages.
/// Someone born u years before their latest possible birthday is inside it from age max(MinAge, From + u) up to
/// min(MaxAge, To + u). So a year of birth and a year of death give a triangle of ages, not a flat interval.
/// </summary>
/// <param name="From">The age on its first day, for the latest possible birthday.</param>
/// <param name="To">The same on the day after its last.</param>
/// <param name="Spread">The years from the earliest possible birthday to the latest.</param>
internal readonly record struct LexisRegion(
    double From = double.NegativeInfinity,
    double To = double.PositiveInfinity,
    double Spread = 0,
    double MinAge = 0,
    double MaxAge = double.PositiveInfinity
)
{
    public static readonly LexisRegion Everywhere = new(double.NegativeInfinity);

    // Gauss and Legendre's rule of three points on [0, 1].
    private static readonly (double Node, double Weight)[] Rule =
    [
        (0.1127016653792583, 5.0 / 18),
        (0.5, 8.0 / 18),
        (0.8872983346207417, 5.0 / 18),
    ];

    public double Lowest => Math.Max(MinAge, From);

    public double Highest => Math.Min(MaxAge, To + Spread);

    /// <summary>One exact age, as that of a death whose two dates are known.</summary>
    public bool IsPoint => Spread == 0 && From == To;

    /// <summary>No possible birthday puts any time inside it. That holds of a point too.</summary>
    public bool IsEmpty => To <= From || Highest <= Lowest;

    /// <summary>The same ages for every possible birthday.</summary>
    public bool IsSharp => Spread == 0 || (From + Spread <= MinAge && To >= MaxAge);

    public static LexisRegion Ages(double minAge, double maxAge) =>
        Everywhere with
        {
            MinAge = minAge,
            MaxAge = maxAge,
        };

    /// <summary>Both must be as seen by the same person.</summary>
    public LexisRegion Intersect(LexisRegion other) =>
        new(
            Math.Max(From, other.From),
            Math.Min(To, other.To),
            Math.Max(Spread, other.Spread),
            Math.Max(MinAge, other.MinAge),
            Math.Min(MaxAge, other.MaxAge)
        );

    /// <summary>Without the bounds that have no effect, so that equal regions compare equal.</summary>
    public LexisRegion Simplified()
    {
        if (IsSharp)
        {
            return Ages(Lowest, Highest);
        }

        return new LexisRegion(
            From + Spread <= MinAge ? double.NegativeInfinity : From,
            To >= MaxAge ? double.PositiveInfinity : To,
            Spread,
            MinAge <= From ? 0 : MinAge,
            MaxAge >= To + Spread ? double.PositiveInfinity : MaxAge
        );
    }

    /// <param name="share">From 0 for the latest possible birthday to 1 for the earliest.</param>
    public AgeSlice At(double share) =>
        new(1, Math.Max(MinAge, From + (share * Spread)), Math.Min(MaxAge, To + (share * Spread)));

    /// <summary>
    /// The chance of dying in the region is the weighted sum of the chances of dying in these. Birthdays are taken as
    /// evenly spread, and the rule starts anew wherever a bound passes a whole age.
    /// </summary>
    public AgeSlice[] Slices()
    {
        if (IsSharp)
        {
            return IsEmpty ? [] : [new AgeSlice(1, Lowest, Highest)];
        }

        double[] shares = [.. Crossings(From).Concat(Crossings(To)).Append(0).Append(1).Distinct().Order()];
        List<AgeSlice> slices = [];
        for (int i = 1; i < shares.Length; i++)
        {
            double width = shares[i] - shares[i - 1];
            foreach ((double node, double weight) in Rule)
            {
                AgeSlice slice = At(shares[i - 1] + (node * width));
                if (slice.To > slice.From)
                {
                    slices.Add(slice with { Weight = weight * width });
                }
            }
        }

        return [.. slices];
    }

    private IEnumerable<double> Crossings(double bound)
    {
        if (!double.IsFinite(bound))
        {
            return [];
        }

        double spread = Spread;
        return Enumerable
            .Range((int)Math.Ceiling(bound), (int)spread + 1)
            .Select(age => (double)age)
            .Append(MinAge)
            .Append(MaxAge)
            .Select(age => (age - bound) / spread)
            .Where(share => share is > 0 and < 1);
    }
}
