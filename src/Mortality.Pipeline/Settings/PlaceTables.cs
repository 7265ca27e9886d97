using Mortality.Formats;
using Mortality.Formats.Values;
using Mortality.Linkage.Places;
using Mortality.Review.Requests.Places;

namespace Mortality.Pipeline.Settings;

/// <summary>
/// Reads the tables of the config folder that are about places, with INSEE's headings or English ones.
/// </summary>
internal static class PlaceTables
{
    /// <summary>For linkage, which only needs to know what was ever one place.</summary>
    public static CommuneChanges Changes(string path) =>
        new(
            ChangeRows(path)
                .Select(row => new CommuneChange(Old(row).Code, Old(row).Name, New(row).Code, New(row).Name))
        );

    public static List<CommuneEvent> Events(string path)
    {
        List<NamedRow> rows = ChangeRows(path);

        // A spreadsheet may have rewritten the dates, all in one order.
        DateOrder order = rows.Select(row => DateText.OrderShownBy(DateOf(row) ?? ""))
            .FirstOrDefault(shown => shown is not null)
            ?? DateOrder.DayFirst;
        return [.. rows.Where(MovesRegisters).Select(row => new CommuneEvent(Date(row, order), Old(row), New(row)))];
    }

    public static Dictionary<string, string> Names(string path)
    {
        Dictionary<string, string> names = [];

        // A delegated commune may share its code with the commune of which it is a part.
        foreach (
            NamedRow row in NamedTable
                .Read(path, ["COM", "LIBELLE"], ["code", "name"])
                .OrderBy(row => IsPart(row["TYPECOM"]))
        )
        {
            names.TryAdd(Code(row["COM"] ?? row.Required("code")), row["LIBELLE"] ?? row.Required("name"));
        }

        return names;
    }

    public static ArchiveLinks Archives(string path)
    {
        Dictionary<string, ArchiveLink> links = [];
        foreach (NamedRow row in NamedTable.Read(path, ["code", "url"]))
        {
            string written = row.Required("code").ToUpperInvariant();
            string code = written.Length <= 3 ? written.PadLeft(2, '0') : Code(written);
            if (
                !Uri.TryCreate(row.Required("url"), UriKind.Absolute, out Uri? address)
                || address.Scheme is not ("http" or "https")
            )
            {
                throw row.Fault("url must start with https:// or http://");
            }

            if (!links.TryAdd(code, new ArchiveLink(row["name"], address)))
            {
                throw row.Fault($"the code {code} has a link already");
            }
        }

        return new ArchiveLinks(links);
    }

    // A commune that was made from parts of others may have no predecessor.
    private static List<NamedRow> ChangeRows(string path) =>
        NamedTable
            .Read(path, ["COM_AV", "COM_AP"], ["old_code", "new_code"])
            .FindAll(row => (row["COM_AV"] ?? row["old_code"] ?? row["LIBELLE_AV"] ?? row["old_name"]) is not null);

    private static CommuneName Old(NamedRow row) =>
        new(Code(row["COM_AV"] ?? row.Required("old_code")), row["LIBELLE_AV"] ?? row["old_name"]);

    private static CommuneName New(NamedRow row) =>
        new(Code(row["COM_AP"] ?? row.Required("new_code")), row["LIBELLE_AP"] ?? row["new_name"]);

    // A delegated or associated commune is reached through the commune of which it is a part.
    private static bool MovesRegisters(NamedRow row) =>
        !IsPart(row["TYPECOM_AV"] ?? row["old_type"]) && !IsPart(row["TYPECOM_AP"] ?? row["new_type"]);

    private static bool IsPart(string? type) => type?.ToUpperInvariant() is "COMD" or "COMA";

    private static string? DateOf(NamedRow row) => row["DATE_EFF"] ?? row["date"];

    private static DateOnly? Date(NamedRow row, DateOrder order)
    {
        if (DateOf(row) is not { } text)
        {
            return null;
        }

        return DateText.Read(text, order) is { Problem: null, Date: { IsKnown: true } date }
            ? date.Earliest
            : throw row.Fault($"'{text}' is not a date such as 1973-01-01");
    }

    // Spreadsheets drop the leading zero.
    private static string Code(string written) => written.ToUpperInvariant().PadLeft(5, '0');
}
