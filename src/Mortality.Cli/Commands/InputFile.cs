using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

/// <summary>A file named on the command line. Its bad rows are listed on standard error, by file, line and cause.</summary>
internal sealed class InputFile : IDisposable
{
    // Every rejection is listed. Warnings can run to millions, and lose no row.
    private const int WarningsShown = 20;

    private readonly string _path;
    private readonly ExtractReader _reader;

    public InputFile(string path, ReadOptions options)
    {
        _path = path;
        _reader = Naming(() => ExtractReader.Open(Existing(path), options));
    }

    public RecordKind Kind => _reader.Kind;

    public static string Existing(string path) => File.Exists(path) ? path : throw new Pipeline.SettingsException($"There is no file at {path}.");

    public static Option<string> DateOrderOption() =>
        new Option<string>("--date-order") { Description = "How to read 07/03/1895 in a file whose own dates do not settle it" }.AcceptOnlyFromAmong("day-first", "month-first");

    public static ReadOptions Options(ConfigFolder config, string? dateOrder) =>
        new() { Aliases = config.Aliases(), DateOrder = dateOrder is null ? null : PopulationSettings.ParseDateOrder(dateOrder) };

    public IEnumerable<SourceRecord> Records()
    {
        (long rows, long rejected, long warned) = (0, 0, 0);
        using IEnumerator<Row> cursor = _reader.Rows().GetEnumerator();
        Func<bool> next = cursor.MoveNext;
        while (Naming(next))
        {
            Row row = cursor.Current;
            rows++;
            if (row.Rejection is not null)
            {
                rejected++;
                StandardError.Say($"{_path}, line {row.Line}: rejected: {row.Rejection}");
            }
            else if (row.Warnings.Count > 0 && ++warned <= WarningsShown)
            {
                StandardError.Say($"{_path}, line {row.Line}: {string.Join("; ", row.Warnings)}");
            }

            for (int i = 0; i < row.Records.Count; i++)
            {
                yield return row.Records[i];
            }
        }

        string ignored = _reader.IgnoredColumns.Count > 0 ? $" Columns ignored: {string.Join(", ", _reader.IgnoredColumns)}." : "";
        StandardError.Say($"{_path}: {Kind.Folder()}, {_reader.Format}, {_reader.Encoding}. {rows:N0} rows, {rejected:N0} rejected, {warned:N0} with a warning.{ignored}");
    }

    public void Dispose() => _reader.Dispose();

    private T Naming<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableFileException error)
        {
            throw new IOException($"{_path} was refused: {error.Message}", error);
        }
    }
}
