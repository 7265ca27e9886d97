using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.Laws;

/// <summary>The laws of mortality fitted to one table of deaths and exposure.</summary>
/// <param name="Models">Without the laws that the data cannot identify; a warning names those.</param>
internal sealed record LawComparison(IReadOnlyList<AgeRate> Rates, IReadOnlyList<LawFit> Models, IReadOnlyList<FitWarning> Warnings)
{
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
