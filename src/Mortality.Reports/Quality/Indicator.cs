using Mortality.Cohorts;
using Mortality.Reports.Page;
using Mortality.Validation.Quality;

namespace Mortality.Reports.Quality;

/// <summary>One quality indicator in words.</summary>
/// <param name="P">Null where there is no test.</param>
internal sealed record Indicator(string Name, string Value, string Counts, string Reading, double? P = null)
{
    private const string TooFew = "Too few to tell.";

    private static readonly int[] RoundAges = [95, 100, 105];
    private static readonly int[] RatioAges = [100, 105];

    public bool StandsOut => Chance.IsUnlikely(P);

    public string Probability => StandsOut ? $"< {Numbers.Fixed(Chance.Level, 3)}" : Numbers.Fixed(P, P < 0.1 ? 3 : 2);

    /// <summary>Those that the data allow.</summary>
    public static List<Indicator> Of(DataQuality quality) =>
        [.. Heaping(quality.Ages), .. Ratios(quality.Ages), .. Top(quality.Ages), .. Days(quality.BirthDays)];

    private static IEnumerable<Indicator> Heaping(AgeProfile ages)
    {
        if (ages.Whipple is { Value: { } share } whipple)
        {
            yield return new(
                "Whipple's index for centenarians",
                Numbers.Fixed(500 * share, 1),
                $"{Numbers.Whole(whipple.Part)} of {Numbers.Whole(whipple.Whole)} deaths",
                "Deaths at 95, 100 and 105 among those at 93–107. "
                    + "Good data tend to score a little under 100, since deaths fall fast with age."
            );
        }

        foreach (AgeHeap heap in RoundAges.Select(ages.Heaping).OfType<AgeHeap>())
        {
            yield return new(
                $"Kannisto's index at {heap.Age}",
                Numbers.Fixed(heap.Index, 2),
                $"{Numbers.Count(heap.Deaths, "death", "deaths")}, {Expected(heap.Expected)}",
                heap.P is null ? TooFew
                    : Chance.IsUnlikely(heap.P)
                        ? $"{Numbers.Percent((heap.Deaths / heap.Expected) - 1)} more than the ages around it imply. "
                            + "Rounded ages can do this, and so can a change of source."
                    : "No clear excess over the ages around it.",
                heap.P
            );
        }
    }

    private static IEnumerable<Indicator> Ratios(AgeProfile ages)
    {
        foreach (int age in RatioAges)
        {
            if (ages.FiveYearSurvival(age) is { Value: { } share } ratio)
            {
                yield return new(
                    $"Deaths at {age + 5}+ / {age}+",
                    Numbers.Percent(share),
                    $"{Numbers.Whole(ratio.Part)} of {Numbers.Whole(ratio.Whole)} deaths",
                    share == 0
                        ? $"Nobody reached {age + 5}."
                        : $"As if {Numbers.Whole(100 * (1 - Math.Pow(share, 0.2)))}% died each year from {age} to "
                            + $"{age + 5}. Overstated ages raise the ratio."
                );
            }
        }

        foreach (int age in RatioAges)
        {
            if (ages.SexRatio(age) is { } ratio && ratio.Part + ratio.Whole > 0)
            {
                double? p = ages.ExcessOfMen(age);
                yield return new(
                    $"Women per man at {age}+",
                    Numbers.Fixed(ratio.Value, 1),
                    $"{Numbers.Count(ratio.Part, "woman", "women")}, {Numbers.Count(ratio.Whole, "man", "men")}",
                    p is null ? "Overstatement tends to lower it, being commoner among men."
                        : Chance.IsUnlikely(p)
                            ? $"The share of men is higher than at {age - 5}+: their ages may be overstated."
                        : $"No clear rise in the share of men from {age - 5}+.",
                    p
                );
            }
        }
    }

    private static IEnumerable<Indicator> Top(AgeProfile ages)
    {
        if (ages.Top() is { } top)
        {
            yield return new(
                "Highest claimed age",
                Numbers.Whole(top.Age),
                $"{Numbers.Count(top.Deaths, "death", "deaths")}, {Numbers.Whole(top.DeathsBelow)} at {top.Age - 1}",
                !Chance.IsUnlikely(top.P) ? "No clear cut or pile-up."
                    : top.Deaths >= top.DeathsBelow
                        ? $"Deaths pile up at {top.Age}: higher ages may have been recorded as {top.Age}."
                    : $"Deaths stop abruptly at {top.Age}: higher ages may have been cut off.",
                top.P
            );
        }
    }

    private static IEnumerable<Indicator> Days(BirthDays days)
    {
        if (days.Count == 0)
        {
            yield break;
        }

        Indicator Row(string name, DayHeap heap) =>
            new(
                name,
                $"{Numbers.Fixed(heap.Births / heap.Expected, 2)}×",
                $"{Numbers.Whole(heap.Births)} of {Numbers.Whole(days.Count)}, {Expected(heap.Expected)}",
                Chance.IsUnlikely(heap.P)
                        ? "More than the calendar explains: some dates may be guessed, or moved when declared."
                    : heap.Expected < 1 ? TooFew
                    : "No clear excess over the calendar.",
                heap.P
            );

        yield return Row("Born on 1 January", days.NewYear);
        yield return Row("Born on the 1st of a month", days.FirstOfMonth);
        yield return Row("Born on the 5th, 10th … 30th", days.MultiplesOfFive);
        if (days.DaysOfMonth() is { } all)
        {
            yield return new(
                "All days of the month",
                $"χ² = {Numbers.Fixed(all.ChiSquare, 1)}",
                $"most on day {all.Day}: {Numbers.Whole(all.Heap.Births)}, {Expected(all.Heap.Expected)}",
                Chance.IsUnlikely(all.P)
                    ? "Births are spread less evenly than the calendar explains."
                    : "No clear departure from the calendar.",
                all.P
            );
        }
    }

    private static string Expected(double count) => $"{Numbers.Fixed(count, count < 10 ? 1 : 0)} expected";
}
