using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tables;

/// <summary>Where a count lies in the Lexis diagram: one triangle, or an open age in one year.</summary>
internal readonly record struct LexisCell(int Age, bool IsOpenAge, int? BirthYear, int DeathYear)
{
    private const int OldestAge = 150;

    /// <summary>Null, with the cause reported, unless the row names such a cell.</summary>
    /// <param name="openWithoutCohort">An age without a birth year is open even where its plus sign was edited out.</param>
    public static LexisCell? Read(Cells cells, Column age, Column birthYear, Column deathYear, bool openWithoutCohort = false)
    {
        bool hasCohort = !cells.IsMissing(birthYear);
        bool open = cells[age].EndsWith('+') || (openWithoutCohort && !hasCohort && cells[age] is "110");
        if (NumberText.Whole(cells[age].TrimEnd("+ ")) is not (<= OldestAge and var years))
        {
            return Fail(cells, age, "is not a single age, or an open one such as 110+");
        }

        if (NumberText.Whole(cells[deathYear]) is not (>= 1000 and <= 2999 and var died))
        {
            return Fail(cells, deathYear, "is not a single year of four digits");
        }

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

    public DeathCount Count(int line, Sex sex, double deaths) =>
        new() { Line = line, Sex = sex, Age = Age, IsOpenAge = IsOpenAge, BirthYear = BirthYear, DeathYear = DeathYear, Deaths = deaths };

    private static LexisCell? Fail(Cells cells, Column column, string problem)
    {
        cells.ReportRequired(column, problem);
        return null;
    }
}
