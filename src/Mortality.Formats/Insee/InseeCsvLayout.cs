using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Insee;

/// <summary>
/// The CSV edition: as published, as a spreadsheet saved it again, or with surname and given names in two columns.
/// </summary>
internal sealed class InseeCsvLayout(ColumnMap map) : HeadedLayout(map)
{
    private const string GivenNames = "prenoms";

    // The split-name layouts, among them the monthly files that cquest/insee_deces derives.
    private static readonly Dictionary<string, string> OtherNames = new Dictionary<string, string>
    {
        ["nom"] = "nomprenom",
        ["prenom"] = GivenNames,
        ["date_naissance"] = "datenaiss",
        ["code_lieu_naissance"] = "lieunaiss",
        ["lieu_naissance"] = "commnaiss",
        ["pays_naissance"] = "paysnaiss",
        ["date_deces"] = "datedeces",
        ["code_lieu_deces"] = "lieudeces",
        ["numero_acte_deces"] = "actedeces",
    }.ToDictionary(pair => Header.Key(pair.Key), pair => pair.Value);

    private readonly Column[] _columns =
    [
        .. InseeFields.Names.Select((name, field) => map.Take(name, InseeFields.RoleOf(field))),
    ];
    private readonly Column? _givenNames = map.HasAny(GivenNames) ? map.Take(GivenNames) : null;

    public InseeCsvLayout(Header header)
        : this(
            new ColumnMap(
                header,
                header.Has("nomprenom") ? null : name => OtherNames.GetValueOrDefault(Header.Key(name))
            )
        ) { }

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format =>
        _givenNames is null ? "INSEE deaths (CSV)" : "INSEE deaths (CSV, names in two columns)";

    // Everyday French headers alone do not make a file INSEE's: one with more columns is plain CSV, which reads them
    // all.
    public static bool Fits(Header header) =>
        header.Has("nomprenom", "datenaiss", "datedeces")
        || header.Has("nom", "datenaiss", "lieunaiss", "datedeces")
        || (header.Has([.. OtherNames.Keys]) && header.Names.Count(name => name.Length > 0) <= OtherNames.Count + 1);

    public override Row Read(Cells cells) => cells.Keep(InseeFields.Read(cells, _columns, _givenNames));
}
