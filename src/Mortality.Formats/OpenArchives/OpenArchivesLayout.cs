using Mortality.Domain.Documents;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.OpenArchives;

/// <summary>
/// The CSV exports of Open Archives, which gathers the Dutch and Flemish indexes. Each row says what its event is, and
/// is then read as a plain table of that type would be.
/// </summary>
internal sealed class OpenArchivesLayout : MixedActsLayout
{
    private const string TypeHeader = "EVENT_TYPE";

    private OpenArchivesLayout(Dictionary<ActType, PlainLayout> layouts, ColumnMap map)
        : base(layouts, map, map.Take(TypeHeader)) { }

    public override string Format => "Open Archives export";

    public override TableLanguage Language => TableLanguage.Dutch;

    public static bool Fits(Header header) =>
        header.Has(TypeHeader, "EVENT_YEAR") && (header.Has("PR_NAME_SURN") || header.Has("GROOM_NAME_SURN"));

    /// <summary>The kind is the one wanted if the file has such an event, and otherwise that of its first.</summary>
    public static Layout For(Header header, TextSource source, RecordKind? wanted)
    {
        Column column = new ColumnMap(header).Take(TypeHeader);
        ActType? first = null;
        using RowCursor cursor = header.Open(source);
        while ((first is null || first.Value.Kind() != (wanted ?? first.Value.Kind())) && cursor.Read())
        {
            ActType? type = cursor.Fault is null ? ActTypes.NamedIn(column.TextIn(cursor.Fields).ToString()) : null;
            first = type?.Kind() == wanted ? type ?? first : first ?? type;
        }

        ActType found = first
            ?? throw new UnreadableFileException(
                $"no row of the Open Archives export has a birth, a baptism, a marriage, "
                    + $"a death or a burial as its {TypeHeader}"
            );
        ColumnMap map = MapOf(header, found);
        Dictionary<ActType, PlainLayout> layouts = Enum.GetValues<ActType>()
            .Where(type => type.Kind() == found.Kind())
            .ToDictionary(type => type, type => LayoutOf(type, type == found ? map : MapOf(header, type)));
        return new OpenArchivesLayout(layouts, map);
    }

    // A divorce has a groom and a bride as well, and is no marriage.
    protected override ActType? TypeOf(ReadOnlySpan<char> text) => ActTypes.NamedIn(text.ToString());

    private static ColumnMap MapOf(Header header, ActType type)
    {
        string stem = type switch
        {
            ActType.Births => "birth_",
            ActType.Baptisms => "baptism_",
            ActType.Deaths => "death_",
            ActType.Burials => "burial_",
            _ => "",
        };
        string place = type.Kind() switch
        {
            RecordKind.Births => "birth_place",
            RecordKind.Deaths => "death_place",
            _ => "place",
        };
        return new ColumnMap(header, name => name.ToUpperInvariant() switch
            {
                "EVENT_DAY" => $"{stem}day",
                "EVENT_MONTH" => $"{stem}month",
                "EVENT_YEAR" => $"{stem}year",
                "EVENT_PLACE" => place,
                "SOURCE_DATE_DAY" when type == ActType.Births => "registration_day",
                "SOURCE_DATE_MONTH" when type == ActType.Births => "registration_month",
                "SOURCE_DATE_YEAR" when type == ActType.Births => "registration_year",
                "SOURCE_RECORD_GUID" => "id",
                "SOURCEREFERENCE_DOCUMENTNUMBER" => "act_number",

                // The event's own columns give these.
                "PR_BIR_DAY" or "PR_BIR_MONTH" or "PR_BIR_YEAR" when type == ActType.Births => null,
                "PR_BIR_PLACE" when type.Kind() == RecordKind.Births => null,
                _ when name.StartsWith("EVENT_", StringComparison.OrdinalIgnoreCase)
                        || name.StartsWith("PR_DEA", StringComparison.OrdinalIgnoreCase) => null,
                _ => HeaderWords.ColumnOf(name),
            });
    }

    private static PlainLayout LayoutOf(ActType type, ColumnMap map) =>
        type.Kind() switch
        {
            RecordKind.Births => new PlainBirths(map),
            RecordKind.Deaths => new PlainDeaths(map),
            _ when PlainMarriages.Fits(map) => new PlainMarriages(map),
            _ => new PlainEvidence(map, type == ActType.Marriages ? "marriage" : null),
        };
}
