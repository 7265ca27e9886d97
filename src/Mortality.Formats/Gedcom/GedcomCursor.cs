using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Gedcom;

/// <summary>Moves from one individual to the next. Their lines form a tree, so there are no fields.</summary>
internal sealed class GedcomCursor(LineReader lines, CharacterSet characters, PersonRows rows) : RowCursor(lines)
{
    private IEnumerator<Node>? _people;

    public PersonRows Rows => rows;

    public Node Person => _people?.Current ?? throw new InvalidOperationException("No row has been read.");

    public override bool Read()
    {
        _people ??= new RecordReader(Lines, characters).Records().Where(record => record.IsRow).GetEnumerator();
        if (!_people.MoveNext())
        {
            return false;
        }

        StartRow(new Line(Person.Line, default, HasDoubtfulLetters: false));
        Fault =
            Person.Tag == "INDI"
                ? Person.Fault
                : "the record holds a person's lines, but no '0 @id@ INDI' line starts them";
        return true;
    }

    public override void Dispose()
    {
        _people?.Dispose();
        base.Dispose();
    }
}
