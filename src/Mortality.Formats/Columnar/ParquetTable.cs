using System.Globalization;
using Mortality.Formats.Text;
using Mortality.Formats.Xlsx;
using Parquet;
using Parquet.Schema;

namespace Mortality.Formats.Columnar;

/// <summary>
/// A Parquet file as CSV, so that every layout can read it. Its header is line 1. One row group at a time is held in
/// memory.
/// </summary>
internal sealed class ParquetTable
{
    private const int MaxColumns = 1000;
    private const long MaxCellsInGroup = 50_000_000;
    private const long MaxBytesInGroup = 1_000_000_000;
    private const int PackedBytes = 100_000_000;

    private readonly Func<Stream> _open;

    /// <param name="open">Gives the file's bytes from the start, each time it is called.</param>
    public ParquetTable(Func<Stream> open)
    {
        using Stream bytes = open();
        byte[]? held = bytes.CanSeek ? null : Hold(bytes);
        _open = held is null ? open : () => new MemoryStream(held);
    }

    /// <summary>The lists and structures, which are read as blanks. Known once the header is read.</summary>
    public IReadOnlyList<string> NestedColumns { get; private set; } = [];

    public static bool Starts(ReadOnlySpan<byte> start) => start.StartsWith("PAR1"u8);

    public Stream OpenCsv() => new SheetCsvStream(Rows());

    // It is read out of order, so one that is itself packed is held in memory.
    private static byte[] Hold(Stream bytes)
    {
        using MemoryStream held = new();
        byte[] buffer = new byte[1 << 16];
        int read;
        while ((read = bytes.Read(buffer)) > 0)
        {
            held.Write(buffer, 0, read);
            if (held.Length > PackedBytes)
            {
                throw new UnreadableFileException(
                    $"it is a Parquet file of over {PackedBytes / 1_000_000} MB, packed again; unpack it once"
                );
            }
        }

        return held.ToArray();
    }

    // The library reports damage with whatever exception arises, and its messages may quote a value.
    private static T Guarded<T>(Func<Task<T>> read)
    {
        try
        {
            return read().GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is not (UnreadableFileException or OperationCanceledException))
        {
            throw new UnreadableFileException(
                "the Parquet file is damaged or cut short, or uses a feature that is not supported; copy it again, "
                    + "or export it as CSV"
            );
        }
    }

    private static void CheckLimits(ParquetReader reader, long fileBytes)
    {
        int columns = reader.Schema.Fields.Count;
        if (columns > MaxColumns)
        {
            throw new UnreadableFileException($"it has more than the limit of {MaxColumns:N0} columns");
        }

        long unpacked = 0;
        foreach (Parquet.Meta.RowGroup group in reader.Metadata?.RowGroups ?? [])
        {
            long bytes = group.Columns.Sum(column => column.MetaData?.TotalUncompressedSize ?? 0);
            if (group.NumRows > MaxCellsInGroup / Math.Max(1, columns) || bytes > MaxBytesInGroup)
            {
                throw new UnreadableFileException(
                    $"a row group is over the limit of {MaxCellsInGroup:N0} cells or "
                        + $"{MaxBytesInGroup / 1_000_000_000} GB; write it again with smaller groups"
                );
            }

            unpacked += bytes;
        }

        Limits.CheckUnpacked(fileBytes, unpacked);
    }

    // Each value is made text only when its row is asked for.
    private static async Task<Func<int, string>> ReadAsync(ParquetRowGroupReader group, Field field)
    {
        if (field is not DataField { IsArray: false } column)
        {
            return _ => "";
        }

        Type type = column.ClrType;
        if (type == typeof(string) || type == typeof(ReadOnlyMemory<char>))
        {
            string?[] texts = new string?[group.RowCount];
            await group.ReadAsync(column, texts.AsMemory());
            return row => texts[row] ?? "";
        }

        if (type == typeof(byte[]) || type == typeof(ReadOnlyMemory<byte>))
        {
            byte[]?[] blobs = new byte[]?[group.RowCount];
            await group.ReadAsync(column, blobs.AsMemory());
            return row => System.Text.Encoding.UTF8.GetString(blobs[row] ?? []);
        }

        Func<ParquetRowGroupReader, DataField, Task<Func<int, string>>> read = ReadValuesAsync<int>;
        return await (Task<Func<int, string>>)
            read.Method.GetGenericMethodDefinition().MakeGenericMethod(type).Invoke(null, [group, column])!;
    }

    private static async Task<Func<int, string>> ReadValuesAsync<T>(ParquetRowGroupReader group, DataField column)
        where T : struct
    {
        if (column.IsNullable)
        {
            T?[] optional = new T?[group.RowCount];
            await group.ReadAsync<T>(column, optional.AsMemory());
            return row => Text(optional[row], column);
        }

        T[] values = new T[group.RowCount];
        await group.ReadAsync<T>(column, values.AsMemory());
        return row => Text(values[row], column);
    }

    // A time in UTC keeps its zone, since 23:00 may be the next day's midnight where it was written.
    private static string Text(object? value, DataField column) =>
        value switch
        {
            bool truth => truth ? "true" : "false",
            DateOnly day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime { TimeOfDay.Ticks: 0 } day => day.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime time
                when column is DateTimeDataField { DateTimeFormat: DateTimeFormat.Timestamp, IsAdjustedToUTC: false } =>
                time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            DateTime time => time.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture),
            double number => number.ToString("0.###############", CultureInfo.InvariantCulture),
            decimal number => number.ToString("0.###############", CultureInfo.InvariantCulture),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private IEnumerable<CellText[]> Rows()
    {
        using Stream bytes = _open();
        ParquetReader reader = Guarded(() => ParquetReader.CreateAsync(bytes));
        CheckLimits(reader, bytes.Length);
        Field[] fields = [.. reader.Schema.Fields];
        NestedColumns =
        [
            .. fields.Where(field => field is not DataField { IsArray: false }).Select(field => field.Name),
        ];
        yield return Array.ConvertAll(fields, field => new CellText(field.Name));

        // A dictionary lets a few bytes stand for any amount of text.
        long characters = 0;
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            using ParquetRowGroupReader group = Guarded(() => Task.FromResult(reader.OpenRowGroupReader(index)));
            Func<int, string>[] columns = Array.ConvertAll(fields, field => Guarded(() => ReadAsync(group, field)));
            for (int row = 0; row < group.RowCount; row++)
            {
                CellText[] cells = Array.ConvertAll(columns, column => new CellText(column(row)));
                characters += cells.Sum(cell => cell.Text.Length + 1L);
                Limits.CheckUnpacked(bytes.Length, characters);
                yield return cells;
            }
        }
    }
}
