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

    /// <summary>Those of the laws, then those of the frailty models.</summary>
    public IEnumerable<FitWarning> AllWarnings => Warnings.Concat(FrailtyModels.Where(fit => !fit.Converged || fit.OnBoundary).Select(fit => fit.Converged
        ? new FitWarning(FitWarning.OnBoundary, $"{fit.Title} is best with no frailty, where it is the law itself.")
        : new FitWarning(FitWarning.NotConverged, $"{fit.Title} did not converge, so its parameters mean little.")));

    public double Deaths => Rates.Sum(rate => rate.Deaths);

    /// <summary>The law with the lowest AIC.</summary>
    public LawFit? Best => Models.MinBy(fit => fit.Aic);

    /// <summary>What the data support, in a sentence or two. It takes account of warnings that a caller has added.</summary>
    public string Conclusion => LawConclusion.Of(this);

    /// <exception cref="ArgumentException">The ages are not consecutive, or a number is negative or not finite.</exception>
    public static LawComparison Fit(IReadOnlyList<AgeRate> rates)
    {
        Check(rates);
        int firstAge = rates.Count > 0 ? rates[0].Age : 0;
        MortalityLaw[] laws =
            [new Gompertz(firstAge), new Weibull(firstAge), new Kannisto(firstAge), new Beard(firstAge), new LogQuadratic(firstAge)];
        var fitter = new LawFitter(rates);
        return new LawComparison([.. rates], [.. laws.Select(fitter.Fit).OfType<LawFit>()], [.. LawWarnings.For(rates, laws, fitter)]);
    }

    /// <summary>Adds gamma frailty over Gompertz, Kannisto and the log-quadratic law.</summary>
    public LawComparison WithFrailty()
    {
        var fitter = new LawFitter(Rates);
        LawFit[] fits = [.. Models.Where(fit => fit.Law is Gompertz or Kannisto or LogQuadratic).Select(fit => fitter.Fit(new GammaFrailty(fit.Law))).OfType<LawFit>()];
        return this with { FrailtyModels = fits };
    }

    public double AicGap(LawFit fit) => fit.Aic - (Best ?? fit).Aic;

    public JsonObject ToJson() => LawJson.Of(this);

    private static void Check(IReadOnlyList<AgeRate> rates)
    {
        for (int i = 0; i < rates.Count; i++)
        {
            AgeRate rate = rates[i];
            if (rate.Age != rates[0].Age + i)
            {
                throw new ArgumentException($"Ages must be consecutive, but {rate.Age} follows {rates[i - 1].Age}.", nameof(rates));
            }

            if (rate is not { Age: >= 0, Deaths: >= 0 and < double.PositiveInfinity, Exposure: >= 0 and < double.PositiveInfinity })
            {
                throw new ArgumentException($"Age, deaths and exposure must be finite and not negative; see age {rate.Age}.", nameof(rates));
            }
        }
    }
}
