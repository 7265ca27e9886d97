using Mortality.Formats.Text;

namespace Mortality.Formats.Tables;

/// <summary>Rows whose fields are set apart by runs of spaces, as in HMD's tables.</summary>
internal sealed class SpacedCursor(LineReader lines, Header header) : RowCursor(lines)
{
    public static string[] Split(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public override bool Read()
    {
        while (Lines.Read(out Line line))
        {
            StartRow(line);
            foreach (string field in Split(line.ToString()))
            {
                Fields.Add(field);
            }

            if (line.Number > header.Line && !Fields.AreBlank)
            {
                Fault = header.FaultOf(Fields);
                return true;
            }
        }

        return false;
    }
}
