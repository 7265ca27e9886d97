namespace Mortality.Formats.Tables;

/// <summary>Finds columns in a header by name, and remembers which were asked for.</summary>
/// <param name="meaning">The column that a header's name stands for, where that is not the name itself.</param>
internal sealed class ColumnMap(Header header, Func<string, string?>? meaning = null)
{
    private readonly string[] _keys = [.. header.Names.Select(name => Header.Key(meaning?.Invoke(name) ?? name))];
    private readonly List<Column> _taken = [];

    public Header Header => header;

    public IReadOnlyList<Column> Taken => _taken;

    public IReadOnlyList<string> Ignored =>
        [.. header.Names.Where((name, index) => name.Length > 0 && !_taken.Exists(column => column.Index == index))];

    public bool HasAny(params string[] names) => names.Any(name => _keys.Contains(Header.Key(name)));

    /// <summary>For a column whose name is the same as another's but for its case.</summary>
    public void Rename(int index, string name) => _keys[index] = Header.Key(name);

    public Column Take(string name, ColumnRole role = ColumnRole.Other)
    {
        string key = Header.Key(name);
        int first = Array.IndexOf(_keys, key);
        int last = Array.LastIndexOf(_keys, key);
        if (first != last)
        {
            throw new UnreadableFileException(
                $"line {header.Line}: columns {first + 1} ('{header.Names[first]}') and {last + 1} "
                    + $"('{header.Names[last]}') both give {name}; remove or rename one"
            );
        }

        if (first < 0)
        {
            return new Column(first, name, role);
        }

        _taken.Add(new Column(first, header.Names[first], role));
        return _taken[^1];
    }

    /// <summary>Refuses the file unless it has all of these.</summary>
    public void Require(string format, params string[] names)
    {
        if (names.Where(name => !HasAny(name)).ToList() is [_, ..] missing)
        {
            throw new UnreadableFileException(
                $"line {header.Line}: the header lacks {string.Join(" and ", missing)}, which {format} must have"
            );
        }
    }
}
