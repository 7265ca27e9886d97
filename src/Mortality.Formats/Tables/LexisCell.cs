using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tables;

/// <summary>Where a count lies in the Lexis diagram: one triangle, or without a birth year a square or an open age in one year.</summary>
internal readonly record struct LexisCell(int Age, bool IsOpenAge, int? BirthYear, int DeathYear)
{
    public const int OldestAge = 150;
    public const int HmdOpenAge = 110;

    /// <summary>Null, with the cause reported, unless the row names such a cell.</summary>
    /// <param name="openWithoutCohort">HMD's last age, without a birth year, is open even where its plus sign was edited out.</param>
    public static LexisCell? Read(Cells cells, Column age, Column birthYear, Column deathYear, bool openWithoutCohort = false)
    {
        bool hasCohort = !cells.IsMissing(birthYear);
        if (ReadSquare(cells, age, deathYear) is not var (years, open, _, died))
        {
            return null;
        }

        open |= openWithoutCohort && !hasCohort && years == HmdOpenAge;
        if (open && !hasCohort)
        {
            return new LexisCell(years, IsOpenAge: true, null, died);
        }

        int lower = died - years;
        if (NumberText.Whole(cells[birthYear]) is not { } born || born > lower || born < (open ? died - OldestAge : lower - 1))
        {
            return Fail(cells, birthYear, $"fits no Lexis triangle: a death at {cells[age]} in {died} means a birth in {lower} or {(open ? "before" : lower - 1)}");
        }

        return new LexisCell(years, open, born, died);
    }

    public static LexisCell? ReadSquare(Cells cells, Column age, Column year) =>
        ReadAge(cells, age) is var (years, open) && ReadYear(cells, year) is { } died ? new LexisCell(years, open, null, died) : null;

    public static (int Years, bool IsOpen)? ReadAge(Cells cells, Column age)
    {
        if (NumberText.Whole(cells[age].TrimEnd("+ ")) is <= OldestAge and var years)
        {
            return (years, cells[age].EndsWith('+'));
        }

        cells.ReportRequired(age, "is not a single age, or an open one such as 110+");
        return null;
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

    public static int? YearOf(ReadOnlySpan<char> text) => NumberText.Whole(text) is >= 1000 and <= 2999 and var year ? year : null;

    /// <summary>These are all the ages of a table, and look like 0, 1, 5, 10 or 80, 85, 90.</summary>
    public static bool AreGroupStarts(IReadOnlyCollection<int> ages) => ages.Count > 4 && ages.All(age => age == 1 || age % 5 == 0);

    public static LexisCell Lower(int age, int year) => new(age, IsOpenAge: false, year - age, year);

    public static LexisCell Upper(int age, int year) => new(age, IsOpenAge: false, year - age - 1, year);

    public RateRecord Rate(int line, Sex sex) => new() { Line = line, Sex = sex, Age = Age, IsOpenAge = IsOpenAge, BirthYear = BirthYear, Year = DeathYear };

    public DeathCount Count(int line, Sex sex, double deaths) =>
        new() { Line = line, Sex = sex, Age = Age, IsOpenAge = IsOpenAge, BirthYear = BirthYear, DeathYear = DeathYear, Deaths = deaths };

    private static LexisCell? Fail(Cells cells, Column column, string problem)
    {
        cells.ReportRequired(column, problem);
        return null;
    }
}
