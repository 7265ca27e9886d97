using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Formats.Archives;
using Mortality.Formats.Values;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

/// <summary>A file named on the command line, with all its members or sheets. Its bad rows are listed on standard error, by file, line and cause.</summary>
internal sealed class InputFile : IDisposable
{
    // Every rejection is listed. Warnings can run to millions, and lose no row.
    private const int WarningsShown = 20;

    private readonly string _path;
    private readonly ReadOptions _options;
    private readonly FileStream _file;
    private readonly IEnumerator<Member> _members;
    private string _name;
    private ExtractReader? _reader;

    public InputFile(string path, ReadOptions options)
    {
        (_path, _name, _options) = (path, path, options);
        ColumnMapping? mapping = Naming(() => ColumnMapping.Beside(Existing(path)));
        _file = Naming(() => ExtractReader.OpenFile(path));
        _members = Members.Of(_file, options.Aliases, mapping).GetEnumerator();
        try
        {
            Kind = (Naming(NextMember) ?? throw new InvalidOperationException("A file has at least one member.")).Kind;
            _options = options with { Kind = Kind };
            IsHmd = _reader?.Format.StartsWith("HMD", StringComparison.Ordinal) == true;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>That of the first member, which the others must share.</summary>
    public RecordKind Kind { get; }

    /// <summary>The first member has one of the Human Mortality Database's layouts.</summary>
    public bool IsHmd { get; }

    public static string Existing(string path) => File.Exists(path) ? path : throw new Pipeline.SettingsException($"There is no file at {path}.");

    public static Option<string> DateOrderOption() =>
        new Option<string>("--date-order") { Description = "How to read 07/03/1895 in a file whose own dates do not settle it" }.AcceptOnlyFromAmong("day-first", "month-first");

    public static ReadOptions Options(ConfigFolder config, string? dateOrder) =>
        new() { Aliases = config.Aliases(), DateOrder = dateOrder is null ? null : PopulationSettings.ParseDateOrder(dateOrder) };

    /// <summary>To be enumerated once. A member that is refused ends it, since a result without that member would pass for a whole one.</summary>
    public IEnumerable<SourceRecord> Records()
    {
        for (int member = 0; _reader is not null; member++, Naming(NextMember))
        {
            foreach (Row row in Reported(_reader))
            {
                for (int part = 0; part < row.Records.Count; part++)
                {
                    // Line numbers repeat from member to member.
                    yield return member == 0 && part == 0 ? row.Records[part] : row.Records[part] with { ExtractId = member, Part = part };
                }
            }
        }
    }

    public void Dispose()
    {
        _reader?.Dispose();
        _members.Dispose();
        _file.Dispose();
    }

    private ExtractReader? NextMember()
    {
        _reader?.Dispose();
        (_reader, _name) = (null, _path);
        if (_members.MoveNext())
        {
            _name = _members.Current.PathIn(_path);
            _reader = ExtractReader.Open(_members.Current, _options with { FileName = Path.GetFileName(_path) });
        }

        return _reader;
    }

    private IEnumerable<Row> Reported(ExtractReader reader)
    {
        (long rows, long rejected, long warned) = (0, 0, 0);
        Dictionary<string, long> skipped = [];
        using IEnumerator<Row> cursor = reader.Rows().GetEnumerator();
        Func<bool> next = cursor.MoveNext;
        while (Naming(next))
        {
            Row row = cursor.Current;
            rows++;
            if (row.Rejection is not null)
            {
                rejected++;
                StandardError.Say($"{_name}, line {row.Line}: rejected: {row.Rejection}");
            }
            else if (row.Skipped is not null)
            {
                string reason = skipped.Count < WarningsShown || skipped.ContainsKey(row.Skipped) ? row.Skipped : "other reasons";
                skipped[reason] = skipped.GetValueOrDefault(reason) + 1;
            }
            else if (row.Warnings.Count > 0 && ++warned <= WarningsShown)
            {
                StandardError.Say($"{_name}, line {row.Line}: {string.Join("; ", row.Warnings)}");
            }

            yield return row;
        }

        string order = reader.DateOrder is { } settled ? $", dates {DateOrderSurvey.Words(settled)}" : "";
        string ignored = reader.IgnoredColumns.Count > 0 ? $" Columns ignored: {string.Join(", ", reader.IgnoredColumns)}." : "";
        StandardError.Say($"{_name}: {Kind.Folder()}, {reader.Format}, {reader.Encoding}{order}. {rows:N0} rows, {rejected:N0} rejected, {warned:N0} with a warning.{ignored}");
        foreach (string note in skipped.Select(pair => $"{pair.Value:N0} skipped: {pair.Key}").Concat(reader.Notes))
        {
            StandardError.Say($"{_name}: {note}");
        }

        if (rows > 0 && skipped.Values.Sum() == rows)
        {
            throw new IOException($"{_name} was refused: all its rows are skipped ({skipped.Keys.First()})");
        }
    }

    private T Naming<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableFileException error)
        {
            throw new IOException($"{_name} was refused: {error.Message}", error);
        }
    }
}
