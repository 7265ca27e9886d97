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

    // data.gouv.fr's consolidated file has these in place of some of the above.
    private static readonly Dictionary<string, string> Consolidated = new Dictionary<string, string>
    {
        ["code_insee_naissance"] = "lieunaiss",
        ["commune_naissance"] = "commnaiss",
        ["code_insee_deces"] = "lieudeces",
    }.ToDictionary(pair => Header.Key(pair.Key), pair => pair.Value);

    private readonly Column _opposed = map.Take("opposition");

    private readonly Column[] _columns =
    [
        .. InseeFields.Names.Select((name, field) => map.Take(name, InseeFields.RoleOf(field))),
    ];
    private readonly Column? _givenNames = map.HasAny(GivenNames) ? map.Take(GivenNames) : null;

    public InseeCsvLayout(Header header)
        : this(
            new ColumnMap(
                header,
                header.Has("nomprenom")
                    ? null
                    : name =>
                        OtherNames.GetValueOrDefault(Header.Key(name))
                        ?? Consolidated.GetValueOrDefault(Header.Key(name))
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
        || header.Has([
            .. Consolidated.Keys,
            "nom",
            "prenoms",
            "date_naissance",
            "date_deces",
            "numero_acte_deces",
            "fichier_origine",
        ])
        || (header.Has([.. OtherNames.Keys]) && header.Names.Count(name => name.Length > 0) <= OtherNames.Count + 1);

    public override Row Read(Cells cells)
    {
        DeathRecord death = InseeFields.Read(cells, _columns, _givenNames);
        return cells.Keep(cells.IsTrue(_opposed, otherwise: "not opposed") ? death with { IsOpposed = true } : death);
    }
}
