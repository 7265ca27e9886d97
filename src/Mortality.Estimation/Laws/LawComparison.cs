using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Laws;

/// <summary>The laws of mortality fitted to the same data.</summary>
/// <param name="Models">Without the laws that the data cannot identify; a warning names those.</param>
internal sealed record LawComparison(
    Observations Data,
    IReadOnlyList<LawFit> Models,
    IReadOnlyList<FitWarning> Warnings
)
{
    private const double PoorFitLevel = 0.01;

    public IReadOnlyList<AgeRate> Rates => Data.Rates;

    /// <summary>Null unless the data come from two sources.</summary>
    public SourceStep? Step { get; private init; }

    /// <summary>
    /// The rates step between their sources, and the laws show something else once they may step too.
    /// </summary>
    public bool RestsOnStep => Step is { IsSignificant: true, ChangesFinding: true };

    /// <summary>That of the best law.</summary>
    public double Dispersion { get; private init; } = 1;

    /// <summary>Even the best law fails the test of fit.</summary>
    public bool IsPoorFit => Warnings.Any(warning => warning.Code == FitWarning.PoorFit);

    /// <summary>It takes account of warnings that a caller has added.</summary>
    public Finding Finding => LawFinding.Of(this);

    /// <summary>
    /// Empty until <see cref="WithFrailty"/>. They explain a slowing rather than test for one, so the conclusion leaves
    /// them out.
    /// </summary>
    public IReadOnlyList<LawFit> FrailtyModels { get; init; } = [];

    /// <summary>Empty until <see cref="WithMakehamAndPerks"/>. The conclusion leaves them out too.</summary>
    public IReadOnlyList<LawFit> RequestedModels { get; init; } = [];

    public IEnumerable<LawFit> AllModels => Models.Concat(FrailtyModels).Concat(RequestedModels);

    /// <summary>Those of the five laws, then those of the other models.</summary>
    public IEnumerable<FitWarning> AllWarnings => Warnings.Concat(OtherWarnings);

    public RateCentres Centres { get; private init; }

    public LawFit? GompertzFit => Models.FirstOrDefault(fit => fit.Law is Gompertz);

    /// <summary>
    /// What to set against Gompertz: the best law or, where that is Gompertz or did not converge, the best one that
    /// slows.
    /// </summary>
    public LawFit? Rival => Best is { Converged: true, Law: not Gompertz } ? Best : BestSlowing;

    /// <summary>Among those that converged.</summary>
    public LawFit? BestSlowing =>
        Models.Where(fit => fit is { Converged: true, Shape: LawShape.Slowing }).MinBy(fit => fit.Aic);

    public double Deaths => Data.Deaths;

    /// <summary>The law with the lowest AIC.</summary>
    public LawFit? Best => Models.MinBy(fit => fit.Aic);

    /// <summary>The same among those that converged.</summary>
    public LawFit? BestConverged => Models.Where(fit => fit.Converged).MinBy(fit => fit.Aic);

    /// <summary>What the data support, in a few sentences.</summary>
    public string Conclusion => LawConclusion.Of(this);

    private IReadOnlyList<FitWarning> OtherWarnings { get; init; } = [];

    /// <exception cref="ArgumentException">
    /// The ages are not consecutive, or a number is negative or not finite.
    /// </exception>
    public static LawComparison Fit(IReadOnlyList<AgeRate> rates) => Fit(new Observations(rates));

    /// <param name="centres">The age at which each year's rate is taken.</param>
    public static LawComparison Fit(Observations data, RateCentres centres = default)
    {
        Check(data.Rates);
        int firstAge = data.Rates.Count > 0 ? data.Rates[0].Age : 0;
        MortalityLaw[] laws =
        [
            new Gompertz(firstAge),
            new Weibull(firstAge),
            new Kannisto(firstAge),
            new Beard(firstAge),
            new LogQuadratic(firstAge),
        ];
        var fitter = new LawFitter(data, centres);
        LawFit[] models = [.. laws.Select(fitter.Fit).OfType<LawFit>()];
        LawComparison comparison = new(data, models, [.. LawWarnings.For(data, laws, fitter)]) { Centres = centres };
        if (comparison.BestConverged is not { } best)
        {
            return comparison;
        }

        return comparison with
        {
            Dispersion = best.Dispersion,
            Warnings = PoorFit(models, best) is { } poor ? [.. comparison.Warnings, poor] : comparison.Warnings,
        };
    }

    /// <summary>Looks for a step in the rates at the age from which they come from another source.</summary>
    public LawComparison WithStepAt(int age)
    {
        var step = SourceStep.At(age, this);
        return this with
        {
            Step = step,
            Warnings = step is { IsSignificant: true } ? [.. Warnings, step.Warning] : Warnings,
        };
    }

    /// <summary>A fit as people should read it: with wider intervals where every law fits poorly.</summary>
    public LawFit ForReading(LawFit fit) => IsPoorFit ? fit.Widened(Dispersion) : fit;

    /// <summary>Adds gamma frailty over Gompertz, Kannisto and the log-quadratic law.</summary>
    public LawComparison WithFrailty()
    {
        MortalityLaw[] laws =
        [
            .. Models
                .Where(fit => fit.Law is Gompertz or Kannisto or LogQuadratic)
                .Select(fit => new GammaFrailty(fit.Law)),
        ];
        (LawFit[] fits, FitWarning[] warnings) = FitMore(laws);
        return this with { FrailtyModels = fits, OtherWarnings = warnings };
    }

    public LawComparison WithMakehamAndPerks()
    {
        (LawFit[] fits, FitWarning[] warnings) = FitMore(
            Models.Count > 0 ? [new Makeham(Rates[0].Age), new Perks(Rates[0].Age)] : []
        );
        return this with { RequestedModels = fits, OtherWarnings = warnings };
    }

    public double AicGap(LawFit fit) => fit.Aic - (Best ?? fit).Aic;

    public JsonObject ToJson() => LawJson.Of(this);

    private (LawFit[] Fits, FitWarning[] Warnings) FitMore(MortalityLaw[] laws)
    {
        var fitter = new LawFitter(Data, Centres, known: Models);
        IEnumerable<FitWarning> warnings = laws.Select(law => LawWarnings.About(law, fitter)).OfType<FitWarning>();
        return ([.. laws.Select(fitter.Fit).OfType<LawFit>()], [.. OtherWarnings.Union(warnings)]);
    }

    private static FitWarning? PoorFit(LawFit[] models, LawFit best)
    {
        static bool Fails(LawFit fit) =>
            fit.PooledTest is var (statistic, cells)
            && cells > fit.K
            && ChiSquareLaw.UpperTail(statistic, cells - fit.K) < PoorFitLevel;

        return !models.Where(fit => fit.Converged).All(Fails)
            ? null
            : new FitWarning(
                FitWarning.PoorFit,
                "Every law fails the test of fit. "
                    + $"The best, {LawConclusion.Name(best)}, has a chi-square of {best.ChiSquare:0.0} on "
                    + $"{best.DegreesOfFreedom} degrees of freedom. "
                    + "The finding allows for this overdispersion, which widens the intervals "
                    + $"{Math.Sqrt(best.Dispersion):0.00} times."
            );
    }

    private static void Check(IReadOnlyList<AgeRate> rates)
    {
        AgeRates.CheckFigures(rates);
        for (int i = 1; i < rates.Count; i++)
        {
            if (rates[i].Age != rates[0].Age + i)
            {
                throw new ArgumentException(
                    $"Ages must be consecutive, but {rates[i].Age} follows {rates[i - 1].Age}.",
                    nameof(rates)
                );
            }
        }
    }
}
