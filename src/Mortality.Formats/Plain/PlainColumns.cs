using Mortality.Domain.Documents;

namespace Mortality.Formats.Plain;

/// <summary>
/// The columns of plain CSV, in the order in which they are written. Outside scripts rely on the names.
/// </summary>
internal static class PlainColumns
{
    private static readonly string[] Deaths =
    [
        "id",
        "surname",
        "given_names",
        "sex",
        "birth_date",
        "birth_place",
        "birth_place_code",
        "father_name",
        "mother_name",
        "spouse_name",
        "death_date",
        "death_place",
        "death_place_code",
        "act_number",
        "national_number",
        "birth_country",
        "death_country",
        "age",
        "age_days",
        "validated",
        "population",
        "entry_date",
        "last_seen_date",
        "burial_date",
        "claimed_baptism_date",
    ];

    private static readonly string[] Births =
    [
        "id",
        "surname",
        "given_names",
        "sex",
        "birth_date",
        "birth_place",
        "birth_place_code",
        "father_name",
        "mother_name",
        "baptism_date",
        "registration_date",
        "birth_country",
        "noted_death_date",
    ];

    private static readonly string[] Evidence =
    [
        "id",
        "kind",
        "date",
        "surname",
        "given_names",
        "sex",
        "age",
        "birth_date",
        "place",
        "father_name",
        "mother_name",
        "spouse_name",
        "place_code",
        "country",
        "birth_place",
        "birth_place_code",
        "birth_country",
    ];

    private static readonly string[] Counts = ["sex", "age", "birth_year", "death_year", "deaths"];

    public static IReadOnlyList<string> RateFigures { get; } =
    ["rate", "exposure", "deaths", "population_size", "qx", "ax", "lx", "dx", "person_years", "tx", "ex"];

    private static string[] Rates { get; } = ["year", "age", "sex", .. RateFigures, "basis", "birth_year"];

    public static IReadOnlyList<string> All { get; } =
    [.. Deaths.Union(Births).Union(Evidence).Union(Counts).Union(Rates)];

    public static IReadOnlyList<string> Of(RecordKind kind) =>
        kind switch
        {
            RecordKind.Deaths => Deaths,
            RecordKind.Births => Births,
            RecordKind.Evidence => Evidence,
            RecordKind.Counts => Counts,
            RecordKind.Rates => Rates,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
