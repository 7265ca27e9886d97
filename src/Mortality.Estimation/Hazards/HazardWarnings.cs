namespace Mortality.Estimation.Hazards;

internal static class HazardWarnings
{
    public const string GroupWithoutDeaths = "group_without_deaths";
    public const string CollinearCovariates = "collinear_covariates";
    public const string EmptyRiskSet = "empty_risk_set";
    public const string Truncated = "truncated";

    public static FitWarning TooFewDeaths(int firstAge) =>
        new(FitWarning.FewDeaths, $"There are too few deaths from age {firstAge} to fit a hazard.");

    public static IEnumerable<FitWarning> OfCoarse(Sample sample)
    {
        if (sample.Cells.Sum(cell => cell.Coarse.Deaths) is > 0 and int coarse)
        {
            yield return new FitWarning(
                FitWarning.CoarseData,
                $"For {coarse:N0} of the deaths the age is known only within a range. The models take it so; "
                    + "the Kaplan-Meier curve spreads those deaths over their possible ages."
            );
        }

        if (sample.Deaths - sample.Placed?.Deaths is > 0 and int truncated)
        {
            yield return new FitWarning(
                Truncated,
                $"{truncated:N0} of the deaths are of cohorts that outlive the list. The models allow for that; "
                    + "the Kaplan-Meier curve cannot, and leaves them out."
            );
        }
    }

    public static FitWarning NoDeaths(Group group) =>
        new(
            GroupWithoutDeaths,
            $"There is no death for {group.Title}, so their effect has no estimate. "
                + $"Models with the term '{group.Term}' give them a hazard of zero "
                + "and describe the others, and the tests of that term are rough."
        );

    public static FitWarning Collinear(Covariate covariate) =>
        new(
            CollinearCovariates,
            $"The effect '{covariate.Name}' cannot be told apart from the other covariates. "
                + "A model that has them all leaves it out, and their effects then include it."
        );

    public static FitWarning Interrupted(KaplanMeier curve) =>
        new(
            EmptyRiskSet,
            $"For {curve.Title}, nobody is left under observation at some age, and others enter later. "
                + "The Kaplan-Meier estimate covers only ages "
                + $"{curve.FromAge:0.00} to {curve.ToAge:0.00}, with {curve.Deaths:N0} of "
                + $"{curve.Deaths + curve.DeathsLeftOut:N0} deaths. The models use everyone."
        );
}
