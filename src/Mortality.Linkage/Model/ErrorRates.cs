namespace Mortality.Linkage.Model;

/// <summary>The m probabilities: for each factor, how often true pairs show each level.</summary>
internal sealed class ErrorRates
{
    public static readonly int Slots = Enum.GetValues<Factor>().Length * LevelCount;

    private const int LevelCount = (int)Level.FromWedding + 1;

    private static readonly (Level, double)[] Spelling =
    [
        (Level.Same, 0.9),
        (Level.SoundsAlike, 0.02),
        (Level.OneSlip, 0.03),
        (Level.TwoSlips, 0.005),
        (Level.Shortened, 0.003),
        (Level.Part, 0.02),
        (Level.Similar, 0.001),
    ];

    private static readonly (Level, double)[] AdultAgeErrors =
    [
        (Level.Same, 0.35),
        (Level.OneYear, 0.2),
        (Level.WholeYears, 0.2),
        (Level.ManyYears, 0.05),
        (Level.Decade, 0.01),
        (Level.RoundedToFive, 0.07),
        (Level.RoundedToTen, 0.1),
        (Level.Guessed, 0.02),
    ];

    private static readonly Dictionary<Factor, (Level Level, double Weight)[]> Priors = new()
    {
        [Factor.Presence] =
        [
            (Level.Registered, 0.8),
            (Level.UnregisteredSibling, 0.1),
            (Level.UnregisteredTwin, 0.002),
            (Level.UnregisteredNamesake, 0.001),
            (Level.UnregisteredRelative, 0.02),
            (Level.Stranger, 0.08),
        ],
        [Factor.Surname] = [.. Spelling, (Level.Different, 0.005)],
        [Factor.WomansSurname] = [.. Spelling, (Level.Different, 0.05)],
        [Factor.SingleGivenName] =
        [
            (Level.Same, 0.92),
            (Level.MoreNames, 0.07),
            (Level.Similar, 0.002),
            (Level.Different, 0.01),
        ],
        [Factor.SeveralGivenNames] =
        [
            (Level.Same, 0.55),
            (Level.Reordered, 0.03),
            (Level.FirstNames, 0.16),
            (Level.LastNames, 0.16),
            (Level.SomeNames, 0.04),
            (Level.MoreNames, 0.03),
            (Level.Overlap, 0.025),
            (Level.Similar, 0.002),
            (Level.Different, 0.005),
        ],
        [Factor.GivenNameSpelling] =
        [
            (Level.Same, 0.91),
            (Level.Equivalent, 0.03),
            (Level.SoundsAlike, 0.02),
            (Level.OneSlip, 0.03),
            (Level.TwoSlips, 0.005),
            (Level.Shortened, 0.005),
        ],
        [Factor.NameOrder] = [(Level.Same, 0.995), (Level.Swapped, 0.005)],
        [Factor.Sex] = [(Level.Same, 0.995), (Level.Different, 0.005)],
        [Factor.BirthDate] =
        [
            (Level.Same, 0.85),
            (Level.ActDay, 0.01),
            (Level.FewDays, 0.025),
            (Level.FewWeeks, 0.005),
            (Level.DayMonthSwapped, 0.004),
            (Level.OneDigit, 0.015),
            (Level.FirstOfJanuary, 0.003),
            (Level.SameYear, 0.003),
            (Level.OneYear, 0.025),
            (Level.WholeYears, 0.025),
            (Level.Decade, 0.01),
            (Level.Century, 0.003),
            (Level.YearDigit, 0.004),
            (Level.Different, 0.002),
        ],
        [Factor.PartialBirthDate] =
        [
            (Level.Same, 0.85),
            (Level.SameYear, 0.01),
            (Level.OneYear, 0.07),
            (Level.WholeYears, 0.04),
            (Level.Decade, 0.015),
            (Level.Century, 0.003),
            (Level.YearDigit, 0.004),
            (Level.Different, 0.005),
        ],
        [Factor.OneYearError] = [(Level.Older, 0.5), (Level.Younger, 0.5)],
        [Factor.LargerYearError] = [(Level.Older, 0.7), (Level.Younger, 0.3)],
        [Factor.DayInWrongYear] = [(Level.Same, 0.8), (Level.OneDigit, 0.04), (Level.Different, 0.16)],
        [Factor.BirthPlace] =
        [
            .. Spelling,
            (Level.OtherDistrict, 0.01),
            (Level.OtherCode, 0.01),
            (Level.FormerCommune, 0.01),
            (Level.Different, 0.04),
        ],
        [Factor.ParentName] = [.. Spelling, (Level.Equivalent, 0.02), (Level.Different, 0.015)],
        [Factor.NamesakeDate] = [(Level.Same, 0.7), (Level.ElderSiblingsDate, 0.3)],
        [Factor.NamesakeAge] = [(Level.Same, 0.95), (Level.ElderSiblingsDate, 0.05)],
        [Factor.ChildsAge] =
        [
            (Level.Same, 0.7),
            (Level.OneYear, 0.22),
            (Level.WholeYears, 0.06),
            (Level.ManyYears, 0.02),
        ],
        [Factor.AdultsAge] = AdultAgeErrors,
        [Factor.OldAge] = AdultAgeErrors,
        [Factor.AgeError] = [(Level.Older, 0.5), (Level.Younger, 0.5)],
        [Factor.DeathPlace] = [(Level.Same, 0.6), (Level.Different, 0.4)],
        [Factor.MarriedName] = [(Level.Same, 0.3), (Level.Different, 0.7)],
    };

