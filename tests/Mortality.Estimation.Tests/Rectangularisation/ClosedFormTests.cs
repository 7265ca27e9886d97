using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Mortality.Estimation.Rectangularisation;
using static Mortality.Estimation.Tests.Rectangularisation.Curves;

namespace Mortality.Estimation.Tests.Rectangularisation;

/// <summary>
/// With z = exp(b (x - M)), Gompertz survival is exp(z0 - z). A chord one year long misplaces an age by at most
/// |S''/S'| / 8, which is b |1 - z| / 8, or mu / 8 for an exponential. Spreading deaths evenly within years adds up to
/// 1/6 to a variance.
/// </summary>
public class ClosedFormTests
{
    private const double Hazard = 0.02;

    private static readonly double Z0 = Math.Exp(-Slope * Mode);
    private static readonly double E0 = Area(Z0);
    private static readonly SurvivalIndicators OfGompertz = Indicators(Gompertz);

    [Theory]
    [InlineData(30)]
    [InlineData(110)]
    public void An_exponential_curve_gives_its_closed_forms_wherever_the_open_group_starts(int openAge)
    {
        SurvivalIndicators of = Indicators(age => Math.Exp(-Hazard * age), openAge: openAge);

        // Chords in the open group are 5 years long here: 5 * 5 * mu / 8 years of age, and a thousandth of an area.
        const double Years = 0.07;
        Near(1 / Hazard, of.E0, 0.01);
        Near((1 - Math.Exp(-100 * Hazard)) / (100 * Hazard), of.FixedRectangle, 0.001);
        Near(0.999 / Math.Log(1000), of.MovingRectangle, 0.0002);
        Near(Math.Log(3) / Hazard, of.Iqr.Width, Years);
        Near(1 / Hazard, of.StandardDeviation, Years);
        Near(1 / Hazard, of.StandardDeviationInTopQuartile, Years);
        Near(1 / Hazard, of.KeyfitzNumerator, Years);
        Near(1, of.CoefficientOfVariation, 0.001);
        Near(1, of.KeyfitzH, 0.001);
        Near(0.5, of.Gini, 0.001);
        Assert.All(SurvivalIndicators.CentileRanks, rank =>
            Near(65 - (Math.Log(1 - (rank / 100)) / Hazard), of.CentileAfter65(rank), Years)
        );
        foreach ((double share, AgeSpan span, AgeSpan? from10) in Family(of))
        {
            Assert.Equal(0, span.From);
            Near(-Math.Log(1 - share) / Hazard, span.Width, Years);
            if (share < Math.Exp(-10 * Hazard))
            {
                Assert.Equal(10, from10?.From);
                Near(-Math.Log(1 - (share * Math.Exp(10 * Hazard))) / Hazard, from10?.Width, Years);
            }
        }

        Assert.Null(of.C90From10);
        Assert.Null(of.ModalAge);
        Assert.Null(of.ProlateIndex);
        Assert.Equal(["interval_undefined", "wide_open_age", "no_adult_mode"], of.Codes());
    }

    [Fact]
    public void Gompertz_areas_are_exponential_integrals()
    {
        Near(E0, OfGompertz.E0, 0.001);
        Near((E0 - Area(Z(100))) / 100, OfGompertz.FixedRectangle, 1e-5);
        Near((E0 - Area(Z(AgeAt(0.001)))) / AgeAt(0.001), OfGompertz.MovingRectangle, 0.74 / 8 / 100);
        Near(1 - (Math.Exp(Z0) * Area(2 * Z0) / E0), OfGompertz.Gini, 1e-4);

        // Chords add b / 12 to the integral of -S ln S.
        Near((1 / Slope) - (Z0 * E0), OfGompertz.KeyfitzNumerator, 0.01);
        Near((1 / (Slope * E0)) - Z0, OfGompertz.KeyfitzH, 0.01 / E0);
        Assert.Empty(OfGompertz.Warnings);
    }

    [Fact]
    public void Gompertz_quantiles_invert_the_curve()
    {
        Near(AgeAt(0.75), OfGompertz.Iqr.From, 0.01);
        Near(AgeAt(0.25), OfGompertz.Iqr.To, 0.01);
        foreach (double rank in SurvivalIndicators.CentileRanks)
        {
            double age = AgeAt(Gompertz(65) * (1 - (rank / 100)));
            Near(age, OfGompertz.CentileAfter65(rank), Slope * (1 + Z(age)) / 8);
        }
    }

