using CsCheck;
using Mortality.Domain;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Hmd;

/// <summary>A small invented file of each demographic database, and ways to look at what was read.</summary>
internal static class Demography
{
    public const string Squares = """
        Nowhere, Total Population, Deaths (period 1x1)

         Year   Age    Female      Male     Total
         1980    79    300.00    101.00    401.00
         1980   100   1000.00    100.00   1100.00
         1980   110+     0.75      0.00      0.75

        """;

    public const string Rates = """
        Nowhere, Total Population, Death rates (period 1x1)

         Year   Age     Female       Male      Total
         1980   109   0.612345   1.250000   0.700000
         1980   110+  0.750000          .   0.750000

        """;

    public const string LifeTable = """
        Nowhere, Total Population, Life tables (cohort 1x1), Females

         Year   Age       mx       qx    ax    lx   dx    Lx    Tx    ex
         1880   109  0.66667  0.50000  0.45    40   20    30    55  1.38
         1880   110+ 0.80000  1.00000  1.25    20   20    25    25  1.25

        """;

    public const string InputHeader =
        "PopName,Area,Year,YearReg,YearInterval,Sex,Age,AgeInterval,Lexis,RefCode,Access,Deaths,NoteCode1,NoteCode2,NoteCode3,LDB\n";

    public const string Input =
        InputHeader
        + """
            NWH,01,1980,1980,1,f,104,1,TU,7,O,31,.,.,.,1
            NWH,01,1980,1980,1,f,105,1,TL,,O,12.5,.,.,.,1
            NWH,01,1980,1980,1,f,105,+,TU,7,O,40,.,.,.,1
            NWH,01,1980,1980,1,f,TOT,.,.,7,O,83.5,.,.,.,1

            """;

    public const string Triangles = """
        Year, Age,Triangle,Cohort, Population,  Deaths
        1980,  90,   1,     1890,      900,         81
        1980,  90,   2,     1889,      800,         77
        1981,  90,   2,     1890,      819,          .

        """;

    public const string IdlComplete = """
        "IDNUMBER";"AGEYEARS";"DAYSSINCEBD";"AGEDAYS";"SEX";"BCOUNTRY";"BREGION";"DCOUNTRY";"DREGION";"BDATE";"DDATE";"VALIDATION";"VALIDATIONTYPE";"NOTE"
        X1;106;212;38927;F;BEL;.;CAN;CA-QC;04/04/1893;02/11/1999;Yes;exhaustive;.
        X2;110;300;40477;M;USA;.;USA;.;1890;2001;sample out;sample;.

        """;

    public static ReadOptions Named(string name) => new() { FileName = name };

    public static string Untitled(string table) => table[table.IndexOf(" Year", StringComparison.Ordinal)..];

    public static List<(string Sex, int Age, bool Open, int? Born, int Died, double Deaths)> Counts(
        this Extract read
    ) =>
        [
            .. read
                .Records.Cast<DeathCount>()
                .Select(count =>
                    (count.Sex.Code(), count.Age, count.IsOpenAge, count.BirthYear, count.DeathYear.Value, count.Deaths)
                ),
        ];

    public static Gen<DeathCount> AnyTriangle { get; } =
        Gen.Select(
            Gen.Bool,
            Gen.Int[0, 130],
            Gen.Int[1816, 2020],
            Gen.Int[0, 1],
            Gen.Int[0, 999_999],
            (female, age, year, upper, cents) =>
                new DeathCount
                {
                    Sex = female ? Sex.Female : Sex.Male,
                    Age = age,
                    BirthYear = year - age - upper,
                    DeathYear = year,
                    Deaths = cents / 100.0,
                }
        );
}
