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
        "opposed",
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

    // These are read, and never written: parts of the columns above, and the two sides of a marriage.
    private static readonly string[] NameParts =
    [
        "name",
        "given_names",
        "patronymic",
        "prefix",
        "surname",
        "maiden_name",
    ];
    private static readonly string[] DateParts = ["date", "day", "month", "year"];
    private static readonly string[] PlaceParts = ["place", "place_code", "country"];

    private static readonly string[] Person =
    [
        "sex",
        "age",
        .. NameParts,
        .. Each(["father_", "mother_"], NameParts),
        .. Each(["birth_"], [.. DateParts, .. PlaceParts]),
    ];

    private static readonly string[] InParts =
    [
        .. Each(["", "groom_", "bride_"], Person),
        .. Each(["spouse_"], NameParts),
        .. Each(["", "death_", "baptism_", "burial_", "registration_", "marriage_"], DateParts),
        .. Each(["baptism_", "burial_", "marriage_"], PlaceParts),
        "age_reached",
        "age_in_months",
        "age_in_weeks",
        "age_in_days",
        "age_unit",
        "birth_date_text",
        "death_date_text",
    ];

    public static IReadOnlyList<string> RateFigures { get; } =
    ["rate", "exposure", "deaths", "population_size", "qx", "ax", "lx", "dx", "person_years", "tx", "ex"];

    private static string[] Rates { get; } = ["year", "age", "sex", .. RateFigures, "basis", "birth_year"];

    /// <summary>Those that some kind of file is written with.</summary>
    public static IReadOnlyList<string> Whole { get; } =
    [.. Deaths.Union(Births).Union(Evidence).Union(Counts).Union(Rates)];

    public static IReadOnlySet<string> All { get; } = Whole.Concat(InParts).ToHashSet();

    public static IReadOnlyList<string> PartsOfAName => NameParts;

    public static IReadOnlyList<string> PartsOfADate => DateParts;

    public static IReadOnlyList<string> PartsOfAPlace => PlaceParts;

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

    private static IEnumerable<string> Each(string[] stems, string[] parts) =>
        stems.SelectMany(_ => parts, (stem, part) => stem + part);
}
