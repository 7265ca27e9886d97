using Mortality.Domain.Documents;

namespace Mortality.Domain.Lives;

/// <summary>
/// The counts of one sex that give a year of death, by cohort and Lexis triangle. A cohort's triangles are numbered
/// in order: step 2x is the lower one of age x, and step 2x + 1 the upper.
/// </summary>
internal sealed class LexisGrid
{
    public const int Steps = 2 * (DatedLives.OldestAge + 1);

    /// <summary>
    /// The label of a triangle that has a count of its own. That of a closed age group is its first age.
    /// </summary>
    public const int Single = -1;

    /// <summary>The label of a triangle inside an open age group.</summary>
    public const int Open = -2;

    private const int Unlisted = -3;

    private readonly SortedDictionary<int, double[]> _deaths = [];
    private readonly int[][] _labels;

    /// <param name="counts">At least one.</param>
    public LexisGrid(IReadOnlyList<DeathCount> counts)
    {
        FirstYear = counts.Min(YearOf);
        LastYear = counts.Max(YearOf);
        _labels =
        [
            .. Enumerable
                .Range(FirstYear, LastYear - FirstYear + 1)
                .Select(_ => Enumerable.Repeat(Unlisted, Steps).ToArray()),
        ];

        // An open group starts where the single ages end, which may be between the two triangles of its first age.
        DeathCount[] groups = [.. counts.Where(IsGroup)];
        foreach (DeathCount count in groups.OrderByDescending(group => group.IsOpenAge))
        {
            int label = count.IsOpenAge ? Open : count.Age;
            Array.Fill(_labels[YearOf(count) - FirstYear], label, 2 * count.Age, EndStep(count) - (2 * count.Age));
        }

        foreach (DeathCount count in counts.Where(count => !IsGroup(count)))
        {
            int born = count.BirthYear.GetValueOrDefault();
            int step = (2 * count.Age) + (YearOf(count) - born - count.Age);
            _labels[YearOf(count) - FirstYear][step] = Single;
            Add(born, step, count.Deaths);
        }

        if (groups.Length > 0)
        {
            LabelUnlisted();
            GroupSharing.Share(this, groups, firstStep: 2 * counts.Min(count => count.Age));
        }
    }

    public int FirstYear { get; }

    public int LastYear { get; }

    /// <summary>By year of birth, the deaths at each step. Those of age groups are shares.</summary>
    public IReadOnlyDictionary<int, double[]> Deaths => _deaths;

    public static int YearOf(DeathCount count) => count.DeathYear.GetValueOrDefault();

    public static int YearAt(int born, int step) => born + ((step + 1) / 2);

    public static int CohortAt(int year, int step) => year - ((step + 1) / 2);

    /// <summary>The step after the last that a count holds.</summary>
    public static int EndStep(DeathCount count) =>
        count.IsOpenAge ? Steps : Math.Min(Steps, 2 * (count.Age + count.AgeWidth));

    /// <summary>A year outside the counts is like the nearest one inside.</summary>
    public int LabelAt(int year, int step)
    {
        int label = _labels[Math.Clamp(year, FirstYear, LastYear) - FirstYear][step];
        return label == Unlisted ? Single : label;
    }

    public void Add(int born, int step, double deaths)
    {
        if (!_deaths.TryGetValue(born, out double[]? cohort))
        {
            cohort = new double[Steps];
            _deaths[born] = cohort;
        }

        cohort[step] += deaths;
    }

    private static bool IsGroup(DeathCount count) => count.IsOpenAge || count.AgeWidth > 1;

    // Files leave out rows without deaths. To take such a row for an observed zero, in a table that groups that age,
    // would count the years in which nobody died and no others.
    private void LabelUnlisted()
    {
        for (int step = 0; step < Steps; step++)
        {
            int[] listed = [.. Enumerable.Range(0, _labels.Length).Where(year => _labels[year][step] != Unlisted)];
            for (int year = 0; year < _labels.Length && listed.Length > 0; year++)
            {
                if (_labels[year][step] == Unlisted)
                {
                    int nearest = listed.MinBy(other => (Math.Abs(other - year), _labels[other][step] == Single));
                    _labels[year][step] = _labels[nearest][step];
                }
            }
        }
    }
}
