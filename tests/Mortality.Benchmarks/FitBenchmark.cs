using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.Configuration;
using Mortality.Cli.Commands;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Lives;
using Mortality.Estimation;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tails;
using Mortality.Pipeline.Settings;

namespace Mortality.Benchmarks;

/// <summary>
/// Times the first call of each fit in a new process, compilation included, since that is all that a user ever makes.
/// </summary>
internal static class FitBenchmark
{
    public static void Run(string[] arguments)
    {
        if (arguments is not [var path, var age, var from, var to])
        {
            throw new ArgumentException(
                "Give a file of deaths, a threshold age, and the first and last day of the list."
            );
        }

        int threshold = int.Parse(age, CultureInfo.InvariantCulture);
        TruncationWindow window = new(
            DateOnly.Parse(from, CultureInfo.InvariantCulture),
            DateOnly.Parse(to, CultureInfo.InvariantCulture)
        );
        using InputFile file = new(
            path,
            InputFile.Options(new ConfigFolder(StudySettings.From(new ConfigurationBuilder().Build())), null)
        );
        Lifespan[] lives =
        [
            .. file.Records().OfType<DeathRecord>().Select(death => death.ClaimedLifespan).OfType<Lifespan>(),
        ];

        var clock = Stopwatch.StartNew();
        var tail = TailComparison.Fit(lives.Select(life => (life.Birth, life.Death)), threshold, window);
        Measurement.Print($"Three tail models with profile intervals, {tail.Deaths:N0} lifetimes", clock.Elapsed);

        // Cohorts that the window holds whole, from the threshold to an age that hardly anyone passes.
        IEnumerable<Lifespan> whole = lives.Where(life =>
            life.Birth.Year + threshold > window.From.Value.Year && life.Birth.Year + 115 <= window.To.Value.Year
        );
        var laws = LawComparison.Fit(
            Observations.Of([.. whole.Select(life => ObservedLife.FromDates(life.Birth, life.Death))], threshold)
        );
        clock.Restart();
        AicPower power = AicPower.Simulate(laws, new SimulationPlan());
        Measurement.Print($"1,000 power simulations of {power?.Law.Title}, {laws.Deaths:N0} deaths", clock.Elapsed);

        Measurement.Report(
            "fit tail, whole command",
            3,
            "fit",
            "tail",
            path,
            "--from-age",
            age,
            "--deaths-from",
            from,
            "--deaths-to",
            to,
            "--json"
        );
    }
}
