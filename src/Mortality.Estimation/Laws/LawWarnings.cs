using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Laws;

internal static class LawWarnings
{
    public static IEnumerable<FitWarning> For(Observations data, IReadOnlyList<MortalityLaw> laws, LawFitter fitter)
    {
        if (FirstAgeCheck.Run(data.Rates) is { } incomplete)
        {
            yield return incomplete;
        }

        double deaths = data.Deaths;
        if (!laws.Any(fitter.CanIdentify))
        {
            yield return new FitWarning(
                FitWarning.FewDeaths,
                deaths > 0
                    ? "No law was fitted: that takes deaths and exposure at two ages or more."
                    : "No law was fitted: there are no deaths."
            );
            yield break;
        }

        if (deaths < FitWarning.EnoughDeaths)
        {
            yield return new FitWarning(
                FitWarning.FewDeaths,
                $"The fits rest on only {deaths:0.#} deaths, so their standard errors and AIC gaps are rough guides."
            );
        }

        if (data.Coarse is { HasCoarseDeaths: true })
        {
            yield return new FitWarning(
                FitWarning.CoarseData,
                "Some ages at death are known only within a range, and the fits take them so. "
                    + "Where dates are vague, the deaths "
                    + "that are not surely past the first age are left out, with the time in which they fell. "
                    + "The table of rates shares the "
                    + "rest among single ages by a fitted curve, so that table is smoother than the truth and "
                    + "is not to be fitted again."
            );
        }

        foreach (FitWarning warning in laws.Select(law => About(law, fitter)).OfType<FitWarning>())
        {
            yield return warning;
        }
    }

    public static FitWarning? About(MortalityLaw law, LawFitter fitter) =>
        fitter.Fit(law) switch
        {
            null when !fitter.CanIdentify(law) => new FitWarning(
                FitWarning.FewDeaths,
                $"{law.Title} is left out: it has {law.K} parameters, "
                    + $"and only {fitter.InformativeAges} ages have both deaths and exposure."
            ),
            null => new FitWarning(
                FitWarning.NotConverged,
                $"{law.Title} is left out: a death at an age without exposure lets its likelihood grow without limit."
            ),
            { Converged: false } => new FitWarning(
                FitWarning.NotConverged,
                $"{law.Title} did not converge: no finite parameters were found to maximise its likelihood. "
                    + "Do not interpret its estimates."
            ),
            { OnBoundary: true } fit => new FitWarning(
                FitWarning.OnBoundary,
                $"{law.Title} fits best on the boundary {Zeros(fit)}, where it is the {Reduced(fit, fitter).Title} law."
            ),
            _ => null,
        };

    private static string Zeros(LawFit fit) =>
        string.Join(
            " and ",
            fit.Law.Parameters(fit.Optimum.Theta)
                .Where(parameter => parameter is { MayBeZero: true, Value: 0 })
                .Select(parameter => $"{parameter.Name} = 0")
        );

    private static LawFit Reduced(LawFit fit, LawFitter fitter) =>
        fit.Law.Nested.FirstOrDefault(nesting =>
            nesting.StepInside is not null && double.IsNegativeInfinity(fit.Optimum.Theta[nesting.Position])
        )
            is { } boundary
        && fitter.Fit(boundary.Law) is { } inner
            ? Reduced(inner, fitter)
            : fit;
}
