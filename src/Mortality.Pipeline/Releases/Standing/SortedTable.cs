using System.Buffers;
using System.Text;
using Mortality.Pipeline.Releases.Changes;

namespace Mortality.Pipeline.Releases.Standing;

/// <summary>
/// Looks up a row of a release's table whose first column is the case id, and which is in order of it.
/// </summary>
internal static class SortedTable
{
    private const int IdLength = 16;
    private const int Window = 1 << 14;

    private static readonly SearchValues<byte> IdDigits = SearchValues.Create("0123456789abcdef"u8);

    /// <summary>
    /// By bisection. A quoted field whose lines look like rows can make it miss, since nothing in the middle of a file
    /// says whether a quotation is open.
    /// </summary>
    /// <returns>The fields by column; null if none was found.</returns>
    public static Dictionary<string, string>? Bisect(Stream table, string id)
    {
        table.Position = 0;
        IReadOnlyList<string> header = new ByteRows(table, Window).Header;
        byte[] wanted = Encoding.UTF8.GetBytes(id);
        byte[] window = new byte[Window];

        // The line break before the row, if there is such a row, is at low or after it and before high.
        long low = 0;
        long high = table.Length;
        while (low < high)
        {
            long middle = low + ((high - low) / 2);
            table.Position = middle;
            ReadOnlySpan<byte> bytes = window.AsSpan(0, table.ReadAtLeast(window, Window, throwOnEndOfStream: false));
            int start = FirstRowIn(bytes);
            int order = start < 0 ? 1 : bytes.Slice(start, IdLength).SequenceCompareTo(wanted);
            if (order == 0)
            {
                table.Position = middle + start;
                return WholeRow(new ByteRows(table, header));
            }

            if (order < 0)
            {
                low = middle + start;
            }
            else
            {
                high = middle;
            }
        }

        return null;
    }

    /// <summary>By reading from the start, which cannot miss.</summary>
    public static Dictionary<string, string>? Scan(Stream table, string id)
    {
        table.Position = 0;
        byte[] wanted = Encoding.UTF8.GetBytes(id);
        ByteRows rows = new(table);
        while (rows.MoveNext())
        {
            if (rows.Field(0).SequenceEqual(wanted))
            {
                return rows.Fields();
            }
        }

        return null;
    }

    private static int FirstRowIn(ReadOnlySpan<byte> bytes)
    {
        for (int start = 1; start + IdLength < bytes.Length; start++)
        {
            if (
                bytes[start - 1] == '\n'
                && bytes[start + IdLength] == ','
                && !bytes.Slice(start, IdLength).ContainsAnyExcept(IdDigits)
            )
            {
                return start;
            }
        }

        return -1;
    }

    private static Dictionary<string, string>? WholeRow(ByteRows rows)
    {
        try
        {
            return rows.MoveNext() ? rows.Fields() : null;
        }
        catch (InvalidDataException)
        {
            // It was a line of a quoted field.
            return null;
        }
    }
}
