using Mortality.Estimation.Laws.Families;
using static Mortality.Estimation.AicGaps;

namespace Mortality.Estimation.Laws;

/// <summary>Puts a finding into words, with the limits that bear on it.</summary>
internal static class LawConclusion
{
    private const string CannotTell = "The data cannot tell whether the rise in mortality slows with age";

    public static string Of(LawComparison laws)
    {
        if (laws.Best is not { } best || laws.GompertzFit is not { } gompertz)
        {
            return "There are too few deaths to compare the laws of mortality.";
        }

        if (FitWarning.FirstReasonForNoFinding(laws.Warnings) is { } reason)
        {
            return $"No conclusion on slowing should be drawn: {reason}. "
                + $"As the data stand, {Ranking(laws, best, gompertz)}.";
        }

        string?[] sentences =
        [
            Main(laws, best, gompertz),
            OnPlateau(laws),
            OnFewDeaths(laws),
            OnPoorFit(laws),
            OnStep(laws),
            OnMissing(laws),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>As it stands within a sentence.</summary>
    public static string Name(LawFit fit) => fit.Law is LogQuadratic ? "the log-quadratic law" : fit.Title;

    /// <summary>What follows "the data".</summary>
    public static string Phrase(Finding finding) =>
        finding switch
        {
            Finding.Slowing => "show a slowing",
            Finding.Steeper => "show an upward bend",
            Finding.Gompertz => "support Gompertz",
            _ => "cannot tell",
        };

    private static string Main(LawComparison laws, LawFit best, LawFit gompertz)
    {
        if (!best.Converged || !gompertz.Converged)
        {
            return $"{CannotTell}: {Name(best.Converged ? gompertz : best)} did not converge "
                + $"({Ranking(laws, best, gompertz)}).";
        }

        if (LawFinding.Departure(gompertz, best, laws.Dispersion) is { } departure)
        {
            return AgainstGompertz(laws, best, gompertz, departure);
        }

        Estimate slope = gompertz.Estimates.Single(estimate => estimate.Name == "b");
        if (!(slope.Value > 2 * slope.StandardError))
        {
            return "The data show no clear rise in mortality over these ages, "
                + "so they cannot tell slowing from Gompertz: "
                + $"{Ranking(laws, best, gompertz)}.";
        }

        string standing =
            best == gompertz
                ? "Gompertz fits best"
                : $"{Name(best)} leads Gompertz by {Lead(laws, best, gompertz)}, which chance could give";
        string power =
            "Kannisto's slowing, if true, would show in "
            + $"{Percent(LawFinding.PowerForKannisto(laws) ?? 0)} of such samples";
        return laws.Finding == Finding.Gompertz
            ? $"The data support Gompertz, a steady exponential rise in mortality with age: {standing}, and {power}. "
                + "A slighter slowing is not ruled out."
            : $"{CannotTell}: {standing}, and {power}.";
    }

    private static string AgainstGompertz(LawComparison laws, LawFit best, LawFit gompertz, Finding departure)
    {
        string claim = departure switch
        {
            Finding.Slowing => "a slowing of the rise in mortality with age",
            Finding.Steeper => "an upward bend in mortality with age, not a slowing",
            _ => "mortality that does not rise over these ages",
        };
        string verb = (gompertz.Aic - best.Aic) / laws.Dispersion > NoSupport ? "support" : "lean towards";
        return $"The data {verb} {claim}: {Name(best)} fits best, and leads Gompertz by {Lead(laws, best, gompertz)}.";
    }

    private static string? OnPlateau(LawComparison laws)
    {
        if (laws.Finding != Finding.Slowing || laws.BestConverged is not { } best)
        {
            return null;
        }

        if (best.Plateau is not { } plateau)
        {
            return best.Law is Weibull
                ? "Weibull slows only on the logarithmic scale and never levels off, "
                    + "so this is no evidence of a plateau."
                : "That curve has no plateau, so this does not show that mortality levels off.";
        }

        LawFit rival = laws.Models.Where(fit => fit.Law is not (Kannisto or Beard)).MinBy(fit => fit.Aic)!;
        string level =
            $"That curve {(best.Law is Kannisto ? "assumes" : "implies")} a plateau at a "
            + $"hazard of {plateau:0.00} a year";
        return laws.AicGap(rival) / laws.Dispersion > NoSupport
            ? $"{level}; the best law without one, {Name(rival)}, has {Gap(laws, rival)}."
            : $"{level}, but {Name(rival)}, which has none, is not ruled out, with {Gap(laws, rival)}.";
    }

    private static string? OnFewDeaths(LawComparison laws) =>
        laws.Deaths < FitWarning.EnoughDeaths
            ? $"This is only tentative: it rests on {laws.Deaths:N0} deaths at {laws.Data.InformativeAges} ages."
            : null;

    private static string? OnPoorFit(LawComparison laws) =>
        laws is { IsPoorFit: true, BestConverged: { } best }
            ? $"Even the best law fits poorly (chi-square {best.ChiSquare:0} on {best.DegreesOfFreedom} degrees of "
                + "freedom), so none is shown to be true."
            : null;

    private static string? OnStep(LawComparison laws)
    {
        if (laws.Step is not { IsSignificant: true } step)
        {
            return null;
        }

        string bearing = laws.RestsOnStep ? "The finding rests on" : "The finding does not rest on";
        string other =
            laws.RestsOnStep && step.DepartureWithStep is { } found && found != laws.Finding
                ? $"; with the step the data {Phrase(found)}"
                : "";
        return $"{bearing} a step in the rates at {step.Age}, where the source changes. {step.Leads}{other}.";
    }

    private static string? OnMissing(LawComparison laws)
    {
        bool Warns(string code) => laws.Warnings.Any(warning => warning.Code == code);

        if (Warns(FitWarning.PartOfRelease))
        {
            return "The file given is only part of a release, and what it lacks may change this.";
        }

        if (Warns(FitWarning.MissingDeaths))
        {
            return "A few of the deaths seem to be missing from the records.";
        }

        return null;
    }

    private static string Lead(LawComparison laws, LawFit best, LawFit gompertz)
    {
        double lead = gompertz.Aic - best.Aic;
        string scaled = $"{lead / laws.Dispersion:N1}";
        return scaled == $"{lead:N1}"
            ? $"{lead:N1} in AIC"
            : $"{lead:N1} in AIC ({scaled} once overdispersion is allowed for)";
    }

    private static string Percent(double share)
    {
        if (share > 0.99)
        {
            return "over 99%";
        }

        return share < 0.01 ? "under 1%" : $"{100 * share:0}%";
    }

    private static string Ranking(LawComparison laws, LawFit best, LawFit gompertz) =>
        best == gompertz ? "Gompertz fits best" : $"{Name(best)} fits best and Gompertz has {Gap(laws, gompertz)}";

    private static string Gap(LawComparison laws, LawFit fit) => $"an AIC gap of {laws.AicGap(fit):N1}";
}