    private readonly double[] _rates = new double[Slots];

    private ErrorRates(Func<Factor, Level, double, double> weight)
    {
        foreach ((Factor factor, (Level Level, double Weight)[] levels) in Priors)
        {
            double priorTotal = levels.Sum(level => level.Weight);
            double[] weights = [.. levels.Select(level => weight(factor, level.Level, level.Weight / priorTotal))];
            for (int i = 0; i < levels.Length; i++)
            {
                _rates[Slot(factor, levels[i].Level)] = weights[i] / weights.Sum();
            }
        }
    }

    private ErrorRates(double[] rates) => _rates = rates;

    public static ErrorRates Prior { get; } = new((_, _, prior) => prior);

    /// <summary>Zero for a level that the factor does not have.</summary>
    public double this[Factor factor, Level level] => _rates[Slot(factor, level)];

    public static int Slot(Factor factor, Level level) => ((int)factor * LevelCount) + (int)level;

    public static IEnumerable<Level> LevelsOf(Factor factor) => Priors[factor].Select(level => level.Level);

    /// <summary>The posterior mean under a Dirichlet prior.</summary>
    /// <param name="pairs">Expected true pairs in each <see cref="Slot"/>.</param>
    public static ErrorRates FromCounts(double[] pairs) =>
        new((factor, level, prior) => pairs[Slot(factor, level)] + (PriorPairsOf(factor) * prior));

    /// <summary>Rates that were saved, to the last bit. A level that they lack takes its prior.</summary>
    public static ErrorRates FromSaved(Func<Factor, Level, double?> saved)
    {
        double[] rates = new double[Slots];
        foreach (Factor factor in Priors.Keys)
        {
            foreach (Level level in LevelsOf(factor))
            {
                rates[Slot(factor, level)] = saved(factor, level) ?? Prior[factor, level];
            }
        }

        return new ErrorRates(rates);
    }

    public double LargestChangeFrom(ErrorRates other) => _rates.Zip(other._rates, (a, b) => Math.Abs(a - b)).Max();

    // The priors count as this many pairs: they rule a file of five rows, and vanish in one of thousands. Registers
    // differ most in how well they know ages, so those priors count for less.
    private static double PriorPairsOf(Factor factor) =>
        factor is Factor.ChildsAge or Factor.AdultsAge or Factor.OldAge ? 15 : 50;
}
