using Mortality.Domain;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

/// <summary>What a first pass over plain counts shows: which years they give, and how their ages are grouped.</summary>
internal sealed class CountSurvey
{
    private readonly Dictionary<(Sex Sex, int? DeathYear), HashSet<(AgeGroup Ages, int? BirthYear)>> _cells = [];

    public CountSurvey(RowCursor cursor, Column sex, Column age, Column birthYear, Column deathYear)
    {
        ReadOnlySpan<char> Field(Column column) => column.TextIn(cursor.Fields);
        while (cursor.Read())
        {
            if (cursor.Fault is not null || AgeGroup.Parse(Field(age)) is not { } ages)
            {
                continue;
            }

            Ages.Add(ages, cursor.Line);
            HasBirthYears |= !Missing.IsUnknown(Field(birthYear));
            HasDeathYears |= !Missing.IsUnknown(Field(deathYear));
            (Sex, int?) key = (SexText.Read(Field(sex)), LexisCell.YearOf(Field(deathYear)));
            _cells.TryAdd(key, []);
            _cells[key].Add((ages, LexisCell.YearOf(Field(birthYear))));
        }
    }

    public TableAges Ages { get; } = new();

    public bool HasBirthYears { get; }

    public bool HasDeathYears { get; }

    /// <summary>Other rows count some of the same deaths in more detail, so this group is likely their sum.</summary>
    public bool IsSubtotal(Sex sex, AgeGroup group, int? birthYear, int? deathYear) =>
        group.Width > 1
        && _cells
            .GetValueOrDefault((sex, deathYear), [])
            .Any(other =>
                other != (group, birthYear)
                && group.Contains(other.Ages)
                && (birthYear is null || birthYear == other.BirthYear)
            );
}
