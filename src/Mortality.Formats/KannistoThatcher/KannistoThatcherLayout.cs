using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.KannistoThatcher;

/// <summary>
/// Deaths by Lexis triangle as the Kannisto-Thatcher database gives them, and HMD's LexisDB without the header.
/// </summary>
internal sealed class KannistoThatcherLayout : HeadedLayout
{
    private static readonly string[] Names = ["Year", "Age", "Triangle", "Cohort", "Population", "Deaths"];

    private readonly Figures _figures;
    private readonly Column _sex;
    private readonly Column _year;
    private readonly Column _age;
    private readonly Column _triangle;
    private readonly Column _cohort;
    private readonly Column _deaths;
    private readonly Sex _named;

    private KannistoThatcherLayout(ColumnMap map, string format, string? fileName)
        : base(map)
    {
        map.Require("a Kannisto-Thatcher file", "Deaths");
        _figures = new Figures(map.Header);
        _sex = map.Take("Sex");
        _year = map.Take("Year");
        _age = map.Take("Age");
        _triangle = map.Take("Triangle");
        _cohort = map.Take("Cohort");
        _deaths = map.Take("Deaths", ColumnRole.Count);
        _named = SexInName.Of(fileName);
        Format = format;
        if (!_sex.IsPresent && _named == Sex.Unknown)
        {
            throw new UnreadableFileException(
                $"a file in the {Format} layout holds one sex, and this one's name does not tell which; "
                    + "start the name with f_ or m_, or add a first column Sex"
            );
        }
    }

    public override RecordKind Kind => RecordKind.Counts;

    public override string Format { get; }

    public override IReadOnlyList<string> Notes =>
        _sex.IsPresent ? [] : [$"The sex, {_named.Code()}, was taken from the file's name."];

    public static bool Fits(Header header) => header.Has("Year", "Age", "Triangle", "Cohort");

    public static Layout For(Header header, ReadOptions options) =>
        new KannistoThatcherLayout(new ColumnMap(header), "Kannisto-Thatcher", options.FileName);

    /// <summary>Null unless most of the first lines have a year, an age, a triangle and a cohort that agree.</summary>
    public static Layout? WithoutHeader(List<(int Number, string Text)> head, ReadOptions options)
    {
        int hintLine = HeaderSearch.DeclaredSeparator(head[0].Text) is null ? 0 : head[0].Number;
        foreach (char separator in ",;\t| ")
        {
            string[][] rows =
            [
                .. head.Select(line => Header.Split(line.Text, separator))
                    .OfType<string[]>()
                    .Where(fields => NamesOf(fields) is not null),
            ];
            if (2 * rows.Length > head.Count(line => line.Number > hintLine) && NamesOf(rows[0]) is { } names)
            {
                return new KannistoThatcherLayout(
                    new ColumnMap(new Header(hintLine, separator, names, [])),
                    "HMD LexisDB",
                    options.FileName
                );
            }
        }

        return null;
    }

    public override Row Read(Cells cells)
    {
        if (
            (_sex.IsPresent ? LexisCell.ReadSex(cells, _sex) : _named) is not { } sex
            || LexisCell.Read(cells, _age, _cohort, _year) is not { } cell
        )
        {
            return cells.Reject();
        }

        int? triangle = cell.DeathYear - cell.Ages.First - cell.BirthYear + 1;
        if (!cell.Ages.IsOpen && NumberText.Whole(cells[_triangle]) != triangle)
        {
            cells.ReportRequired(_triangle, $"disagrees with the year, age and cohort, which give {triangle}");
            return cells.Reject();
        }

        // The last year gives only the population on 1 January.
        if (cells.IsMissing(_deaths) || (cells[_deaths] is ['-', .. var size] && NumberText.Whole(size) == 1))
        {
            return cells.Keep() with { Skipped = "a triangle whose deaths are not known" };
        }

        return _figures.Required(cells, _deaths) is { } deaths
            ? cells.Keep(cell.Count(cells.Line, sex, deaths))
            : cells.Reject();
    }

    // The header that a row would have; null unless it is a triangle. A spreadsheet may leave empty fields at its end.
    private static string[]? NamesOf(string[] fields)
    {
        string[] names = fields is [var first, ..] && SexText.Read(first) != Sex.Unknown ? ["Sex", .. Names] : Names;
        bool isTriangle =
            fields.Length >= names.Length
            && fields.Skip(names.Length).All(field => field.Length == 0)
            && fields[..names.Length] is [.., var year, var age, var triangle, var cohort, _, _]
            && NumberText.Whole(triangle) is (1 or 2) and int number
            && LexisCell.YearOf(year) - NumberText.Whole(age) - NumberText.Whole(cohort) == number - 1;
        return isTriangle ? [.. names, .. fields[names.Length..]] : null;
    }
}
