using Mortality.Estimation.Laws.Families;
using static Mortality.Estimation.AicGaps;

namespace Mortality.Estimation.Laws;

/// <summary>Puts an AIC table into words: a finding, then a caution where one is due.</summary>
internal static class LawConclusion
{
    private const string CannotTell = "The data cannot tell whether the rise in mortality slows with age";

    public static string Of(LawComparison laws)
    {
        if (laws.Best is not { } best || laws.GompertzFit is not { } gompertz)
        {
            return "There are too few deaths to compare the laws of mortality.";
        }

        if (Warns(laws, FitWarning.IncompleteFirstAge))
        {
            return "No conclusion on slowing should be drawn: deaths seem to be missing at the first age, which by itself mimics " +
                $"slowing. As the data stand, {Ranking(laws, best, gompertz)}.";
        }

        string finding = !best.Converged ? $"{CannotTell}: the best fit, {Name(best)}, did not converge (Gompertz has {Gap(laws, gompertz)})."
            : laws.AicGap(gompertz) > StrongSupport ? AgainstGompertz(laws, best, gompertz)
            : WithGompertz(laws, best, gompertz);
        return (Caution(laws) ?? OnPlateau(laws, best, gompertz)) is { } second ? $"{finding} {second}" : finding;
    }

    private static string AgainstGompertz(LawComparison laws, LawFit best, LawFit gompertz)
    {
        string claim = best.Shape switch
        {
            LawShape.Slowing => "a slowing of the rise in mortality with age",
            LawShape.Accelerating => "an upward bend in mortality with age, not a slowing",
            _ => "mortality that does not rise over these ages",
        };
        return laws.AicGap(gompertz) > NoSupport
            ? $"The data support {claim}: {Name(best)} fits best, and Gompertz, with {Gap(laws, gompertz)}, has no support."
            : $"The data lean towards {claim}: {Name(best)} fits best, but Gompertz, with {Gap(laws, gompertz)}, is not ruled out.";
    }

    private static string WithGompertz(LawComparison laws, LawFit best, LawFit gompertz)
    {
        if (gompertz.Estimates.Single(estimate => estimate.Name == "b") is var slope && !(slope.Value > 2 * slope.StandardError))
        {
            return "The data show no clear rise in mortality over these ages, so they cannot tell slowing from Gompertz: " +
                $"{Ranking(laws, best, gompertz)}.";
        }

        LawFit[] slowing = [.. laws.Models.Where(fit => fit.Shape == LawShape.Slowing).OrderBy(fit => fit.Aic)];

        // A law that adds a parameter to Gompertz is within 2 of it on any data, so it is a rival only if it comes out ahead.
        LawFit? rival = slowing.FirstOrDefault(fit => laws.AicGap(fit) <= StrongSupport && (fit.K == gompertz.K || fit.Aic < gompertz.Aic));
        if (rival is not null)
        {
            return $"{CannotTell}: Gompertz, with {Gap(laws, gompertz)}, and {Name(rival)}, a slowing curve with {Gap(laws, rival)}, " +
                "both have strong support.";
        }

        string lead = best == gompertz ? "it fits best" : $"it has {Gap(laws, gompertz)}";
        string nearest = slowing is not [var closest, ..] ? "no fitted curve slows"
            : $"the best curve that slows, {Name(closest)}, has {Gap(laws, closest)}" +
                (laws.AicGap(closest) > NoSupport ? " and no support" : ", so a slight slowing is not ruled out");
        return $"The data support Gompertz, a steady exponential rise in mortality with age: {lead}, and {nearest}.";
    }

    private static string? Caution(LawComparison laws) => (Warns(laws, FitWarning.FewDeaths), Warns(laws, FitWarning.CohortNotExtinct)) switch
    {
        (true, true) => "This is only tentative: it rests on few deaths, in cohorts that may still have survivors.",
        (true, false) => $"This is only tentative: it rests on {laws.Deaths:N0} deaths at {laws.Rates.Count(rate => rate.Deaths > 0)} ages.",
        (false, true) => "This is only tentative: some cohorts may still have survivors, whose absence overstates the rates at the highest ages.",
        _ => null,
    };

    private static string? OnPlateau(LawComparison laws, LawFit best, LawFit gompertz)
    {
        if (!best.Converged || best.Shape != LawShape.Slowing || laws.AicGap(gompertz) <= StrongSupport)
        {
            return null;
        }

        if (best.Plateau is not { } plateau)
        {
            return best.Law is Weibull
                ? "Weibull slows only on the logarithmic scale and never levels off, so this is no evidence of a plateau."
                : "That curve has no plateau, so this does not show that mortality levels off.";
        }

        LawFit rival = laws.Models.Where(fit => fit.Law is not (Kannisto or Beard)).MinBy(fit => fit.Aic)!;
        string level = $"That curve {(best.Law is Kannisto ? "assumes" : "implies")} a plateau at a hazard of {plateau:0.00} a year";
        return laws.AicGap(rival) > NoSupport
            ? $"{level}; the best law without one, {Name(rival)}, has {Gap(laws, rival)}."
            : $"{level}, but {Name(rival)}, which has none, is not ruled out, with {Gap(laws, rival)}.";
    }

    private static string Ranking(LawComparison laws, LawFit best, LawFit gompertz) =>
        best == gompertz ? "Gompertz fits best" : $"{Name(best)} fits best and Gompertz has {Gap(laws, gompertz)}";

    private static string Gap(LawComparison laws, LawFit fit) => $"an AIC gap of {laws.AicGap(fit):N1}";

    private static string Name(LawFit fit) => fit.Law is LogQuadratic ? "the log-quadratic law" : fit.Title;

    private static bool Warns(LawComparison laws, string code) => laws.Warnings.Any(warning => warning.Code == code);
}
