using MathNet.Numerics.Distributions;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.Laws;

/// <summary>The rule that turns a table of AIC into a <see cref="Finding"/>.</summary>
internal static class LawFinding
{
    /// <summary>
    /// What Gompertz's AIC gap, over the dispersion, must pass. With z the standardised bend of the data, a law of two
    /// parameters that slows leads Gompertz by at most z^2, and the log-quadratic law by z^2 - 2. So Gompertz data pass
    /// 4 only if z is over 2 or under -2.45, which is 3% of the time. That leaves room for small samples under 5%.
    /// </summary>
    public const double Level = 4;

    /// <summary>The chance of showing Kannisto's slowing at which the data would "probably" have shown it.</summary>
    public const double EnoughPower = 0.8;

    public static Finding Of(LawComparison laws)
    {
        if (
            FitWarning.FirstReasonForNoFinding(laws.Warnings) is not null
            || laws is not { GompertzFit: { Converged: true } gompertz, Best: { Converged: true } best }
        )
        {
            return Finding.Undecided;
        }

        if (Departure(gompertz, best, laws.Dispersion) is { } departure)
        {
            return departure;
        }

        return PowerForKannisto(laws) >= EnoughPower ? Finding.Gompertz : Finding.Undecided;
    }

    /// <summary>Null unless the best law leads Gompertz by more than the level.</summary>
    public static Finding? Departure(LawFit gompertz, LawFit best, double dispersion)
    {
        if ((gompertz.Aic - best.Aic) / dispersion <= Level)
        {
            return null;
        }

        return best.Shape switch
        {
            LawShape.Slowing => Finding.Slowing,
            LawShape.Accelerating => Finding.Steeper,
            _ => Finding.Undecided,
        };
    }

    /// <summary>
    /// The chance that such data would show a slowing if the Kannisto curve fitted to them were true.
    /// </summary>
    public static double? PowerForKannisto(LawComparison laws)
    {
        if (
            laws.Models.FirstOrDefault(fit => fit.Law is Kannisto)
            is not { Converged: true, Shape: LawShape.Slowing } kannisto
        )
        {
            return null;
        }

        // Kannisto's lead is then about normal, with the distance for its mean and four times that for its variance.
        double[] logHazards = [.. laws.Rates.Select(rate => Math.Log(kannisto.FittedRate(rate.Age)))];
        double distance = kannisto.Information.DistanceFromLine(logHazards) / laws.Dispersion;
        return distance > 0 ? Normal.CDF(0, 1, (distance - Level) / (2 * Math.Sqrt(distance))) : 0;
    }
}
