namespace Mortality.Pipeline.Tests;

/// <summary>
/// Small invented registers. Person <c>n</c> is born on day <c>n</c> of 1890, and dies aged 95 on 1 June 1985.
/// </summary>
internal static class Village
{
    public const string DeathsHeader = "id,surname,given_names,sex,birth_date,death_date\n";

    private static readonly string[] Surnames =
    [
        "Orvel",
        "Tassin",
        "Quérard",
        "Lumeau",
        "Brizac",
        "Fenouil",
        "Gaudrin",
        "Hespel",
        "Jouvance",
        "Kerloc",
        "Maviel",
    ];
    private static readonly string[] GivenNames =
    [
        "Aglaé",
        "Sidonie",
        "Zélie",
        "Philomène",
        "Octavie",
        "Léontine",
        "Berthe",
    ];

    public static IEnumerable<string> Names => Surnames.Concat(GivenNames);

    public static string Deaths(params IEnumerable<int> people) => DeathsHeader + string.Concat(people.Select(Death));

    public static string Death(int n) => $"d{n},{Person(n)},1985-06-01\n";

    public static string Births(params IEnumerable<int> people) =>
        "id,surname,given_names,sex,birth_date\n" + string.Concat(people.Select(n => $"b{n},{Person(n)}\n"));

    private static string Person(int n) =>
        $"{Surnames[n % Surnames.Length]},{GivenNames[n % GivenNames.Length]},F,{new DateOnly(1889, 12, 31).AddDays(n):O}";
}
