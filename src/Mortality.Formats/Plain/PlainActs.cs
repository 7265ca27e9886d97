using System.Text.RegularExpressions;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Plain;

/// <summary>A plain table with a column such as "Type", which holds N, D and M or the names of acts.</summary>
internal sealed partial class PlainActs : MixedActsLayout
{
    private const double UsualShare = 0.8;
    private const double StrayShare = 0.01;
    private const int MostValues = 200;

    private readonly Dictionary<string, ActType> _types;

    private PlainActs(
        Dictionary<ActType, PlainLayout> layouts,
        ColumnMap map,
        Column type,
        Dictionary<string, ActType> types
    )
        : base(layouts, map, type) => _types = types;

    public override string Format => "plain CSV";

    public override bool IsPublished => false;

    public override bool ShowsKind => _types.Values.All(type => type.Kind() == Kind);

    public override IReadOnlyList<string> Notes =>
        [
            $"{TypeColumn.Name} gives each row's type of act: "
                + string.Join(", ", _types.Values.Distinct().Order().Select(Domain.Wording.Of))
                + (ShowsKind ? "" : $". Only its {Kind.Folder()} are read here"),
        ];

    public static bool MayHeadTypes(string header) => TypeHeader().IsMatch(Header.Key(header));

    /// <summary>
    /// Null unless the table has such a column. The kind is the one wanted, or else that of the first row.
    /// </summary>
    /// <param name="newMap">Each type of act gives the columns meanings of its own.</param>
    public static Layout? For(Func<ColumnMap> newMap, TextSource source, ReadOptions options)
    {
        ColumnMap map = newMap();
        Header header = map.Header;
        foreach ((int index, string name) in header.Names.Index())
        {
            if (!MayHeadTypes(name) || options.Aliases.Knows(name))
            {
                continue;
            }

            // S and M may as well be single and multiple births, so letters count only where the kind is in question.
            Dictionary<string, ActType> types = TypesIn(
                Tally(header, source, index),
                header,
                ActColumns.HasBareDate(map)
            );
            RecordKind? said = options.Holds?.Kind();
            bool Holds(RecordKind? kind) => types.Values.Any(type => type.Kind() == kind);
            if (types.Count == 0 || (said is not null && !Holds(said)))
            {
                continue;
            }

            RecordKind kind = said ?? (Holds(options.Kind) ? options.Kind : null) ?? types.Values.First().Kind();
            ActType[] read = [.. types.Values.Distinct().Where(type => type.Kind() == kind)];
            Dictionary<ActType, PlainLayout> layouts = read.ToDictionary(
                type => type,
                type => PlainLayout.People(type == read[0] ? map : newMap(), kind, type)
            );
            return new PlainActs(layouts, map, map.TakeAt(index), types);
        }

        return null;
    }

    public override Row Read(Cells cells)
    {
        if (TypeOf(cells[TypeColumn]) is not null)
        {
            return base.Read(cells);
        }

        cells.ReportRequired(TypeColumn, "is not a known type of act");
        return cells.Reject();
    }

    protected override ActType? TypeOf(ReadOnlySpan<char> text) =>
        _types.TryGetValue(Folding.Fold(text), out ActType type) ? type : null;

    // The rows of each folded value. Past the limit, new values count as blanks.
    private static Dictionary<string, long> Tally(Header header, TextSource source, int index)
    {
        Dictionary<string, long> rows = [];
        using RowCursor cursor = header.Open(source);
        while (cursor.Read())
        {
            if (cursor.Fault is null)
            {
                string value = Folding.Fold(cursor.Fields[index]);
                value = rows.Count < MostValues || rows.ContainsKey(value) ? value : "";
                rows[value] = rows.GetValueOrDefault(value) + 1;
            }
        }

        return rows;
    }

    // Empty unless most rows give a type.
    private static Dictionary<string, ActType> TypesIn(Dictionary<string, long> rows, Header header, bool readsLetters)
    {
        long total = rows.Values.Sum();
        string[] usualLetters =
        [
            .. rows.Keys.Where(value => ActLetters.IsOne(value) && rows[value] > StrayShare * total),
        ];
        Dictionary<string, ActType> types = [];
        foreach (string value in rows.Keys)
        {
            ActType? type =
                readsLetters && ActLetters.IsOne(value)
                    ? ActLetters.TypeOf(value, [value, .. usualLetters], TableLanguages.Of(header))
                    : ActTypes.NamedIn(value);
            if (type is not null)
            {
                types[value] = type.Value;
            }
        }

        return types.Keys.Sum(value => rows[value]) >= UsualShare * total ? types : [];
    }

    [GeneratedRegex(
        "^((TYPE|NATURE|SOORT)(D|DE|DEL|OF|VAN)?)?(ACTE?|AKTE|EVENT|EVENEMENT|RECORD|GEBEURTENIS)(TYPE|SOORT)?$|^(TYPE|NATURE|SOORT|NMD|BMS|BMD)$"
    )]
    private static partial Regex TypeHeader();
}
