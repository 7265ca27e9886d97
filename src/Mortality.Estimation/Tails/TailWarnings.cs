using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

internal static class TailWarnings
{
    public const string Defective = "defective";
    public const string SecondPeak = "second_peak";
    public const string NotUnique = "not_unique";

    public static IEnumerable<FitWarning> OfModels(TailFit exponential, TailFit gompertz, TailFit pareto)
    {
        TailSample sample = exponential.Optimum.Likelihood.Sample;
        foreach (
            FitWarning warning in FitWarning.For(
                sample.AllDeaths,
                exponential.Converged && gompertz.Converged && pareto.Converged
            )
        )
        {
            yield return warning;
        }

        if (pareto.OnBoundary)
        {
            yield return new FitWarning(
                FitWarning.OnBoundary,
                "The Pareto fit is on its boundary: a shape of -1, with the limit at the oldest death. "
                    + "Its intervals and test are rough."
            );
        }

        if (gompertz is not { Converged: true, Optimum.Bend: < 0 })
        {
            yield break;
        }

        yield return new FitWarning(
            Defective,
            $"The Gompertz hazard falls with age, so that a share of {gompertz.Survival(double.PositiveInfinity):G2} "
                + "would never die. Do not extrapolate it."
        );
        Optimum far = gompertz.Optimum.FarGompertzPeak(exponential.Optimum);
        if (far.Value > gompertz.LogLikelihood + 0.01 && far.Theta[1] < 0)
        {
            double a = Math.Exp(far.Theta[0]);
            yield return new FitWarning(
                SecondPeak,
                $"The Gompertz log-likelihood is {far.Value - gompertz.LogLikelihood:0.00} higher at a = {a:G3}, "
                    + $"b = {far.Theta[1]:G3}, "
                    + $"where {100 * Math.Exp(a / far.Theta[1]):0}% would never die. "
                    + "The peak nearer to the exponential is given."
            );
        }
    }

    public static IEnumerable<FitWarning> OfCoarse(TailSample sample)
    {
        if (sample.Coarse.Deaths >= 0.5)
        {
            string curve = TurnbullData.CanHold(sample)
                ? ""
                : " With so many uncertain birthdays there is no nonparametric estimate.";
            yield return new FitWarning(
                FitWarning.CoarseData,
                $"For {sample.Coarse.Deaths:N0} of the deaths the age is known only within a range, "
                    + "and the fits take it so. "
                    + $"Those that are not surely past {sample.Threshold} are left out, "
                    + $"and the fits allow for that.{curve}"
            );
        }
    }

    public static IEnumerable<FitWarning> Of(NonparametricSurvival? estimate) =>
        estimate switch
        {
            { IsUnique: false } =>
            [
                new FitWarning(
                    NotUnique,
                    "The windows do not link all ages at death, so the nonparametric estimate is not "
                        + "unique or does not exist."
                ),
            ],
            { Converged: false } =>
            [
                new FitWarning(FitWarning.NotConverged, "The nonparametric estimate did not converge."),
            ],
            _ => [],
        };
}
