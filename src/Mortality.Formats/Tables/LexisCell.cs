using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tables;

/// <summary>
/// Where a count lies in the Lexis diagram. One age with both years is a triangle; a cell of several ages, or with
/// only one of the years, is the union of the triangles that fit.
/// </summary>
internal readonly record struct LexisCell(AgeGroup Ages, int? BirthYear, int? DeathYear)
{
    public const int HmdOpenAge = 110;

    /// <summary>One age in one calendar year, shared by two cohorts.</summary>
    public bool IsSquare => Ages is { Width: 1, IsOpen: false } && BirthYear is null;

    /// <summary>
    /// Null, with the cause reported, unless the two years can go with the ages. Only an open age or a group of
    /// several may lack the birth year.
    /// </summary>
    /// <param name="openWithoutCohort">
    /// HMD's last age, without a birth year, is open even where its plus sign was edited out.
    /// </param>
    public static LexisCell? Read(
        Cells cells,
        Column age,
        Column birthYear,
        Column deathYear,
        bool openWithoutCohort = false
    )
    {
        if (ReadAges(cells, age) is not { } ages || ReadYear(cells, deathYear) is not { } died)
        {
            return null;
        }

        if (cells.IsMissing(birthYear))
        {
            if (openWithoutCohort && ages == new AgeGroup(HmdOpenAge))
            {
                ages = ages with { IsOpen = true };
            }

            if (ages.IsOpen || ages.Width > 1)
            {
                return new LexisCell(ages, null, died);
            }
        }

        int latest = died - ages.First;
        int earliest = ages.IsOpen ? died - AgeGroup.OldestAge : latest - ages.Width;
        if (NumberText.Whole(cells[birthYear]) is { } born && born >= earliest && born <= latest)
        {
            return new LexisCell(ages, born, died);
        }

        string possible = ages switch
        {
            { IsOpen: true } => $"in {latest} or before",
            { Width: 1 } => $"in {latest} or {earliest}",
            _ => $"from {earliest} to {latest}",
        };
        cells.ReportRequired(
            birthYear,
            $"fits no Lexis triangle: a death at {ages} in {died} means a birth {possible}"
        );
        return null;
    }

    public static LexisCell? ReadPeriod(Cells cells, Column age, Column deathYear) =>
        ReadAges(cells, age) is { } ages && ReadYear(cells, deathYear) is { } died
            ? new LexisCell(ages, null, died)
            : null;

    public static LexisCell? ReadCohort(Cells cells, Column age, Column birthYear) =>
        ReadAges(cells, age) is { } ages && ReadYear(cells, birthYear) is { } born
            ? new LexisCell(ages, born, null)
            : null;

    public static AgeGroup? ReadAges(Cells cells, Column age)
    {
        AgeGroup? ages = AgeGroup.Parse(cells[age]);
        if (ages is null)
        {
            // Spreadsheets turn 1-4 and 5-9 into dates.
            bool isDate = cells[age].Count('-') == 2 || cells[age].Count('/') == 2;
            string hint = isDate ? "; if a spreadsheet made a date of a group, format the column as text" : "";
            cells.ReportRequired(age, $"is not an age, a group such as 80-84, or an open age such as 110+{hint}");
        }

        return ages;
    }

    public static int? ReadYear(Cells cells, Column column)
    {
        int? year = YearOf(cells[column]);
        if (year is null)
        {
            cells.ReportRequired(column, "is not a single year of four digits");
        }

        return year;
    }

    public static Sex? ReadSex(Cells cells, Column column)
    {
        if (cells.IsMissing(column))
        {
            cells.Report($"{column.Name} is missing");
        }

        return cells.Sex(column) is not Sex.Unknown and var sex ? sex : null;
    }

    public static int? YearOf(ReadOnlySpan<char> text) =>
        NumberText.Whole(text) is >= 1000 and <= 2999 and var year ? year : null;

    public static LexisCell Lower(int age, int year) => new(new AgeGroup(age), year - age, year);

    public static LexisCell Upper(int age, int year) => new(new AgeGroup(age), year - age - 1, year);

    public RateRecord Rate(int line, Sex sex) =>
        new()
        {
            Line = line,
            Sex = sex,
            Age = Ages.First,
            AgeWidth = Ages.Width,
            IsOpenAge = Ages.IsOpen,
            BirthYear = BirthYear,
            Year = DeathYear,
        };

    public DeathCount Count(int line, Sex sex, double deaths) =>
        new()
        {
            Line = line,
            Sex = sex,
            Age = Ages.First,
            AgeWidth = Ages.Width,
            IsOpenAge = Ages.IsOpen,
            BirthYear = BirthYear,
            DeathYear = DeathYear,
            Deaths = deaths,
        };
}
