using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>The columns that deaths, births and evidence share.</summary>
internal sealed class PersonColumns
{
    /// <param name="stem">Of each column's name, for one side of a marriage.</param>
    public PersonColumns(ColumnMap map, string stem = "")
    {
        // A bare "name" is the surname only beside given names. Alone it holds both, in an order that nothing tells.
        if (map.HasAny($"{stem}given_names"))
        {
            map.Reinterpret($"{stem}name", $"{stem}surname");
        }

        Column surname = SurnameColumns.Take(map, stem, map.Take($"{stem}surname"));
        Column given = map.Take($"{stem}given_names");
        bool isMapped = map.IsMappedInParts($"{stem}surname") || map.IsMappedInParts($"{stem}given_names");
        Column patronymic = isMapped ? Column.Absent : map.Take($"{stem}patronymic");

        // A patronymic stands in for a surname where there is none, and otherwise follows the given names.
        Column withPatronymic = Parts.Joined(given, patronymic);
        SurnameColumn = Parts.Either(surname, patronymic);
        GivenNames =
            !patronymic.IsPresent || !surname.IsPresent
                ? given
                : given with
                {
                    Index = withPatronymic.Index,
                    Compose = fields =>
                        Parts.Text(Parts.Text(surname, fields).Length > 0 ? withPatronymic : given, fields),
                };
        Id = map.Take("id");
        Sex = map.Take($"{stem}sex");
        BirthDate = Parts.Either(map.Take($"{stem}birth_date_text"), map.TakeDate($"{stem}birth_date"));
        BirthPlace = new PlaceColumns(map, $"{stem}birth_");
        Father = FullName(map, $"{stem}father_");
        Mother = FullName(map, $"{stem}mother_");
    }

    public Column Id { get; }

    public Column SurnameColumn { get; }

    public Column GivenNames { get; }

    public Column Sex { get; }

    public Column BirthDate { get; }

    public PlaceColumns BirthPlace { get; }

    public Column Father { get; }

    public Column Mother { get; }

    /// <summary>
    /// A relative's name, whole or from its parts. Beside given names, "Nom du père" is only the surname.
    /// </summary>
    public static Column FullName(ColumnMap map, string stem)
    {
        Column whole = map.Take($"{stem}name");
        if (
            map.IsMappedInParts($"{stem}name")
            || !map.HasAny($"{stem}given_names", $"{stem}surname", $"{stem}maiden_name", $"{stem}patronymic")
        )
        {
            return whole;
        }

        bool hasSurname = map.HasAny($"{stem}surname");
        Column joined = Parts.Joined(
            map.Take($"{stem}given_names"),
            map.Take($"{stem}patronymic"),
            SurnameColumns.Take(map, stem, hasSurname ? map.Take($"{stem}surname") : whole)
        );
        if (!hasSurname)
        {
            return joined;
        }

        return map.HasAny($"{stem}given_names") ? Parts.Either(joined, whole) : Parts.Either(whole, joined);
    }

    /// <summary>A table of one person to a row may call the spouse a husband or a wife.</summary>
    public static Column Spouse(ColumnMap map) =>
        Parts.Either(FullName(map, "spouse_"), Parts.Either(FullName(map, "groom_"), FullName(map, "bride_")));

    /// <summary>NA is R's blank, but beside given names it is a surname.</summary>
    public string? Surname(Cells cells) =>
        cells[SurnameColumn] is "NA" && cells.Text(GivenNames) is not null ? "NA" : cells.Text(SurnameColumn);

    /// <summary>All but what is particular to a kind of document.</summary>
    public EvidenceRecord Sighted(Cells cells) =>
        new()
        {
            Line = cells.Line,
            Id = cells.Text(Id),
            Surname = Surname(cells),
            GivenNames = cells.Text(GivenNames),
            Sex = cells.Sex(Sex),
            BirthDate = cells.Date(BirthDate),
            BirthPlace = BirthPlace.Read(cells),
            FatherName = cells.Text(Father),
            MotherName = cells.Text(Mother),
        };
}
