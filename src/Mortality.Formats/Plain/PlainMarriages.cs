using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>A table with both spouses on each row. Each of them is a piece of evidence.</summary>
internal sealed class PlainMarriages(ColumnMap map) : PlainLayout(map)
{
    private readonly Party[] _parties = [new(map, "groom_", Sex.Male), new(map, "bride_", Sex.Female)];
    private readonly Column _date = map.TakeDate("date");
    private readonly PlaceColumns _place = new(map, "");

    public override RecordKind Kind => RecordKind.Evidence;

    public static bool Fits(ColumnMap map) =>
        !map.HasAny("surname", "given_names")
        && map.HasAny("groom_surname", "groom_given_names")
        && map.HasAny("bride_surname", "bride_given_names");

    public override Row Read(Cells cells)
    {
        PartialDate date = cells.Date(_date);
        EvidenceRecord[] spouses = Array.ConvertAll(_parties, party =>
            party.Read(cells, date) with
            {
                Place = _place.Read(cells),
            }
        );
        SourceRecord[] named =
        [
            .. spouses
                .Select(
                    (spouse, side) =>
                        spouse with
                        {
                            Id = spouse.Id is null ? null : $"{spouse.Id}-{side + 1}",
                            SpouseName = spouses[1 - side] is { HasName: true } other
                                ? $"{other.GivenNames} {other.Surname}".Trim()
                                : null,
                        }
                )
                .Where(spouse => spouse.HasName),
        ];
        return cells.Keep(named.Length > 0 ? named : [spouses[0]]);
    }

    private sealed class Party(ColumnMap map, string stem, Sex usualSex)
    {
        private readonly PersonColumns _person = new(map, stem);
        private readonly Column _age = map.Take($"{stem}age");

        public EvidenceRecord Read(Cells cells, PartialDate date)
        {
            EvidenceRecord seen = _person.Sighted(cells);
            return PlainEvidence.Aged(
                seen with
                {
                    Kind = "marriage",
                    Date = date,
                    Sex = seen.Sex == Sex.Unknown ? usualSex : seen.Sex,
                },
                cells.WrittenAge(_age)
            );
        }
    }
}
