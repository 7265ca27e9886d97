using System.Text.Json.Nodes;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Tails;

internal static class TailJson
{
    public static JsonObject Of(TailStudy study)
    {
        TailComparison tail = study.Comparison;
        int[] ages = [.. Enumerable.Range(tail.Threshold, (int)tail.Sample.Oldest + 1)];
        return new JsonObject
        {
            ["threshold"] = tail.Threshold,
            ["deaths"] = tail.Deaths,
            ["censored"] = tail.Censored,
            ["deathsOutsideWindow"] = tail.DeathsOutsideWindow,
            ["meanIgnoringTruncation"] = SixDigits(tail.MeanIgnoringTruncation),
            ["models"] = List(tail.Models, fit => Model(fit, ages)),
            ["tests"] = List(tail.Tests, Test),
            ["goodnessOfFit"] = List(study.FitTests, Test),
            ["records"] = List(study.Records, Record),
            ["thresholds"] = List(study.Thresholds, Threshold),
            ["nonparametric"] = study.Nonparametric is { } estimate ? Nonparametric(estimate, ages) : null,
            ["conclusion"] = string.Join(' ', TailConclusion.Sentences(study)),
            ["warnings"] = FitJson.Of(study.Warnings),
        };
    }

    private static JsonObject Model(TailFit fit, int[] ages)
    {
        JsonObject json = new()
        {
            ["model"] = fit.Model,
            ["logLikelihood"] = FourDecimals(fit.LogLikelihood),
            ["aic"] = FourDecimals(fit.Aic),
            ["estimates"] = Values(fit.Estimates),
            ["standardErrors"] = Errors(fit.Estimates),
            ["intervals95"] = Intervals(fit.Estimates),
            ["converged"] = fit.Converged,
            ["onBoundary"] = fit.OnBoundary,
        };
        if (fit.Estimates is [{ Value: var scale, Interval95: var (low, high) }])
        {
            json["profile95"] = FitJson.Of(new Interval(low, high));
            json["hazard"] = SixDigits(1 / scale);
            json["hazard95"] = FitJson.Of(new Interval(1 / high, 1 / low));
            json["oneMoreYear"] = SixDigits(Math.Exp(-1 / scale));
            json["oneMoreYear95"] = FitJson.Of(new Interval(Math.Exp(-1 / low), Math.Exp(-1 / high)));
        }

        if (fit.Limit is { } limit)
        {
            json["limit"] = SixDigits(limit);
        }

        if (fit.Law == TailModel.Pareto)
        {
            json["limit95"] = FitJson.Of(fit.Limit95);
        }

        json["byAge"] = List(fit.Converged ? ages : [], age => new JsonObject
        {
            ["age"] = age,
            ["survival"] = SixDigits(fit.Survival(age)),
            ["hazard"] = SixDigits(fit.Hazard(age)),
            ["oneMoreYear"] = SixDigits(fit.OneMoreYear(age)),
        });
        return json;
    }

    private static JsonObject Test(TailTest test) =>
        new()
        {
            ["model"] = test.Model,
            ["statistic"] = FourDecimals(test.Statistic),
            ["degreesOfFreedom"] = 1,
            ["pValue"] = SixDigits(test.PValue),
        };

    private static JsonObject Test(TailFitTest test) =>
        new()
        {
            ["model"] = test.Model,
            ["chiSquare"] = FourDecimals(test.ChiSquare),
            ["degreesOfFreedom"] = test.DegreesOfFreedom,
            ["pValue"] = SixDigits(test.PValue),
            ["classes"] = List(test.Classes, ages => new JsonObject
            {
                ["fromAge"] = ages.FromAge,
                ["observed"] = ages.Observed,
                ["expected"] = SixDigits(ages.Expected),
            }),
        };

    private static JsonObject Record(RecordChance record) =>
        new()
        {
            ["model"] = record.Model,
            ["age"] = FourDecimals(record.Age),
            ["people"] = record.People,
            ["chance"] = SixDigits(record.Chance),
            ["chance95"] = FitJson.Of(record.Interval95),
        };

    private static JsonObject Threshold(ThresholdFit fit) =>
        new()
        {
            ["threshold"] = fit.Threshold,
            ["deaths"] = fit.Deaths,
            ["scale"] = SixDigits(fit.Scale?.Value),
            ["scale95"] = FitJson.Of(fit.Scale?.Interval95),
            ["shape"] = SixDigits(fit.Shape?.Value),
            ["shape95"] = FitJson.Of(fit.Shape?.Interval95),
            ["limit"] = SixDigits(fit.Limit),
        };

    private static JsonObject Nonparametric(NonparametricSurvival estimate, int[] ages) =>
        new()
        {
            ["converged"] = estimate.Converged,
            ["unique"] = estimate.IsUnique,
            ["byAge"] = List(ages, age => new JsonObject
            {
                ["age"] = age,
                ["survival"] = SixDigits(estimate.Survival(age)),
            }),
        };
}
