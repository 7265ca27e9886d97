using System.Globalization;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Insee;

/// <summary>The nine fields of INSEE's "Fichier des personnes décédées", which both editions share.</summary>
internal static class InseeFields
{
    public const int Name = 0;
    public const int Sex = 1;
    public const int BirthDate = 2;
    public const int BirthPlaceCode = 3;
    public const int BirthPlace = 4;
    public const int BirthCountry = 5;
    public const int DeathDate = 6;
    public const int DeathPlaceCode = 7;
    public const int ActNumber = 8;

    public static IReadOnlyList<string> Names { get; } =
    ["nomprenom", "sexe", "datenaiss", "lieunaiss", "commnaiss", "paysnaiss", "datedeces", "lieudeces", "actedeces"];

    /// <summary>In characters, not bytes.</summary>
    public static ReadOnlySpan<int> Widths => [80, 1, 8, 5, 30, 30, 8, 5, 9];

    public static string[] Of(DeathRecord death) =>
        [
            $"{death.Surname}*{death.GivenNames}/",
            death.Sex switch
            {
                Domain.Sex.Male => "1",
                Domain.Sex.Female => "2",
                _ => "",
            },
            Digits(death.BirthDate),
            death.BirthPlace.Code ?? "",
            death.BirthPlace.Label ?? "",
            death.BirthPlace.Country ?? "",
            Digits(death.DeathDate),
            death.DeathPlace.Code ?? "",
            death.ActNumber ?? "",
        ];

    public static ColumnRole RoleOf(int field) => field is BirthDate or DeathDate ? ColumnRole.Date : ColumnRole.Other;

    /// <param name="columns">Where the file has each of the nine fields.</param>
    /// <param name="givenNames">In the layouts that give them apart from the surname.</param>
    public static DeathRecord Read(Cells cells, Column[] columns, Column? givenNames = null)
    {
        // SURNAME*GIVEN NAMES/, of which a long name loses the end.
        ReadOnlySpan<char> name = cells[columns[Name]].TrimEnd('/');
        int star = name.IndexOf('*');
        if (star < 0 && !name.IsEmpty && givenNames is null)
        {
            cells.Report(
                $"{columns[Name].Name} has no * between surname and given names; all of it is taken as the surname"
            );
        }

        return new DeathRecord
        {
            Line = cells.Line,
            Surname = NullIfBlank(star < 0 ? name : name[..star]),
            GivenNames =
                givenNames is { } apart ? WithoutCommas(NullIfBlank(cells[apart].TrimEnd('/')))
                : star < 0 ? null
                : NullIfBlank(name[(star + 1)..]),
            Sex = cells.Sex(columns[Sex]),
            BirthDate = cells.Date(columns[BirthDate]),
            BirthPlace = new Place(
                Label(cells.Text(columns[BirthPlace])),
                Code(cells.Text(columns[BirthPlaceCode])),
                Country(cells.Text(columns[BirthCountry]))
            ),
            DeathDate = cells.Date(columns[DeathDate]),
            DeathPlace = new Place(Code: Code(cells.Text(columns[DeathPlaceCode]))),
            ActNumber = cells.Text(columns[ActNumber]),
        };
    }

    /// <summary>Republishers put commas between the given names.</summary>
    public static string? WithoutCommas(string? names) =>
        names?.Replace(", ", " ", StringComparison.Ordinal).Replace(',', ' ').Trim();

    // What data.gouv.fr writes where INSEE has a blank.
    private static string? Country(string? country) =>
        country is "FRANCE OU ANCIENS TERRITOIRES FRANCAIS" ? null : country;

    private static string? NullIfBlank(ReadOnlySpan<char> text) => text.IsWhiteSpace() ? null : text.Trim().ToString();

    // Two people of unknown birthplace must not agree on it.
    private static string? Label(string? label) =>
        label is "COMMUNE FICTIVE" or "COMMUNE INCONNUE" or "INCONNUE" || !label.AsSpan().ContainsAnyExcept(".-")
            ? null
            : label;

    // A spreadsheet turns 01004 into 1004. 00000 is an unknown place.
    public static string? Code(string? code) =>
        code.AsSpan() switch
        {
            var digits when !digits.ContainsAnyExcept('0') => null,
            { Length: 4 } digits when !digits.ContainsAnyExceptInRange('0', '9') => "0" + code,
            _ => code,
        };

    // A range keeps only the leading parts that its two ends share.
    private static string Digits(PartialDate date)
    {
        if (!date.IsKnown || date.Earliest.Year != date.Latest.Year)
        {
            return "00000000";
        }

        int month = date.Earliest.Month == date.Latest.Month ? date.Earliest.Month : 0;
        int day = date.IsExact ? date.Earliest.Day : 0;
        return string.Create(CultureInfo.InvariantCulture, $"{date.Earliest.Year:0000}{month:00}{day:00}");
    }
}
