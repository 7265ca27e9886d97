using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Hmd;

/// <summary>The years and ages of an HMD table, learned from a pass over its rows, since a title may be gone or wrong.</summary>
internal sealed class HmdGrid
{
    private readonly Column _year;
    private readonly Column _age;
    private readonly HashSet<int> _yearsInForce = [];
    private readonly SortedSet<int> _ages = [];
    private readonly SortedSet<int> _yearsGivenTwice = [];

    public HmdGrid(ColumnMap map, TextSource source)
    {
        (_year, _age) = (map.Take("Year"), map.Take("Age"));
        (long rows, long grouped) = (0, 0);
        using RowCursor cursor = map.Header.Open(source);
        while (cursor.Read())
        {
            if (cursor.Fault is null)
            {
                rows++;
                grouped += Survey(cursor.Fields[_year.Index], cursor.Fields[_age.Index]) ? 1 : 0;
            }
        }

        // Scripts rewrite the group 5-9 as 5, and 1820-1824 as 1820.
        if (2 * grouped > rows || LexisCell.AreGroupStarts(_ages) || (_yearsInForce.Count > 4 && HasOnlyRoundYears()))
        {
            throw new UnreadableFileException("this HMD table groups its ages or years; use the table by single age and year (1x1)");
        }
    }

    /// <summary>Some year is written with a sign, as only population sizes are.</summary>
    public bool HasBorderChange { get; private set; }

    public IEnumerable<string> Notes => _yearsGivenTwice.Count == 0
        ? []
        : [$"A border changed in {string.Join(", ", _yearsGivenTwice)}: only the rows for the new territory (+) were kept."];

    /// <summary>The row's year and age; or else null, with the row's outcome.</summary>
    public LexisCell? Read(Cells cells, out Row? outcome)
    {
        outcome = null;
        if (YearOf(cells[_year]) is not { } year)
        {
            cells.ReportRequired(_year, "is not a single year of four digits");
        }
        else if (cells[_year].EndsWith('-') && _yearsInForce.Contains(year))
        {
            _yearsGivenTwice.Add(year);
            outcome = cells.Keep() with { Skipped = "the territory before a border change" };
        }
        else if (LexisCell.ReadAge(cells, _age) is var (age, open))
        {
            return new LexisCell(age, open || (age == LexisCell.HmdOpenAge && _ages.Max == age), null, year);
        }

        outcome ??= cells.Reject();
        return null;
    }

    private static int? YearOf(ReadOnlySpan<char> text) => LexisCell.YearOf(text is [.. var year, '+' or '-'] ? year : text);

    private static bool IsRange(ReadOnlySpan<char> text) => text is [>= '0' and <= '9', .. var middle, >= '0' and <= '9'] && middle.ContainsAny('-', '–');

    // The first group starts wherever the series does.
    private bool HasOnlyRoundYears() => _yearsInForce.Min() % 5 != 0 && _yearsInForce.Order().Skip(1).All(year => year % 5 == 0);

    private bool Survey(ReadOnlySpan<char> year, ReadOnlySpan<char> age)
    {
        if (YearOf(year) is { } single)
        {
            HasBorderChange |= year[^1] is '+' or '-';
            if (year[^1] != '-')
            {
                _yearsInForce.Add(single);
            }
        }

        if (NumberText.Whole(age.TrimEnd("+ ")) is <= LexisCell.OldestAge and var years)
        {
            _ages.Add(years);
        }

        return IsRange(year) || IsRange(age);
    }
}
