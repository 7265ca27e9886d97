using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Laws;

/// <summary>
/// The exact ages at which a fitted curve starts to slow, to 0.01 year. Each is null where that does not happen.
/// </summary>
/// <param name="Inflection">
/// Where the second derivative of the rising hazard turns negative: the first age if it already is. It may lie past the
/// data.
/// </param>
/// <param name="BandLeavesGompertz">Where the 95% band first fails to hold the Gompertz curve, on either side.</param>
/// <param name="BandFallsBelowGompertz">
/// Where the whole band drops under Gompertz, after the two curves last cross.
/// </param>
public sealed record SlowingOnset(double? Inflection, double? BandLeavesGompertz, double? BandFallsBelowGompertz)
{
    private const double LastAgeSearched = 130;
    private const double Stride = 0.25;
    private const int Halvings = 12;
    private const double Step = 0.002;
    private const double Rounding = 1e-14;

    internal static SlowingOnset Of(LawFit fit, LawComparison laws)
    {
        if (!fit.Converged || laws.GompertzFit is not { } gompertz)
        {
            return new(null, null, null);
        }

        fit = laws.ForReading(fit);
        double first = laws.Rates[0].Age;
        double last = laws.Rates[^1].Age + 1;
        double? inflection = FirstAge(first, Math.Max(last, LastAgeSearched), age =>
            RisesEverLess(fit, Math.Max(age, first + Step))
        );
        double? leaves = FirstAge(first, last, age => fit.Band95(age)?.Contains(gompertz.Hazard(age)) == false);

        // A curve that bends down also starts under the straight line fitted to the same rates, which is no sign of
        // slowing there.
        double? lastAbove = Ages(first, last)
            .Select(age => (double?)age)
            .LastOrDefault(age => fit.Hazard(age!.Value) > gompertz.Hazard(age.Value));
        double? below = FirstAge(lastAbove ?? first, last, age => fit.Band95(age)?.High < gompertz.Hazard(age));
        return new(inflection, leaves, below);
    }

    private static bool RisesEverLess(LawFit fit, double age)
    {
        double hazard = fit.Hazard(age);
        double before = hazard - fit.Hazard(age - Step);
        double after = fit.Hazard(age + Step) - hazard;
        return after > 0 && before - after > Rounding * hazard;
    }

    private static IEnumerable<double> Ages(double from, double to) =>
        Enumerable.Range(0, (int)((to - from) / Stride) + 1).Select(i => from + (i * Stride));

    private static double? FirstAge(double from, double to, Func<double, bool> holds) =>
        Ages(from, to).Where(holds).Select(age => (double?)age).FirstOrDefault() is { } high
            ? Math.Round(Bisection.Lowest(Math.Max(from, high - Stride), high, holds, Halvings), 2)
            : null;
}
