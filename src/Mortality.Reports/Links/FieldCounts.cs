using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Reports.Links;

/// <summary>How many of a set of records give each field. A placeholder gives nothing.</summary>
/// <param name="Giving">By <see cref="RecordField"/>.</param>
/// <param name="BirthYears">The births of each year that has any. Empty for deaths.</param>
internal sealed record FieldCounts(int Records, int[] Giving, Dictionary<int, int> BirthYears)
{
    private static readonly RecordField[] Fields = Enum.GetValues<RecordField>();

    public static FieldCounts Of(IEnumerable<PersonRecord> records, Placeholders placeholders)
    {
        int count = 0;
        int[] giving = new int[Fields.Length];
        Dictionary<int, int> years = [];
        foreach (PersonRecord record in records.Where(record => record is not DeathRecord { IsOpposition: true }))
        {
            count++;
            foreach (RecordField field in Fields)
            {
                giving[(int)field] += Gives(record, field, placeholders) ? 1 : 0;
            }

            if (
                record is BirthRecord birth
                && (birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate) is { IsKnown: true } born
            )
            {
                years[born.Middle.Year] = years.GetValueOrDefault(born.Middle.Year) + 1;
            }
        }

        return new FieldCounts(count, giving, years);
    }

    public static FieldCounts Sum(IReadOnlyList<FieldCounts> parts) =>
        new(
            parts.Sum(part => part.Records),
            Array.ConvertAll(Fields, field => parts.Sum(part => part.Giving[(int)field])),
            parts
                .SelectMany(part => part.BirthYears)
                .GroupBy(year => year.Key, year => year.Value)
                .ToDictionary(year => year.Key, year => year.Sum())
        );

    public double ShareGiving(RecordField field) => (double)Giving[(int)field] / Records;

    private static bool Gives(PersonRecord record, RecordField field, Placeholders placeholders) =>
        field switch
        {
            RecordField.Surname => placeholders.InName(record.Surname) is not null,
            RecordField.GivenNames => placeholders.InName(record.GivenNames) is not null,
            RecordField.Sex => record.Sex != Sex.Unknown,
            RecordField.FullBirthDate => record.BirthDate.IsExact,
            RecordField.OnlyAnAge => record is DeathRecord { BirthDate.IsKnown: false, StatedAge: not null },
            RecordField.BirthPlace => IsNamed(record.BirthPlace, placeholders),
            RecordField.Father => placeholders.InName(record.FatherName) is not null,
            RecordField.Mother => placeholders.InName(record.MotherName) is not null,
            RecordField.Spouse => record is DeathRecord death && placeholders.InName(death.SpouseName) is not null,
            _ => record is DeathRecord death && IsNamed(death.DeathPlace, placeholders),
        };

    private static bool IsNamed(Place place, Placeholders placeholders) =>
        placeholders.InName(place.Code) is not null || placeholders.InName(place.Label) is not null;
}
