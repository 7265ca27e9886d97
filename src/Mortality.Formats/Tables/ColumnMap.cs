namespace Mortality.Formats.Tables;

/// <summary>Finds columns in a header by name, and remembers which were asked for.</summary>
/// <param name="meaning">The column that a header's name stands for, where that is not the name itself.</param>
internal sealed class ColumnMap(Header header, Func<string, string?>? meaning = null)
{
    private readonly string[] _keys = [.. header.Names.Select(name => Header.Key(meaning?.Invoke(name) ?? name))];
    private readonly List<Column> _taken = [];
    private readonly List<Column> _composed = [];
    private readonly Dictionary<string, FieldInParts> _inParts = [];
    private readonly ColumnAliases? _aliases;

    /// <summary>
    /// Where two headers give one column, that of the mapping wins, and then that of the list of aliases.
    /// </summary>
    public ColumnMap(Header header, ColumnAliases aliases)
        : this(header, aliases.ColumnOf)
    {
        _aliases = aliases;
        _inParts = aliases
            .InParts.Where(field => field.Value.Headers.Any(name => header.Has(name)))
            .ToDictionary(field => Header.Key(field.Key), field => field.Value);
        foreach (
            IGrouping<string, int> rivals in Enumerable.Range(0, _keys.Length).GroupBy(index => _keys[index]).ToList()
        )
        {
            HeaderSource strongest = rivals.Max(index => aliases.SourceOf(header.Names[index]));
            int[] winners = [.. rivals.Where(index => aliases.SourceOf(header.Names[index]) == strongest)];

            // Two guesses are no reason to refuse a file. Both are left out, and so reported.
            bool isUndecided = strongest <= HeaderSource.Words && winners.Length > 1;
            foreach (int index in isUndecided || _inParts.ContainsKey(rivals.Key) ? rivals : rivals.Except(winners))
            {
                _keys[index] = "";
            }
        }
    }

    public Header Header => header;

    public IReadOnlyList<Column> Taken => _taken;

    /// <summary>Those taken, with each date that is in several columns as one.</summary>
    public IReadOnlyList<Column> Values =>
        [.. _taken.Where(column => !_composed.Exists(date => date.Index == column.Index)), .. _composed];

    public IReadOnlyList<Column> Untaken =>
        [
            .. header
                .Names.Select((name, index) => new Column(index, name))
                .Where(one => one.Name.Length > 0 && !_taken.Exists(column => column.Index == one.Index)),
        ];

    public bool HasAny(params string[] names) =>
        names.Select(Header.Key).Any(key => _keys.Contains(key) || _inParts.ContainsKey(key));

    /// <summary>Whether the mapping puts that column together from several.</summary>
    public bool IsMappedInParts(string name) => _inParts.ContainsKey(Header.Key(name));

    /// <summary>For a column whose name is the same as another's but for its case.</summary>
    public void Rename(int index, string name) => _keys[index] = Header.Key(name);

    /// <summary>Gives a meaning to one header, or to several that are joined in that order.</summary>
    public void Assign(string name, int[] indexes)
    {
        foreach (int index in indexes)
        {
            Rename(index, indexes.Length == 1 ? name : "");
        }

        if (indexes.Length > 1)
        {
            _inParts[Header.Key(name)] = new([.. indexes.Select(index => header.Names[index])], IsDate: false);
        }
    }

    /// <summary>Gives a column another meaning, unless the file has that one already.</summary>
    public void Reinterpret(string name, string meaning)
    {
        if (HasAny(meaning))
        {
            return;
        }

        _keys.AsSpan().Replace(Header.Key(name), Header.Key(meaning));
        if (_inParts.Remove(Header.Key(name), out FieldInParts? parts))
        {
            _inParts[Header.Key(meaning)] = parts;
        }
    }

    public Column Take(string name, ColumnRole role = ColumnRole.Other)
    {
        string key = Header.Key(name);
        if (_inParts.TryGetValue(key, out FieldInParts? field))
        {
            Column[] parts = Array.ConvertAll(field.Headers, TakeHeader);
            return Composed(
                field.IsDate ? DateParts.Of(parts[0], parts[1], parts[2]) : Parts.Joined(parts) with { Role = role }
            );
        }

        int first = Array.IndexOf(_keys, key);
        int last = Array.LastIndexOf(_keys, key);
        if (first != last)
        {
            throw new UnreadableFileException(
                $"line {header.Line}: columns {first + 1} ('{header.Names[first]}') and {last + 1} "
                    + $"('{header.Names[last]}') both give {name}; "
                    + $"{RemedyForTwo(name, header.Names[first], header.Names[last])}"
            );
        }

        return first < 0 ? new Column(first, name, role) : TakeAt(first, role);
    }

    /// <summary>
    /// A date such as <c>birth_date</c>, whole or from its <c>birth_day</c>, <c>birth_month</c> and <c>birth_year</c>.
    /// </summary>
    public Column TakeDate(string name)
    {
        string stem = name[..^"date".Length];
        Column whole = Take(name, ColumnRole.Date);
        if (!HasAny($"{stem}year"))
        {
            // Alone, "Sterfdag" is the whole date.
            return whole.IsPresent || HasAny($"{stem}month") ? whole : Take($"{stem}day", ColumnRole.Date);
        }

        Column year = Take($"{stem}year");
        Column parts = DateParts.Of(Take($"{stem}day"), Take($"{stem}month"), year);
        return Composed(DateParts.Beside(whole, parts, year));
    }

    public Column TakeAt(int index, ColumnRole role = ColumnRole.Other)
    {
        _taken.Add(new Column(index, header.Names[index], role));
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

    private Column TakeHeader(string name)
    {
        int index = header.Names.Select(Header.Key).ToList().IndexOf(Header.Key(name));
        return index < 0 || name.Length == 0 ? new Column(-1, name) : TakeAt(index, ColumnRole.Other);
    }

    private Column Composed(Column column)
    {
        if (column is { IsPresent: true, Role: ColumnRole.Date })
        {
            _composed.RemoveAll(earlier => earlier.Index == column.Index);
            _composed.Add(column);
        }

        return column;
    }

    private string RemedyForTwo(string name, string first, string last)
    {
        if (_aliases?.IsMapped(first) != true || Header.Key(first) == Header.Key(last))
        {
            return "remove or rename one";
        }

        string together = name.EndsWith("date", StringComparison.Ordinal)
            ? """{"day": H, "month": H, "year": H}"""
            : $$"""{"join": ["{{first}}", "{{last}}"]}""";
        return $"a list in a mapping gives headers of which the file has one. To put them together, write {together}";
    }
}
