using System.Text.RegularExpressions;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Gedcom;

/// <summary>
/// A family tree in GEDCOM 5 or 7. It holds births, deaths and evidence alike, and gives the kind that is asked for.
/// </summary>
internal sealed partial class GedcomLayout : Layout
{
    private readonly Tree _tree;
    private readonly DateOrder? _dateOrder;
    private readonly string? _wideEncoding;

    public GedcomLayout(TextSource source, ReadOptions options)
    {
        if (options.Kind is RecordKind.Counts or RecordKind.Rates)
        {
            throw new UnreadableFileException(
                "the file is a family tree (GEDCOM), which gives births, deaths or evidence, "
                    + $"not {options.Kind.Value.Folder()}"
            );
        }

        _tree = new Tree(source, withEvents: options.Kind == RecordKind.Evidence);
        _dateOrder = options.DateOrder;
        _wideEncoding = CharacterSet.WideName(source);
        Kind = options.Kind ?? (_tree.HasDeaths ? RecordKind.Deaths : RecordKind.Births);
        Notes = options.Kind is null
            ?
            [
                "A family tree can give births, deaths or evidence. "
                    + $"It was read for its {Kind.Folder()}; --kind chooses another.",
            ]
            : [];
    }

    public override RecordKind Kind { get; }

    public override string Format => _tree.IsVersion7 ? "GEDCOM 7" : "GEDCOM 5";

    public override string Encoding => _wideEncoding ?? _tree.Characters.Name;

    public override IReadOnlyList<Column> Columns => [];

    public override IReadOnlyList<string> Notes { get; }

    public static bool Fits(string firstLine) => Head().IsMatch(firstLine);

    public override RowCursor Open(TextSource source) =>
        new GedcomCursor(source.OpenLines(), _tree.Characters, new PersonRows(_tree, Kind, _dateOrder));

    public override Row Read(Cells cells)
    {
        var cursor = (GedcomCursor)cells.Cursor;
        return cursor.Rows.Read(cursor.Person);
    }

    [GeneratedRegex(@"^[ \t]*0[ \t]+HEAD([ \t]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Head();
}
