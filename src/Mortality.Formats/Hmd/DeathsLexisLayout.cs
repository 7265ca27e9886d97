using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>The Human Mortality Database's deaths by Lexis triangle, with both sexes on a line.</summary>
internal sealed class DeathsLexisLayout(ColumnMap map) : HeadedLayout(map)
{
    // Each of the three figures is rounded by itself, in some copies to a whole number.
    private const double RoundingOfTotal = 1.5;

    private readonly Column _year = map.Take("Year");
    private readonly Column _age = map.Take("Age");
    private readonly Column _cohort = map.Take("Cohort");
    private readonly Column _female = map.Take("Female", ColumnRole.Count);
    private readonly Column _male = map.Take("Male", ColumnRole.Count);
    private readonly Column _total = map.Take("Total", ColumnRole.Count);

    public DeathsLexisLayout(Header header)
        : this(new ColumnMap(header))
    {
        // Only the title tells the two tables apart.
        if (header.Title.Contains("exposure", StringComparison.OrdinalIgnoreCase))
        {
            throw new UnreadableFileException("the title shows HMD's Exposures_lexis, which holds no deaths; use Deaths_lexis");
        }
    }

    public override RecordKind Kind => RecordKind.Counts;

    public override string Format => "HMD Deaths_lexis";

    public static bool Fits(Header header) => header.Has("Year", "Age", "Cohort", "Female", "Male");

    public override Row Read(Cells cells)
    {
        if (LexisCell.Read(cells, _age, _cohort, _year, openWithoutCohort: true) is not { } cell
            || cells.Count(_female, pointIsDecimal: true) is not { } women
            || cells.Count(_male, pointIsDecimal: true) is not { } men)
        {
            return cells.Reject();
        }

        if (!cells.IsMissing(_total) && cells.Count(_total, pointIsDecimal: true) is { } total && Math.Abs(total - women - men) > RoundingOfTotal)
        {
            cells.Report(_total, string.Create(CultureInfo.InvariantCulture, $"is not the sum of the sexes, {women + men:0.##}"));
        }

        return cells.Keep(cell.Count(cells.Line, Sex.Female, women), cell.Count(cells.Line, Sex.Male, men));
    }
}
