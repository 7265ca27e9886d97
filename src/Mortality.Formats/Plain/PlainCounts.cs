using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Formats.Hmd;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

internal sealed class PlainCounts(ColumnMap map) : PlainLayout(map)
{
    private readonly Figures _figures = new(map.Header);
    private readonly Column _sex = map.Take("sex");
    private readonly Column _age = map.Take("age");
    private readonly Column _birthYear = BirthYear(map);
    private readonly Column _deathYear = map.Take(YearColumn(map));
    private readonly Column _deaths = map.Take("deaths", ColumnRole.Count);
    private CountSurvey? _survey;
    private bool _hasSplitSquares;

    public override RecordKind Kind => RecordKind.Counts;

    public override IReadOnlyList<string> Notes => _hasSplitSquares ? [SquareSplit.Note] : [];

    private CountSurvey Survey => _survey ?? throw new InvalidOperationException("The table has not been opened.");

    /// <summary>The columns without which counts cannot be placed.</summary>
    public static string[] Required(ColumnMap map) =>
        map.HasAny("birth_year") ? ["sex", "age", "deaths"] : ["sex", "age", YearColumn(map), "deaths"];

    public override RowCursor Open(TextSource source)
    {
        if (_survey is null)
        {
            using RowCursor cursor = base.Open(source);
            _survey = new CountSurvey(cursor, _sex, _age, _birthYear, _deathYear);
        }

        _survey.Ages.RefuseSharedBounds();
        _survey.Ages.RefuseUnlabelledGroups();
        return base.Open(source);
    }

    public override Row Read(Cells cells)
    {
        if (IsTotal(cells[_sex]) || IsTotal(cells[_age]))
        {
            return new Row(cells.Line, [], null, []) { Skipped = "a total" };
        }

        if (
            LexisCell.ReadSex(cells, _sex) is not { } sex
            || ReadCell(cells) is not { } cell
            || _figures.Required(cells, _deaths) is not { } deaths
        )
        {
            return cells.Reject();
        }

        if (Survey.IsSubtotal(sex, cell.Ages, cell.BirthYear, cell.DeathYear))
        {
            cells.Report(_age, "holds deaths that other rows give in more detail, so it may be their sum");
            return cells.Reject();
        }

        return cells.Keep(Counts(cells.Line, sex, cell, deaths));
    }

    public static bool IsTotal(ReadOnlySpan<char> text) =>
        text is [not (>= '0' and <= '9'), ..]
        && Folding.Fold(text)
            is "T"
                or "TOTAL"
                or "TOTAAL"
                or "ENSEMBLE"
                or "BOTH"
                or "BOTH SEXES"
                or "ALL"
                or "ALL AGES"
                or "TOUS AGES"
                or "DEUX SEXES";

    // The age reached in the year of death is that year less the year of birth.
    private static Column BirthYear(ColumnMap map)
    {
        if (map.HasAny("birth_year") || !map.HasAny("age_reached"))
        {
            return map.Take("birth_year");
        }

        Column reached = map.Take("age_reached");
        Column year = map.Take(YearColumn(map));
        return reached with
        {
            Name = $"{year.Name} less {reached.Name}",
            Compose = fields =>
                reached.TextIn(fields) is var age && NumberText.Whole(age) is { } years
                    ? $"{NumberText.Whole(year.TextIn(fields)) - years}"
                    : age.ToString(),
        };
    }

    // Beside a basis, the year may be one of birth.
    private static string YearColumn(ColumnMap map) =>
        map.HasAny("year") && !map.HasAny("death_year", "basis") ? "year" : "death_year";

    // Among triangles, a row that lacks one of the years may be their sum. So a year may be left out only by all rows.
    private LexisCell? ReadCell(Cells cells)
    {
        if (!Survey.HasBirthYears)
        {
            return LexisCell.ReadPeriod(cells, _age, _deathYear);
        }

        return Survey.HasDeathYears
            ? LexisCell.Read(cells, _age, _birthYear, _deathYear)
            : LexisCell.ReadCohort(cells, _age, _birthYear);
    }

    private DeathCount[] Counts(int line, Sex sex, LexisCell cell, double deaths)
    {
        _hasSplitSquares |= cell.IsSquare;
        return SquareSplit.Counts(line, sex, cell, deaths);
    }
}
