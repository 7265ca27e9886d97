using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

internal sealed class PlainEvidence(ColumnMap map) : PlainLayout(map)
{
    private readonly PersonColumns _person = new(map);
    private readonly Column _kind = map.Take("kind");
    private readonly Column _date = map.Take("date", ColumnRole.Date);
    private readonly Column _age = map.Take("age");
    private readonly PlaceColumns _place = new(map, "");
    private readonly Column _spouse = map.Take("spouse_name");

    public override RecordKind Kind => RecordKind.Evidence;

    public override Row Read(Cells cells) =>
        cells.Keep(
            new EvidenceRecord
            {
                Line = cells.Line,
                Id = cells.Text(_person.Id),
                Surname = _person.Surname(cells),
                GivenNames = cells.Text(_person.GivenNames),
                Sex = cells.Sex(_person.Sex),
                BirthDate = cells.Date(_person.BirthDate),
                BirthPlace = _person.BirthPlace.Read(cells),
                FatherName = cells.Text(_person.Father),
                MotherName = cells.Text(_person.Mother),
                Kind = cells.Text(_kind),
                Date = cells.Date(_date),
                Age = IsTwelfths(cells[_age]) ? 0 : cells.Age(_age),
                Place = _place.Read(cells),
                SpouseName = cells.Text(_spouse),
            }
        );

    // Canadian censuses give an infant's age as 4/12.
    private static bool IsTwelfths(ReadOnlySpan<char> age) =>
        age is [>= '0' and <= '9', '/', '1', '2'] or "10/12" or "11/12";
}
