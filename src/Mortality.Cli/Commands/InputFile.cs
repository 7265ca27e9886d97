using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Formats.Archives;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

/// <summary>
/// A file named on the command line, with all its members or sheets. Its bad rows are listed on standard error, by
/// file, line and cause.
/// </summary>
internal sealed class InputFile : IDisposable
{
    private readonly string _path;
    private readonly ReadOptions _options;
    private readonly FileStream _file;
    private readonly IEnumerator<Member> _members;
    private string _name;
    private ExtractReader? _reader;
    private bool _hasRead;

    public InputFile(string path, ReadOptions options)
    {
        _path = path;
        _name = path;
        _options = options;
        ColumnMapping? mapping = Naming(() => ColumnMapping.Beside(Existing(path)));
        _file = Naming(() => ExtractReader.OpenFile(path));
        _members = Members.Of(_file, options.Aliases, mapping).GetEnumerator();
        try
        {
            Kind = (Naming(NextMember) ?? throw new InvalidOperationException("A file has at least one member.")).Kind;
            _options = options with { Kind = Kind };
            IgnoredColumns = _reader?.IgnoredColumns ?? [];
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

    /// <summary>Those of the first member.</summary>
    public IReadOnlyList<string> IgnoredColumns { get; }

    public static string Existing(string path)
    {
        if (File.Exists(path))
        {
            return path;
        }

        throw new Pipeline.SettingsException($"There is no file at {path}.");
    }

    public static Option<string> DateOrderOption() =>
        new Option<string>("--date-order")
        {
            Description = "How to read 07/03/1895 in a file whose own dates do not settle it",
        }.AcceptOnlyFromAmong("day-first", "month-first");

    public static ReadOptions Options(ConfigFolder config, string? dateOrder) =>
        new()
        {
            Aliases = config.Aliases(),
            DateOrder = dateOrder is null ? null : PopulationSettings.ParseDateOrder(dateOrder),
        };

    /// <summary>
    /// To be enumerated once. A member that is refused ends it, since a result without that member would pass for a
    /// whole one.
    /// </summary>
    public IEnumerable<SourceRecord> Records()
    {
        for (int member = 0; _reader is not null; member++, Naming(NextMember))
        {
            foreach (Row row in Reported(_reader))
            {
                for (int part = 0; part < row.Records.Count; part++)
                {
                    // Line numbers repeat from member to member.
                    yield return member == 0 && part == 0
                        ? row.Records[part]
                        : row.Records[part] with
                        {
                            ExtractId = member,
                            Part = part,
                        };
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
        _reader = null;
        _name = _path;
        RecordKind? passedOver = null;
        while (_reader is null && _members.MoveNext())
        {
            Member member = _members.Current;
            if (member.OwnKind is { } own && own != (_options.Kind ?? own))
            {
                StandardError.Say(
                    $"{member.PathIn(_path)}: not read here, since it holds {own.Folder()}. "
                        + $"To see it: mortality read {_path} --kind {own.Folder()}"
                );
                passedOver = own;
                continue;
            }

            _name = member.PathIn(_path);
            _reader = ExtractReader.Open(member, _options with { FileName = Path.GetFileName(_path) });
            _hasRead = true;
        }

        if (!_hasRead && passedOver is not null)
        {
            throw new UnreadableFileException($"none of its sheets holds {_options.Kind?.Folder()}");
        }

        return _reader;
    }

    private IEnumerable<Row> Reported(ExtractReader reader)
    {
        ReadingReport report = new(_name);
        using IEnumerator<Row> cursor = reader.Rows().GetEnumerator();
        Func<bool> next = cursor.MoveNext;
        while (Naming(next))
        {
            report.Add(cursor.Current);
            yield return cursor.Current;
        }

        report.Close(reader);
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
