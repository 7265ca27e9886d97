namespace Mortality.Estimation.Hazards;

/// <summary>A likelihood-ratio test of a model against the same without one term.</summary>
/// <param name="Term"><c>b</c>, <c>cohort</c>, <c>male</c> or <c>population</c>.</param>
/// <param name="Model">The model that has the term.</param>
public sealed record TermTest(string Term, HazardFit Model, double Statistic, int DegreesOfFreedom, double P)
{
    /// <summary>Null where a model did not converge, or the term adds nothing to the others.</summary>
    internal static TermTest? Of(string term, HazardFit model, HazardFit without)
    {
        int freedom = model.ParameterCount - without.ParameterCount;
        if (freedom == 0 || !model.Converged || !without.Converged)
        {
            return null;
        }

        double statistic = Math.Max(0, 2 * (model.LogLikelihood - without.LogLikelihood));
        return new TermTest(term, model, statistic, freedom, ChiSquareLaw.UpperTail(statistic, freedom));
    }
}
