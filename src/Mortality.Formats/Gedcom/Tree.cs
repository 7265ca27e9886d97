using Mortality.Formats.Text;

namespace Mortality.Formats.Gedcom;

/// <summary>
/// What a first pass learns of a GEDCOM file: its header, and the names and families that a person may point forward
/// to.
/// </summary>
internal sealed class Tree
{
    // Null stands for an identifier that is used twice, or for a damaged record.
    private readonly Dictionary<string, string?> _names = [];
    private readonly Dictionary<string, Node?> _families = [];
    private readonly TextSource _source;

    /// <param name="withEvents">
    /// Keeps each family's censuses, residences and marriages whole, and not only its wedding dates.
    /// </param>
    public Tree(TextSource source, bool withEvents)
    {
        _source = source;
        Characters = new CharacterSet();
        Node header = Records().First();
        if (header.Fault is { } fault)
        {
            throw new UnreadableFileException(
                $"the GEDCOM header, which tells how to read letters and places, is damaged: {fault}"
            );
        }

        Characters = CharacterSet.Of(source, header.Text("CHAR"));
        IsVersion7 = header["GEDC"]?.Text("VERS") is ['7', ..];
        foreach (Node record in Records())
        {
            Index(record, withEvents);
        }
    }

    public CharacterSet Characters { get; }

    public bool IsVersion7 { get; }

    public string? PlaceForm { get; private set; }

    public bool HasDeaths { get; private set; }

    /// <summary>False if the identifier is nobody's, or is not one sound record's.</summary>
    public bool TryName(string id, out string? name)
    {
        string? found = _names.GetValueOrDefault(id);
        name = found is "" ? null : found;
        return found is not null;
    }

    public Node? Family(string id) => _families.GetValueOrDefault(id);

    /// <summary>Every date in figures of every event. It takes one more pass.</summary>
    public IEnumerable<(int Line, string Text)> DatesInFigures() =>
        from record in Records()
        where record.Tag is "INDI" or "FAM"
        from date in record.Children.SelectMany(happening => happening.All("DATE"))
        from text in GedcomDate.InFigures(date.Value)
        select (date.Line, text);

    private static void Add<T>(Dictionary<string, T?> index, Node record, T value)
        where T : class
    {
        if (record.Id is { } id)
        {
            index[id] = index.ContainsKey(id) || record.Fault is not null ? null : value;
        }
    }

    private IEnumerable<Node> Records()
    {
        using LineReader lines = _source.OpenLines();
        foreach (Node record in new RecordReader(lines, Characters).Records())
        {
            yield return record;
        }
    }

    private void Index(Node record, bool withEvents)
    {
        switch (record.Tag)
        {
            case "HEAD":
                PlaceForm = record["PLAC"]?.Text("FORM");
                break;
            case "INDI":
                Add(_names, record, PersonName.Of(record).Whole ?? "");
                HasDeaths = HasDeaths || PersonRows.Deaths(record).Count > 0;
                break;
            case "FAM":
                record.Children.RemoveAll(child =>
                    child.Tag switch
                    {
                        "HUSB" or "WIFE" or "MARR" => false,
                        "CHIL" => child.Children.Count == 0,
                        _ => !withEvents,
                    }
                );
                if (!withEvents)
                {
                    foreach (Node marriage in record.All("MARR"))
                    {
                        marriage.Children.RemoveAll(child => child.Tag != "DATE");
                    }
                }

                Add(_families, record, record);
                break;
        }
    }
}
