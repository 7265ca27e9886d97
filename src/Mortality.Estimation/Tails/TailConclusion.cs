namespace Mortality.Estimation.Tails;

/// <summary>What the three models say, in words.</summary>
internal static class TailConclusion
{
    private const double Significant = 0.05;

    public static string[] Sentences(TailStudy study)
    {
        if (study.Comparison.Models is not [var exponential, _, var pareto])
        {
            return [];
        }

        if (FitWarning.FirstReasonForNoFinding(study.Warnings) is { } reason)
        {
            return [$"No conclusion on a plateau or a limit of life should be drawn: {reason}."];
        }

        IEnumerable<string> onOpenCases = study
            .Warnings.Where(warning => warning.Code == FitWarning.OpenCases)
            .Select(warning => warning.Message);
        return
        [
            .. Plateau(exponential),
            .. Verdict(study.Comparison),
            .. onOpenCases,
            .. Limit(pareto, study.Thresholds),
        ];
    }

    public static bool RejectsPlateau(TailComparison tail) => tail.Tests.Any(test => test.PValue < Significant);

    private static string[] Plateau(TailFit exponential) =>
        exponential.Estimates is [{ Value: var scale, Interval95: var (low, high) }]
            ?
            [
                $"A constant hazard would be {1 / scale:0.000} ({1 / high:0.000} to {1 / low:0.000}), "
                    + $"and the chance of one more year {Math.Exp(-1 / scale):0.000} ({Math.Exp(-1 / low):0.000} to "
                    + $"{Math.Exp(-1 / high):0.000}).",
            ]
            : [];

    private static string[] Verdict(TailComparison tail) =>
        tail.Tests.MinBy(test => test.PValue) switch
        {
            null => [],
            { PValue: >= Significant } => ["The data do not reject a constant hazard at the 5% level."],
            var test =>
            [
                "The data reject a constant hazard at the 5% level: "
                    + $"it {Trend(tail.Models.First(fit => fit.Model == test.Model))} with age.",
            ],
        };

    private static string Trend(TailFit fit) =>
        fit.Optimum.Bend > 0 == (fit.Law == TailModel.Gompertz) ? "rises" : "falls";

    private static string[] Limit(TailFit pareto, IReadOnlyList<ThresholdFit> thresholds)
    {
        if (!pareto.Converged)
        {
            return [];
        }

        if (pareto.Limit is not { } limit)
        {
            string rejected = pareto.Limit95 is { } interval
                ? $"any limit under {interval.Low:0.0}"
                : "every finite limit";
            return [$"The Pareto law puts no limit on life, and the data reject {rejected}."];
        }

        string estimate =
            $"from threshold {thresholds[0].Threshold} the Pareto law ends at {limit:0.0} (95% "
            + $"interval {Range(pareto.Limit95)})";
        ThresholdFit[] higher = [.. thresholds.Skip(1).Where(fit => fit.Shape is not null)];
        if (!thresholds[0].ShowsLimit)
        {
            return [$"The data show no limit of life: {estimate}, so there may be none. {Across(higher)}"];
        }

        if (higher.Length == 0)
        {
            return
            [
                $"No limit of life is established: {estimate}, but too few deaths remain to check "
                    + "it from a higher threshold.",
            ];
        }

        return Array.Find(higher, fit => !fit.ShowsLimit) is { } first
            ?
            [
                $"No limit of life holds across thresholds: {estimate}, "
                    + $"but from threshold {first.Threshold} the interval has no upper bound. {Across(higher)}",
            ]
            : [$"A limit of life shows at every threshold up to {higher[^1].Threshold}: {estimate}. {Across(higher)}"];
    }

    private static string Across(ThresholdFit[] higher)
    {
        if (higher.Length == 0)
        {
            return "Too few deaths remain to try a higher threshold.";
        }

        double[] limits = [.. higher.Select(fit => fit.Limit).OfType<double>()];
        int[] without = [.. higher.Where(fit => fit.Limit is null).Select(fit => fit.Threshold)];
        string range =
            limits.Length > 1 ? $"{limits.Min():0.0} to {limits.Max():0.0}" : $"{limits.FirstOrDefault():0.0}";
        return (limits.Length, without.Length) switch
        {
            (0, _) => "No higher threshold gives a limit.",
            (_, 0) => $"Higher thresholds give {range}.",
            _ => $"Higher thresholds give {range}, and none from {string.Join(", ", without)}.",
        };
    }

    private static string Range(Interval? interval)
    {
        if (interval is not var (low, high))
        {
            return "unknown";
        }

        if (double.IsFinite(high))
        {
            return $"{low:0.0} to {high:0.0}";
        }

        return $"{low:0.0} to no bound";
    }
}
