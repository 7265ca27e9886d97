namespace Mortality.Formats.Tests;

/// <summary>A small clean file of each format. Everyone in them is invented.</summary>
internal static class Samples
{
    public const string Deaths = """
        id,surname,given_names,sex,birth_date,birth_place,death_date
        d1,Brévanne,Zélie Marthe,F,1893-04-24,Besançon,1999-11-02
        d2,Lœuillard,Noël,M,1890-03,Nîmes,1991-01-15

        """;

    public const string Counts = """
        sex,age,birth_year,death_year,deaths
        F,90,1890,1980,4321.5
        M,90,1889,1980,1234
        F,110+,,1980,0.75

        """;

    public const string InseeCsv = """
        "nomprenom";"sexe";"datenaiss";"lieunaiss";"commnaiss";"paysnaiss";"datedeces";"lieudeces";"actedeces"
        "BREVANNE*ZELIE MARTHE/";"2";"18930424";"01304";"PONT-D'AIN";"";"19991102";"06088";"112"
        "QUEREL*NOEL/";"1";"19020000";"99131";"LIÈGE";"BELGIQUE";"20030600";"2A004";"14/R8"

        """;

    public const string Idl = """
        COUNTRY;IDL_ID;AGEYEARS;DAYSSINCEBD;AGEDAYS;SEX;BIRTH_DAY;BIRTH_MONTH;BIRTH_YEAR;DEATH_DAY;DEATH_MONTH;DEATH_YEAR;BIRTH_COUNTRY;BIRTH_LOCALITY;DEATH_COUNTRY;DEATH_LOCALITY;VALIDATION
        FRA;X1;106;192;38907;F;24;4;1893;2;11;1999;BEL;BE332;FRA;FRK26;YES

        """;

    public const string Lexis = """
        Nowhere, Total Population, Deaths (Lexis triangle)

         Year   Age   Cohort      Female        Male       Total
         1980    90     1890     4321.50     1000.25     5321.75
         1980    90     1889     4000.00      900.00     4900.00
         1980   110+       .        0.75        0.00        0.75

        """;

    public static string FixedWidth { get; } =
        $"{"BREVANNE*ZELIE MARTHE/", -80}21893042401304{"PONT-D'AIN", -60}1999110206088112\n"
        + $"{"QUEREL*NOEL/", -80}11902000099131{"LIÈGE", -30}{"BELGIQUE", -30}200306002A00414/R8\n";

    public static IReadOnlyList<string> All { get; } = [Deaths, Counts, InseeCsv, Idl, Lexis, FixedWidth];
}
