using Mortality.Cohorts;
using Mortality.Reports.Page;
using Mortality.Validation.Quality;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Quality;

/// <summary>One quality indicator in words.</summary>
/// <param name="P">Null where there is no test.</param>
internal sealed record Indicator(string Name, string Value, string Counts, string Reading, double? P = null)
{
    private static readonly int[] RoundAges = [95, 100, 105];
    private static readonly int[] RatioAges = [100, 105];

    public bool StandsOut => Chance.IsUnlikely(P);

    public string Probability => StandsOut ? $"< {Numbers.Fixed(Chance.Level, 3)}" : Numbers.Fixed(P, P < 0.1 ? 3 : 2);

    private static string TooFew => Say["Too few to tell."];

    /// <summary>Those that the data allow.</summary>
    public static List<Indicator> Of(DataQuality quality) =>
        [.. Heaping(quality.Ages), .. Ratios(quality.Ages), .. Top(quality.Ages), .. Days(quality.BirthDays)];

    private static IEnumerable<Indicator> Heaping(AgeProfile ages)
    {
        if (ages.Whipple is { Value: { } share } whipple)
        {
            yield return new(
                Say["Whipple's index for centenarians"],
                Numbers.Fixed(500 * share, 1),
                OfDeaths(whipple.Part, whipple.Whole),
                Say[
                    "Deaths at 95, 100 and 105 among those at 93–107. "
                        + "Good data tend to score a little under 100, since deaths fall fast with age."
                ]
            );
        }

        foreach (AgeHeap heap in RoundAges.Select(ages.Heaping).OfType<AgeHeap>())
        {
            yield return new(
                Say["Kannisto's index at {0}", heap.Age],
                Numbers.Fixed(heap.Index, 2),
                $"{Phrases.Deaths(heap.Deaths)}, {Expected(heap.Expected)}",
                heap.P is null ? TooFew
                    : Chance.IsUnlikely(heap.P)
                        ? Say[
                            "{0} more than the ages around it imply. "
                                + "Rounded ages can do this, and so can a change of source.",
                            Numbers.Percent((heap.Deaths / heap.Expected) - 1)
                        ]
                    : Say["No clear excess over the ages around it."],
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
                    Say["Deaths at {0}+ / {1}+", age + 5, age],
                    Numbers.Percent(share),
                    OfDeaths(ratio.Part, ratio.Whole),
                    share == 0
                        ? Say["Nobody reached {0}.", age + 5]
                        : Say[
                            "As if {0}% died each year from {1} to {2}. Overstated ages raise the ratio.",
                            Numbers.Whole(100 * (1 - Math.Pow(share, 0.2))),
                            age,
                            age + 5
                        ]
                );
            }
        }

        foreach (int age in RatioAges)
        {
            if (ages.SexRatio(age) is { } ratio && ratio.Part + ratio.Whole > 0)
            {
                double? p = ages.ExcessOfMen(age);
                yield return new(
                    Say["Women per man at {0}+", age],
                    Numbers.Fixed(ratio.Value, 1),
                    Say.Count(ratio.Part, "{0} woman", "{0} women")
                        + ", "
                        + Say.Count(ratio.Whole, "{0} man", "{0} men"),
                    p is null ? Say["Overstatement tends to lower it, being commoner among men."]
                        : Chance.IsUnlikely(p)
                            ? Say["The share of men is higher than at {0}+: their ages may be overstated.", age - 5]
                        : Say["No clear rise in the share of men from {0}+.", age - 5],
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
                Say["Highest claimed age"],
                Numbers.Whole(top.Age),
                Say[
                    "{0}, {1} at {2}|deaths, deaths, an age",
                    Phrases.Deaths(top.Deaths),
                    Numbers.Whole(top.DeathsBelow),
                    top.Age - 1
                ],
                !Chance.IsUnlikely(top.P) ? Say["No clear cut or pile-up."]
                    : top.Deaths >= top.DeathsBelow
                        ? Say["Deaths pile up at {0}: higher ages may have been recorded as {0}.", top.Age]
                    : Say["Deaths stop abruptly at {0}: higher ages may have been cut off.", top.Age],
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
                Say["{0} of {1}, {2}", Numbers.Whole(heap.Births), Numbers.Whole(days.Count), Expected(heap.Expected)],
                Chance.IsUnlikely(heap.P)
                        ? Say["More than the calendar explains: some dates may be guessed, or moved when declared."]
                    : heap.Expected < 1 ? TooFew
                    : Say["No clear excess over the calendar."],
                heap.P
            );

        yield return Row(Say["Born on 1 January"], days.NewYear);
        yield return Row(Say["Born on the 1st of a month"], days.FirstOfMonth);
        yield return Row(Say["Born on the 5th, 10th … 30th"], days.MultiplesOfFive);
        if (days.DaysOfMonth() is { } all)
        {
            yield return new(
                Say["All days of the month"],
                $"χ² = {Numbers.Fixed(all.ChiSquare, 1)}",
                Say["most on day {0}: {1}, {2}", all.Day, Numbers.Whole(all.Heap.Births), Expected(all.Heap.Expected)],
                Chance.IsUnlikely(all.P)
                    ? Say["Births are spread less evenly than the calendar explains."]
                    : Say["No clear departure from the calendar."],
                all.P
            );
        }
    }

    private static string Expected(double count) => Say["{0} expected", Numbers.Fixed(count, count < 10 ? 1 : 0)];

    private static string OfDeaths(double part, double whole) =>
        Say["{0} of {1} deaths", Numbers.Whole(part), Numbers.Whole(whole)];
}
