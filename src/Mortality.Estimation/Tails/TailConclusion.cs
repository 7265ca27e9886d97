namespace Mortality.Estimation.Tails;

/// <summary>What the three models say, in words.</summary>
internal static class TailConclusion
{
    public static string[] Sentences(TailComparison tail) =>
        tail.Models is [var exponential, _, var pareto] ? [.. Plateau(exponential), .. Verdict(tail), .. Limit(pareto)] : [];

    private static string[] Plateau(TailFit exponential) => exponential.Estimates is [{ Value: var scale, Interval95: var (low, high) }]
        ? [$"A constant hazard would be {1 / scale:0.000} ({1 / high:0.000} to {1 / low:0.000}), "
            + $"and the chance of one more year {Math.Exp(-1 / scale):0.000} ({Math.Exp(-1 / low):0.000} to {Math.Exp(-1 / high):0.000})."]
        : [];

    private static string[] Verdict(TailComparison tail) => tail.Tests.MinBy(test => test.PValue) switch
    {
        null => [],
        { PValue: >= 0.05 } => ["The data do not reject a constant hazard at the 5% level."],
        var test => [$"The data reject a constant hazard at the 5% level: it {Trend(tail.Models.First(fit => fit.Model == test.Model))} with age."],
    };

    private static string Trend(TailFit fit) => fit.Optimum.Bend > 0 == (fit.Law == TailModel.Gompertz) ? "rises" : "falls";

    private static string[] Limit(TailFit pareto) => (pareto.Limit, pareto.Limit95) switch
    {
        _ when !pareto.Converged => [],
        ({ } limit, var interval) => [$"The Pareto law puts the limit of life at {limit:0.0} (95% interval {Range(interval)})."],
        (null, { } interval) => [$"The Pareto law puts no limit on life, and the data reject any limit under {interval.Low:0.0}."],
        _ => ["The Pareto law puts no limit on life, and the data reject every finite limit."],
    };

    private static string Range(Interval? interval) =>
        interval is not var (low, high) ? "unknown" : double.IsFinite(high) ? $"{low:0.0} to {high:0.0}" : $"{low:0.0} to no bound";
}
