using System.Globalization;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;

namespace Mortality.Benchmarks.Findings;

/// <summary>
/// How often the finding is wrong, on random populations of known mortality seen through imperfect registers.
/// </summary>
internal static class FindingsBenchmark
{
    private static readonly TrueLaw Gompertz = new(0.17, 0.105);
    private static readonly TrueLaw Kannisto = Gompertz with { IsKannisto = true };
    private static readonly int[] Sizes = [1_000, 100_000];
    private static readonly Defects Defects = new();

    public static void Run(string[] arguments)
    {
        int populations = arguments is [var count, ..] ? int.Parse(count, CultureInfo.InvariantCulture) : 200;
        int firstSeed = arguments is [_, var seed] ? int.Parse(seed, CultureInfo.InvariantCulture) : 1;
        int[] seeds = [.. Enumerable.Range(firstSeed, populations)];
        UnderGompertz(seeds);
        UnderKannisto(seeds);
        WithFalseClaims(seeds);
    }

    private static void UnderGompertz(int[] seeds)
    {
        Console.WriteLine(
            "\n| Under Gompertz | Deaths | False findings | Slope missed | `gompertz` | Mean slope "
                + "|\n|---|---|---|---|---|---|"
        );
        List<Outcome> all = [];
        foreach (int size in Sizes)
        {
            Outcome[][] outcomes = FitAll(Gompertz, size, seeds);
            foreach ((int i, (string name, _)) in Defects.All.Index())
            {
                Outcome[] cell = Array.ConvertAll(outcomes, population => population[i]);
                all.AddRange(cell);
                Console.WriteLine(
                    $"| {name} | {size:N0} | {cell.Count(fit => fit.IsFalse)} | "
                        + $"{cell.Count(fit => !fit.CoversSlope)} | "
                        + $"{cell.Count(fit => fit.Finding == Finding.Gompertz)} | "
                        + $"{cell.Average(fit => fit.Slope):0.0000} |"
                );
            }
        }

        Console.WriteLine(
            $"Pooled: false findings {Share(all, fit => fit.IsFalse)}, "
                + $"slope covered {Share(all, fit => fit.CoversSlope)}, "
                + $"poor_fit {Share(all, fit => fit.IsPoorFit)}."
        );
    }

    private static void UnderKannisto(int[] seeds)
    {
        Console.WriteLine(
            $"\n| Under Kannisto, {Sizes[^1]:N0} deaths | `slowing`, of those where the clean data show it |\n|---|---|"
        );
        Outcome[][] shown =
        [
            .. FitAll(Kannisto, Sizes[^1], seeds).Where(population => population[0].Finding == Finding.Slowing),
        ];
        foreach ((int i, (string name, _)) in Defects.All.Index())
        {
            Console.WriteLine(
                $"| {name} | {shown.Count(population => population[i].Finding == Finding.Slowing)} of {shown.Length} |"
            );
        }
    }

    private static void WithFalseClaims(int[] seeds)
    {
        Console.WriteLine(
            "\n| Gompertz with false claims | Deaths | A slowing to explain | Age errors cleared |\n|---|---|---|---|"
        );
        Defects defects = Defects with { ValidateFromAge = 110 };
        foreach (int size in Sizes)
        {
            foreach ((int oneIn, int years) in new[] { (200, 10), (2000, 10), (50, 5) })
            {
                AgeErrorStudy[] studies = Each(seeds, seed =>
                    defects.WithFalseClaims(new DrawnPopulation(Gompertz, size, seed), 1.0 / oneIn, years)
                );
                Console.WriteLine(
                    $"| 1 in {oneIn:N0}, by {years} years | {size:N0} | "
                        + $"{studies.Count(study => study.Skipped is null)} | "
                        + $"{studies.Count(study => study.CouldExplain == false)} |"
                );
            }
        }
    }

    // Every defect is laid on the same populations, so that each can be set beside the clean data.
    private static Outcome[][] FitAll(TrueLaw law, int size, int[] seeds) => Each(seeds, seed =>
        {
            DrawnPopulation people = new(law, size, seed);
            return Defects.All.Select(defect => Outcome.Of(defect.Fit(people), law)).ToArray();
        });

    private static T[] Each<T>(int[] seeds, Func<int, T> work) => [.. seeds.AsParallel().AsOrdered().Select(work)];

    private static string Share(List<Outcome> all, Func<Outcome, bool> holds) =>
        $"{100.0 * all.Count(holds) / all.Count:0.0}%";

    private sealed record Outcome(Finding Finding, double? Slope, bool CoversSlope, bool IsPoorFit)
    {
        public bool IsFalse => Finding is Finding.Slowing or Finding.Steeper;

        // A fit that gives no interval counts as a miss.
        public static Outcome Of(LawComparison laws, TrueLaw law)
        {
            var slope = laws.GompertzFit?.Estimates.SingleOrDefault(estimate => estimate.Name == "b");
            return new Outcome(
                laws.Finding,
                slope?.Value,
                slope?.Interval95?.Contains(law.Slope) == true,
                laws.IsPoorFit
            );
        }
    }
}
