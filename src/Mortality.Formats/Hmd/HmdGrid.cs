using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Hmd;

/// <summary>
/// The years and ages of an HMD table, learned from a pass over its rows, since a title may be gone or wrong.
/// </summary>
internal sealed class HmdGrid
{
    private readonly Column _year;
    private readonly Column _age;
    private readonly HashSet<int> _yearsInForce = [];
    private readonly SortedSet<int> _yearsGivenTwice = [];
    private readonly int? _highestStart;

    public HmdGrid(ColumnMap map, TextSource source)
    {
        _year = map.Take("Year");
        _age = map.Take("Age");
        long rows = 0;
        long grouped = 0;
        using RowCursor cursor = map.Header.Open(source);
        while (cursor.Read())
        {
            if (cursor.Fault is null)
            {
                rows++;
                if (IsRange(cursor.Fields[_year.Index]))
                {
                    grouped++;
                }

                Survey(cursor.Line, cursor.Fields[_year.Index], cursor.Fields[_age.Index]);
            }
        }

        // Scripts rewrite 1820-1824 as 1820.
        if (2 * grouped > rows || (_yearsInForce.Count > 4 && HasOnlyRoundYears()))
        {
            throw new UnreadableFileException("this HMD table groups its years; use one by single year (1x1 or 5x1)");
        }

        Ages.RefuseSharedBounds();
        _highestStart = Ages.HighestStart;
    }

    public TableAges Ages { get; } = new();

    /// <summary>The widths of age and of year, as HMD's file names give them.</summary>
    public string Intervals => Ages.HasGroups ? "5x1" : "1x1";

    /// <summary>Some year is written with a sign, as only population sizes are.</summary>
    public bool HasBorderChange { get; private set; }

    public IEnumerable<string> Notes =>
        _yearsGivenTwice.Count == 0
            ? []
            :
            [
                $"A border changed in {string.Join(", ", _yearsGivenTwice)}: "
                    + "only the rows for the new territory (+) were kept.",
            ];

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
        else if (LexisCell.ReadAges(cells, _age) is { } ages)
        {
            bool lostItsSign = ages == new AgeGroup(LexisCell.HmdOpenAge) && _highestStart == ages.First;
            return new LexisCell(ages with { IsOpen = ages.IsOpen || lostItsSign }, null, year);
        }

        outcome ??= cells.Reject();
        return null;
    }

    private static int? YearOf(ReadOnlySpan<char> text) =>
        LexisCell.YearOf(text is [.. var year, '+' or '-'] ? year : text);

    private static bool IsRange(ReadOnlySpan<char> text) =>
        text is [>= '0' and <= '9', .. var middle, >= '0' and <= '9'] && middle.ContainsAny('-', '–');

    // The first group starts wherever the series does.
    private bool HasOnlyRoundYears() =>
        _yearsInForce.Min() % 5 != 0 && _yearsInForce.Order().Skip(1).All(year => year % 5 == 0);

    private void Survey(int line, ReadOnlySpan<char> year, ReadOnlySpan<char> age)
    {
        if (YearOf(year) is { } single)
        {
            HasBorderChange |= year[^1] is '+' or '-';
            if (year[^1] != '-')
            {
                _yearsInForce.Add(single);
            }
        }

        if (AgeGroup.Parse(age) is { } ages)
        {
            Ages.Add(ages, line);
        }
    }
}
