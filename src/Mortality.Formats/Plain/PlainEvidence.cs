using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

/// <param name="usualKind">For the rows that give none.</param>
internal sealed class PlainEvidence(ColumnMap map, string? usualKind) : PlainLayout(map)
{
    private readonly PersonColumns _person = new(map);
    private readonly Column _kind = map.Take("kind");
    private readonly Column _date = map.TakeDate("date");
    private readonly Column _age = AgeColumns.Take(map);
    private readonly PlaceColumns _place = new(map, "");
    private readonly Column _spouse = PersonColumns.Spouse(map);

    public override RecordKind Kind => RecordKind.Evidence;

    /// <summary>An age that is only approximate gives a range of births, and so proves nothing.</summary>
    public static EvidenceRecord Aged(EvidenceRecord document, AgeReading age) =>
        document with
        {
            Age = age.Age?.Years,
            BirthDate = document.BirthDate.IsKnown ? document.BirthDate : age.VagueBirth(document.Date),
        };

    public override Row Read(Cells cells)
    {
        EvidenceRecord document = _person.Sighted(cells) with
        {
            Kind = cells.Text(_kind) ?? usualKind,
            Date = cells.Date(_date),
            Place = _place.Read(cells),
            SpouseName = cells.Text(_spouse),
        };
        return cells.Keep(Aged(document, cells.WrittenAge(_age)));
    }
}
