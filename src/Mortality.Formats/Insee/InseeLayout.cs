using System.Globalization;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Insee;

/// <summary>The nine fields of INSEE's "Fichier des personnes décédées", which both editions share.</summary>
internal static class InseeLayout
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

    public static IReadOnlyList<string> Columns { get; } =
        ["nomprenom", "sexe", "datenaiss", "lieunaiss", "commnaiss", "paysnaiss", "datedeces", "lieudeces", "actedeces"];

    /// <summary>In characters, not bytes.</summary>
    public static ReadOnlySpan<int> Widths => [80, 1, 8, 5, 30, 30, 8, 5, 9];

    public static string[] Fields(DeathRecord death) =>
    [
        $"{death.Surname}*{death.GivenNames}/",
        death.Sex switch { Domain.Sex.Male => "1", Domain.Sex.Female => "2", _ => "" },
        Digits(death.BirthDate),
        death.BirthPlace.Code ?? "",
        death.BirthPlace.Label ?? "",
        death.BirthPlace.Country ?? "",
        Digits(death.DeathDate),
        death.DeathPlace.Code ?? "",
        death.ActNumber ?? "",
    ];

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
