using System.Text.Json.Nodes;
using MathNet.Numerics.RootFinding;
using Mortality.Domain.Dates;
using Mortality.Estimation.Optimisation;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Tails;

internal sealed record TailFit(string Model, double LogLikelihood, IReadOnlyList<Estimate> Estimates, bool Converged)
{
    public double Aic => (-2 * LogLikelihood) + (2 * Estimates.Count);

    /// <summary>For the exponential: the scales at which the log-likelihood has dropped by 1.92. An end that is never reached is null.</summary>
    public (double? Low, double? High)? Profile95 { get; init; }

    /// <summary>For a Pareto law of negative shape: the age that no one can pass.</summary>
    public double? Limit { get; init; }
}

/// <summary>The time lived past a high age, from a list of the deaths between two days. The cohorts need not be extinct.</summary>
internal sealed record TailComparison(int Deaths, double? MeanIgnoringTruncation, IReadOnlyList<TailFit> Models, IReadOnlyList<FitWarning> Warnings)
{
    // Half the 95% point of chi-square on one degree of freedom.
    private const double ProfileDrop = 1.920729;

    /// <param name="from">The first day of the list; null if no early death is missed.</param>
    /// <param name="to">Its last day; null if no one outlives it.</param>
    public static TailComparison Fit(IEnumerable<Lifespan> lives, int threshold, DateOnly? from, DateOnly? to)
    {
        double Past(Lifespan life, DateOnly day) => day < life.Birth ? 0 : Math.Max(0, Age.Between(life.Birth, day).Exact - threshold);

        Excess[] excesses =
        [
            .. lives.Where(life => !(life.Death < from) && !(life.Death > to) && life.Age.Years >= threshold).Select(life => new Excess(
                Past(life, life.Death), from is { } first ? Past(life, first) : 0, to is { } last && last < DateOnly.MaxValue ? Past(life, last.AddDays(1)) : double.PositiveInfinity)),
        ];
        (double Lived, int People)[] lived = [.. excesses.CountBy(excess => excess.Lived).Select(same => (same.Key, same.Value)).Order()];
        ((double From, double To) Window, int People)[] windows = [.. excesses.CountBy(excess => (excess.From, excess.To)).Select(same => (same.Key, same.Value)).Order()];
        double total = lived.Sum(same => same.Lived * same.People);
        if (lived.Length < 3)
        {
            return new TailComparison(
                excesses.Length, excesses.Length > 0 ? total / excesses.Length : null, [], [new FitWarning(FitWarning.FewDeaths, $"There are too few deaths from age {threshold} in the window to fit a tail.")]);
        }

        TruncatedLikelihood flat = new(new ExponentialTail(), lived, windows);
        Optimum exponential = Newton.Maximise(flat, [Math.Log(excesses.Length / total)]);

        // Both contain the exponential, so they start from it and cannot end below it.
        TailFit[] models =
        [
            Describe(new ExponentialTail(), exponential) with { Profile95 = exponential.Converged ? (ScaleAtDrop(flat, exponential, 1), ScaleAtDrop(flat, exponential, -1)) : null },
            .. new TailModel[] { new GompertzTail(), new ParetoTail() }.AsParallel().AsOrdered()
                .Select(model => Describe(model, Newton.Maximise(new TruncatedLikelihood(model, lived, windows), [exponential.Theta[0], 0]))),
        ];
        if (models[^1] is { Converged: true, Estimates: [var scale, { Value: < 0 } shape] })
        {
            models[^1] = models[^1] with { Limit = threshold - (scale.Value / shape.Value) };
        }

        return new TailComparison(excesses.Length, total / excesses.Length, models, [.. FitWarning.For(excesses.Length, models.All(model => model.Converged))]);
    }

    public JsonObject ToJson() => new()
    {
        ["deaths"] = Deaths,
        ["meanIgnoringTruncation"] = SixDigits(MeanIgnoringTruncation),
        ["models"] = new JsonArray([.. Models.Select(ToJson)]),
        ["warnings"] = Of(Warnings),
    };

    private static JsonObject ToJson(TailFit fit)
    {
        JsonObject json = new()
        {
            ["model"] = fit.Model,
            ["logLikelihood"] = FourDecimals(fit.LogLikelihood),
            ["aic"] = FourDecimals(fit.Aic),
            ["estimates"] = Values(fit.Estimates),
            ["standardErrors"] = Errors(fit.Estimates),
            ["converged"] = fit.Converged,
        };
        if (fit.Profile95 is var (low, high))
        {
            json["profile95"] = new JsonArray(SixDigits(low), SixDigits(high));
        }

        if (fit.Limit is { } limit)
        {
            json["limit"] = SixDigits(limit);
        }

        return json;
    }

    private static TailFit Describe(TailModel model, Optimum optimum) =>
        new(model.Name, optimum.Value, [.. model.Parameters(optimum.Theta).Select(optimum.Estimate)], optimum.Converged);

    /// <param name="direction">Of the log hazard, which falls as the scale rises.</param>
    private static double? ScaleAtDrop(TruncatedLikelihood likelihood, Optimum optimum, int direction)
    {
        double Above(double step) => likelihood.Value([optimum.Theta[0] + (direction * step)]) - optimum.Value + ProfileDrop;

        double reach = Math.Min(10, 4 * optimum.StandardError([1]).GetValueOrDefault());
        return Brent.TryFindRoot(Above, 0, Above(reach) < 0 ? reach : 10, 1e-7, 100, out double root) ? Math.Exp(-optimum.Theta[0] - (direction * root)) : null;
    }
}
