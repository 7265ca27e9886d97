using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Estimation.Tails;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting.Tails;

internal sealed class TailAnalysis() : FitAnalysis("tail", "The time lived past an age, from the deaths between two days.")
{
    private readonly Option<string> _deathsFrom = new("--deaths-from") { Description = "The first day on which deaths were listed", HelpName = "DATE" };
    private readonly Option<string> _deathsTo = new("--deaths-to") { Description = "The last day on which they were", HelpName = "DATE" };

    public override IEnumerable<Option> Options => [_deathsFrom, _deathsTo];

    public override FitResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        (DateOnly? from, DateOnly? to) = (Day(parsed, _deathsFrom), Day(parsed, _deathsTo));
        if (from > to || data.Individuals().Exists(person => !person.Died || person.Entry is not null))
        {
            throw new SettingsException(from > to ? "--deaths-to comes before --deaths-from." : "fit tail takes a list of deaths. For a follow-up with entries or survivors, use fit hazards.");
        }

        TailComparison tail = TailComparison.Fit(data.People.Select(person => person.Life), firstAge, from, to);
        tail = to is null ? tail with { Warnings = [.. tail.Warnings, .. data.ExtinctionWarnings(firstAge)] } : tail;
        return new FitResult(tail.ToJson, () => Print(tail), () => []);
    }

    private static DateOnly? Day(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is not { } text ? null
        : DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly day) ? day
        : throw new SettingsException($"{option.Name} is '{text}', but it must be a day such as 1987-01-01.");

    private static void Print(TailComparison tail)
    {
        Output.Line($"{tail.Deaths:N0} deaths.{(tail.MeanIgnoringTruncation is { } mean ? $" Ignoring truncation, they lived {mean:0.000} years past the threshold on average." : "")}");
        Output.Table(
            ["Model", "Log-likelihood", "AIC", FitText.EstimatesHeading, ""],
            tail.Models.OrderBy(fit => fit.Aic).Select(fit => new[]
            {
                fit.Model, $"{fit.LogLikelihood:0.00}", $"{fit.Aic:0.00}", FitText.Of(fit.Estimates, fit.Converged),
                fit.Profile95 is var (low, high) ? $"95% profile interval {low ?? 0:0.000} to {(high is null ? "no bound" : $"{high:0.000}")}" : fit.Limit is { } limit ? $"limit of life {limit:0.0}" : "",
            }));
        FitText.Print(tail.Warnings);
    }
}
