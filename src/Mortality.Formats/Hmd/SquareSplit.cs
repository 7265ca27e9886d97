using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Hmd;

/// <summary>Shares the deaths of one age in one year between the two cohorts that had that age.</summary>
internal static class SquareSplit
{
    public const string Note =
        "Deaths by age and year (squares) were split into Lexis triangles, so their birth years are estimates: "
        + "in halves below age 80, and from 80 by HMD's regression for cohorts of equal size.";

    private const int FirstModelledAge = 80;

    // The regression asks for the year's infant mortality, which a table of the old does not give. A tenfold error
    // moves a share by under 0.03.
    private const double InfantMortality = 0.01;

    // HMD Methods Protocol, version 6: the terms for ages 80-84 to 100 and over.
    private static readonly Regression Women = new(
        0.4710,
        0.1025,
        -0.0237,
        -0.0112,
        [-0.0231, -0.0187, -0.0112, -0.0014, 0.0190]
    );
    private static readonly Regression Men = new(
        0.4838,
        0.0728,
        -0.0352,
        -0.0088,
        [-0.0216, -0.0160, -0.0083, 0.0039, 0.0313]
    );

    /// <summary>A square gives its two triangles, and any other cell is kept whole.</summary>
    public static DeathCount[] Counts(int line, Sex sex, LexisCell cell, double deaths) =>
        cell is { IsSquare: true, DeathYear: { } year }
            ? Triangles(line, sex, cell.Ages.First, year, deaths)
            : [cell.Count(line, sex, deaths)];

    /// <summary>The lower triangle, then the upper.</summary>
    public static DeathCount[] Triangles(int line, Sex sex, int age, int year, double deaths)
    {
        double lower = Rounded(
            deaths * (age < FirstModelledAge ? 0.5 : (sex == Sex.Female ? Women : Men).LowerShare(age, year))
        );
        return
        [
            LexisCell.Lower(age, year).Count(line, sex, lower),
            LexisCell.Upper(age, year).Count(line, sex, Math.Max(0, Rounded(deaths - lower))),
        ];
    }

    /// <summary>Drops the binary noise that a share would otherwise print with.</summary>
    public static double Rounded(double deaths) => Math.Round(deaths, 8);

    private sealed record Regression(
        double Intercept,
        double In1918,
        double In1919,
        double PerLogInfantMortality,
        double[] ByAgeGroup
    )
    {
        public double LowerShare(int age, int year) =>
            Intercept
            + ByAgeGroup[Math.Min((age - FirstModelledAge) / 5, ByAgeGroup.Length - 1)]
            + (year == 1918 ? In1918 : 0)
            + (year == 1919 ? In1919 : 0)
            + (PerLogInfantMortality * Math.Log(InfantMortality));
    }
}
