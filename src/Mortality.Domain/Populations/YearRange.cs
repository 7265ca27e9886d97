using System.Globalization;

namespace Mortality.Domain.Populations;

/// <summary>Calendar years, both ends included.</summary>
internal readonly record struct YearRange(int First, int Last)
{
    public int Count => Last - First + 1;

    /// <summary>Reads <c>1883-1901</c> or <c>1895</c>.</summary>
    public static bool TryParse(string text, out YearRange range)
    {
        string[] ends = text.Split(['-', '–'], StringSplitOptions.TrimEntries);
        range = new YearRange(Year(ends[0]), Year(ends[^1]));
        return ends.Length <= 2 && range.First > 0 && range.First <= range.Last;
    }

    public IEnumerable<int> Each() => Enumerable.Range(First, Count);

    public bool Contains(int year) => year >= First && year <= Last;

    /// <summary>Sorted years as runs: <c>1883-1890, 1893</c>.</summary>
    public static string Describe(IEnumerable<int> years)
    {
        List<YearRange> runs = [];
        foreach (int year in years.Distinct().Order())
        {
            if (runs.Count > 0 && runs[^1].Last == year - 1)
            {
                runs[^1] = runs[^1] with { Last = year };
            }
            else
            {
                runs.Add(new YearRange(year, year));
            }
        }

        return string.Join(", ", runs);
    }

    public override string ToString() => First == Last ? $"{First}" : $"{First}-{Last}";

    private static int Year(string text) =>
        text.Length == 4 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int year)
            ? year
            : 0;
}