    [Fact]
    public void Gompertz_standard_deviations_are_integrals_of_the_curve()
    {
        double deviation = RootMeanSquare(0, E0);
        double quartile = AgeAt(0.25);
        double inTopQuartile = RootMeanSquare(quartile, quartile + (Area(Z(quartile)) / 0.25));

        Near(deviation, OfGompertz.StandardDeviation, 0.007);
        Near(deviation / E0, OfGompertz.CoefficientOfVariation, 1e-4);
        Near(inTopQuartile, OfGompertz.StandardDeviationInTopQuartile, 1 / (12 * inTopQuartile));

        // It also inherits about half the error of the mode.
        Near(
            RootMeanSquare(Mode, Mode),
            OfGompertz.StandardDeviationAboveMode,
            (1 / (12 * RootMeanSquare(Mode, Mode))) + (0.05 / 2)
        );
    }

    [Fact]
    public void Gompertz_slopes_peak_where_z_is_one_or_a_power_of_the_golden_ratio()
    {
        double corner = (3 - Math.Sqrt(5)) / 2;
        double plateau = (3 + Math.Sqrt(5)) / 2;
        double fall = Math.Exp(Z0 - corner) - Math.Exp(Z0 - plateau);
        double run = Math.Log(plateau / corner) / Slope / E0;

        // The cubic's error is of the fourth order in b times the window: under 1% of a height.
        Near(Mode, OfGompertz.ModalAge, 0.05);
        Near(1, OfGompertz.FastestDecline / (Slope * Math.Exp(Z0 - 1)), 0.002);
        Near(1, OfGompertz.SharpestCorner / Bend(corner), 0.01);
        Near(1, OfGompertz.QuickestPlateau / Bend(plateau), 0.01);
        Near(Mode + (Math.Log(corner) / Slope), OfGompertz.SharpestCornerAge, 0.1);
        Near(Mode + (Math.Log(plateau) / Slope), OfGompertz.QuickestPlateauAge, 0.1);
        Near(fall / double.Hypot(fall, run), OfGompertz.ProlateIndex, 0.0005);

        static double Bend(double z) => Slope * Slope * z * Math.Abs(1 - z) * Math.Exp(Z0 - z);
    }

    [Fact]
    public void Gompertz_shortest_intervals_have_equal_densities_at_their_ends()
    {
        foreach ((double share, AgeSpan span, AgeSpan? from10) in Family(OfGompertz))
        {
            double width = Brent.FindRoot(
                years => Gompertz(Start(years)) - Gompertz(Start(years) + years) - share,
                0.1,
                80
            );
            Near(width, span.Width, 0.03);

            // One end sits on a birthday, so the pair may slide by half a year.
            Near(Start(width), span.From, 0.5);
            Assert.Equal(span, from10);
        }

        static double Start(double width) => Mode + (Math.Log(Slope * width / (Math.Exp(Slope * width) - 1)) / Slope);
    }

    private static (double Share, AgeSpan Span, AgeSpan? From10)[] Family(SurvivalIndicators of) =>
        [
            (0.1, of.C10, of.C10From10),
            (0.25, of.C25, of.C25From10),
            (0.5, of.C50, of.C50From10),
            (0.9, of.C90, of.C90From10),
        ];

    private static double Z(double age) => Math.Exp(Slope * (age - Mode));

    private static double AgeAt(double survival) => Mode + (Math.Log(Z0 - Math.Log(survival)) / Slope);

    /// <summary>Under the curve, from the age with this z on.</summary>
    private static double Area(double z) => Math.Exp(Z0) * SpecialFunctions.ExponentialIntegral(z, 1) / Slope;

    private static double RootMeanSquare(double fromAge, double about) =>
        Math.Sqrt(
            Integrate.GaussLegendre(age => Math.Pow(age - about, 2) * Slope * Z(age) * Gompertz(age), fromAge, 130, 128)
                / Gompertz(fromAge)
        );
}
