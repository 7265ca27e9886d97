using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.Laws;

/// <summary>The laws of mortality fitted to one table of deaths and exposure.</summary>
/// <param name="Models">Without the laws that the data cannot identify; a warning names those.</param>
internal sealed record LawComparison(IReadOnlyList<AgeRate> Rates, IReadOnlyList<LawFit> Models, IReadOnlyList<FitWarning> Warnings)
{
    /// <summary>Empty until <see cref="WithFrailty"/>. They explain a slowing rather than test for one, so the conclusion leaves them out.</summary>
    public IReadOnlyList<LawFit> FrailtyModels { get; init; } = [];

    /// <summary>Empty until <see cref="WithMakehamAndPerks"/>. The conclusion leaves them out too.</summary>
    public IReadOnlyList<LawFit> RequestedModels { get; init; } = [];

    public IEnumerable<LawFit> AllModels => Models.Concat(FrailtyModels).Concat(RequestedModels);

    /// <summary>Those of the five laws, then those of the other models.</summary>
    public IEnumerable<FitWarning> AllWarnings => Warnings.Concat(OtherWarnings);

    public RateCentres Centres { get; private init; }

    public LawFit? GompertzFit => Models.FirstOrDefault(fit => fit.Law is Gompertz);

    /// <summary>What to set against Gompertz: the best law or, where that is Gompertz or did not converge, the best one that slows.</summary>
    public LawFit? Rival => Best is { Converged: true, Law: not Gompertz } ? Best : BestSlowing;

    /// <summary>Among those that converged.</summary>
    public LawFit? BestSlowing => Models.Where(fit => fit is { Converged: true, Shape: LawShape.Slowing }).MinBy(fit => fit.Aic);

    public double Deaths => Rates.Sum(rate => rate.Deaths);

    /// <summary>The law with the lowest AIC.</summary>
    public LawFit? Best => Models.MinBy(fit => fit.Aic);

    /// <summary>The same among those that converged.</summary>
    public LawFit? BestConverged => Models.Where(fit => fit.Converged).MinBy(fit => fit.Aic);

    /// <summary>What the data support, in a sentence or two. It takes account of warnings that a caller has added.</summary>
    public string Conclusion => LawConclusion.Of(this);

    private IReadOnlyList<FitWarning> OtherWarnings { get; init; } = [];

    /// <exception cref="ArgumentException">The ages are not consecutive, or a number is negative or not finite.</exception>
    public static LawComparison Fit(IReadOnlyList<AgeRate> rates) => FitAt(rates, default);

    /// <summary>As <see cref="Fit"/>, with each rate taken at the age that the centres give.</summary>
    public static LawComparison FitAt(IReadOnlyList<AgeRate> rates, RateCentres centres)
    {
        Check(rates);
        int firstAge = rates.Count > 0 ? rates[0].Age : 0;
        MortalityLaw[] laws =
            [new Gompertz(firstAge), new Weibull(firstAge), new Kannisto(firstAge), new Beard(firstAge), new LogQuadratic(firstAge)];
        var fitter = new LawFitter(rates, centres);
        return new LawComparison([.. rates], [.. laws.Select(fitter.Fit).OfType<LawFit>()], [.. LawWarnings.For(rates, laws, fitter)]) { Centres = centres };
    }

    /// <summary>Adds gamma frailty over Gompertz, Kannisto and the log-quadratic law.</summary>
    public LawComparison WithFrailty()
    {
        MortalityLaw[] laws = [.. Models.Where(fit => fit.Law is Gompertz or Kannisto or LogQuadratic).Select(fit => new GammaFrailty(fit.Law))];
        (LawFit[] fits, FitWarning[] warnings) = FitMore(laws);
        return this with { FrailtyModels = fits, OtherWarnings = warnings };
    }

    public LawComparison WithMakehamAndPerks()
    {
        (LawFit[] fits, FitWarning[] warnings) = FitMore(Models.Count > 0 ? [new Makeham(Rates[0].Age), new Perks(Rates[0].Age)] : []);
        return this with { RequestedModels = fits, OtherWarnings = warnings };
    }

    public double AicGap(LawFit fit) => fit.Aic - (Best ?? fit).Aic;

    public JsonObject ToJson() => LawJson.Of(this);

    private (LawFit[] Fits, FitWarning[] Warnings) FitMore(MortalityLaw[] laws)
    {
        var fitter = new LawFitter(Rates, Centres, known: Models);
        IEnumerable<FitWarning> warnings = laws.Select(law => LawWarnings.About(law, fitter)).OfType<FitWarning>();
        return ([.. laws.Select(fitter.Fit).OfType<LawFit>()], [.. OtherWarnings.Union(warnings)]);
    }

    private static void Check(IReadOnlyList<AgeRate> rates)
    {
        AgeRates.CheckFigures(rates);
        for (int i = 1; i < rates.Count; i++)
        {
            if (rates[i].Age != rates[0].Age + i)
            {
                throw new ArgumentException($"Ages must be consecutive, but {rates[i].Age} follows {rates[i - 1].Age}.", nameof(rates));
            }
        }
    }
}
