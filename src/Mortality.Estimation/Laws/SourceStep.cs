using System.Text.Json.Nodes;
using Mortality.Estimation.Laws.Families;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Laws;

/// <summary>
/// What a finding owes to the age at which one source gives way to another. If the second misses deaths, or the first
/// holds false ages, the rates step there, and a smooth law reads the step as a bend.
/// </summary>
/// <param name="Ratio">Of the hazard from that age on, in the best law with a step.</param>
/// <param name="P">
/// Of the likelihood ratio for that step. Overdispersion is not allowed for, since that would hide a doubt.
/// </param>
/// <param name="Rival">The title of the law whose lead over Gompertz is followed.</param>
/// <param name="LeadBelow">On the ages below the step alone. Null where they are too few.</param>
/// <param name="DepartureWithStep">
/// What the five laws show when each has a step. Null for no departure from Gompertz.
/// </param>
internal sealed record SourceStep(
    int Age,
    Estimate Ratio,
    double P,
    string Rival,
    double Lead,
    double LeadWithStep,
    double? LeadBelow,
    Finding? DepartureWithStep
)
{
    /// <summary>A step that changes the finding is worth a warning on less evidence than one that does not.</summary>
    public bool IsSignificant => P < (ChangesFinding ? 0.05 : 0.01);

    public bool ChangesFinding =>
        DepartureWithStep != Departure || (Departure is not null && LeadWithStep <= LawFinding.Level);

    /// <summary>What the five laws show without a step.</summary>
    private Finding? Departure { get; init; }

    public FitWarning Warning =>
        new(
            FitWarning.SourceStep,
            $"The rates step {(Ratio.Value < 1 ? "down" : "up")} by {Math.Abs(Ratio.Value - 1):0%} at age {Age}, "
                + "where the source changes "
                + $"(p = {P:G2}). {Leads}."
        );

    /// <summary>A sentence without its full stop.</summary>
    public string Leads =>
        $"With a step there, the lead of {Rival} over Gompertz goes from {Lead:0.0} to {LeadWithStep:0.0} in AIC"
        + (LeadBelow is { } below ? $", and on the ages below {Age} alone it is {below:0.0}" : "");

    /// <summary>Null where a side of that age has no deaths, or the laws cannot be fitted with a step.</summary>
    public static SourceStep? At(int age, LawComparison laws)
    {
        bool hasBothSides = laws.Rates.Where(rate => rate.Rate > 0).DistinctBy(rate => rate.Age < age).Count() == 2;
        if (!hasBothSides || laws is not { GompertzFit: { Converged: true } gompertz, Rival: { } rival })
        {
            return null;
        }

        LawFitter fitter = new(laws.Data, laws.Centres);
        Dictionary<string, LawFit> stepped = laws
            .Models.Where(fit => fit.Converged)
            .Select(fit => fitter.Fit(new Stepped(fit.Law, age, Inside(fit, laws))))
            .OfType<LawFit>()
            .ToDictionary(fit => fit.Model);
        if (
            stepped.GetValueOrDefault(gompertz.Model) is not { Converged: true } straight
            || !stepped.TryGetValue(rival.Model, out LawFit? bent)
        )
        {
            return null;
        }

        LawFit best = stepped.Values.Where(fit => fit.Converged).MinBy(fit => fit.Aic)!;
        double gain = Math.Max(
            0,
            2 * (best.LogLikelihood - laws.Models.Single(fit => fit.Model == best.Model).LogLikelihood)
        );
        LawFitter younger = new(laws.Data.Below(age), laws.Centres);
        return new SourceStep(
            age,
            best.Estimates[0],
            ChiSquareLaw.UpperTail(gain, 1),
            LawConclusion.Name(rival),
            gompertz.Aic - rival.Aic,
            straight.Aic - bent.Aic,
            younger.Fit(gompertz.Law)?.Aic - younger.Fit(rival.Law)?.Aic,
            LawFinding.Departure(straight, best, best.Dispersion)
        )
        {
            Departure = LawFinding.Departure(gompertz, laws.BestConverged ?? gompertz, laws.Dispersion),
        };
    }

    public JsonObject ToJson() =>
        new()
        {
            ["age"] = Age,
            ["ratio"] = SixDigits(Ratio.Value),
            ["ratio95"] = Of(Ratio.Interval95),
            ["p"] = SixDigits(P),
            ["lead"] = FourDecimals(Lead),
            ["leadWithStep"] = FourDecimals(LeadWithStep),
            ["leadBelow"] = FourDecimals(LeadBelow),
        };

    // No search can leave Beard's boundary, where it is Gompertz.
    private static double[] Inside(LawFit fit, LawComparison laws) =>
        fit.OnBoundary
            ? Beard.BendByOnePercent(fit.Optimum.Theta[..2], fit.Law.MidYear(laws.Rates[^1].Age))
            : fit.Optimum.Theta;
}
