using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Nimegue;

/// <summary>One act to a line. Nothing is quoted, so a separator typed in a field shifts the rest.</summary>
internal sealed class NimegueCursor(LineReader lines, int firstLine, char separator) : RowCursor(lines)
{
    /// <summary>Null on a line that is not a birth, a death or a marriage.</summary>
    public ActShape? Shape { get; private set; }

    public override bool Read()
    {
        while (Lines.Read(out Line line))
        {
            StartRow(line);
            ReadOnlySpan<byte> text = line.Utf8.Span;
            foreach (Range field in text.Split((byte)separator))
            {
                Fields.Add(text[field]);
            }

            if (line.Number >= firstLine && !Fields.AreBlank)
            {
                Shape = null;
                Fault = Check();
                return true;
            }
        }

        return false;
    }

    public static char Letter(ReadOnlySpan<char> field) => field is [var letter] ? char.ToUpperInvariant(letter) : ' ';

    private string? Check()
    {
        if (ActShape.VersionOf(Fields[0]) is not { } version)
        {
            return "the line does not start with NIMEGUEV3 or NIMEGUE-V2";
        }

        char type = Fields.Count > ActShape.Type.Index ? Letter(Fields[ActShape.Type.Index]) : ' ';
        if (type == 'V' || (Fields.Count > 1 && Letter(Fields[1]) is 'C' or 'H'))
        {
            return null;
        }

        Shape = ActShape.Of(version, type);
        if (Shape is not { Length: var length })
        {
            return "field 6 is not an act type (N, D, M or V)";
        }

        if (Fields.Count < length)
        {
            return $"the row has {Fields.Count} fields where a V{version} act of type {type} has {length}";
        }

        // Names of photographs may follow the id. A number there is the id itself, pushed along. With no id at all,
        // only the number of fields can show that none has moved. V3 ends each line with a separator.
        bool shifted = Fields[length - 1].IsEmpty
            ? IsNumber(Fields[length - 2]) || (version == 3 ? Fields.Count != length + 1 : Fields.Count > length + 1)
            : !IsNumber(Fields[length - 1]);
        for (int i = length; i < Fields.Count; i++)
        {
            shifted |= IsNumber(Fields[i]);
        }

        return shifted
            ? $"the act id is not in field {length}, so fields are missing or shifted, as by a semicolon typed in one"
            : null;
    }

    private static bool IsNumber(ReadOnlySpan<char> field) =>
        !field.IsEmpty && !field.ContainsAnyExceptInRange('0', '9');
}
