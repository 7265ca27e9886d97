using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tails;

namespace Mortality.Cli.Fitting;

/// <summary>The chosen lives of the files, after the check of their cohorts.</summary>
/// <param name="SourceChangeAge">Where counts give way to individuals. Null without both.</param>
internal sealed record CheckedLives(
    IReadOnlyList<ObservedLife> Lives,
    IReadOnlyList<FitWarning> Warnings,
    int? SourceChangeAge
)
{
    // A first year with fewer deaths may be late by chance.
    private const int ManyDeaths = 10;

    public static CheckedLives Of(FitData data, int firstAge, TruncationWindow window)
    {
        // A release has checked its own cohorts, against a window that its files no longer show.
        bool IsChecked(ObservedLife life) =>
            window == new TruncationWindow() && data.Counts.Count == 0 && data.Release.Holds(life);

        CountedLives[] counted = data.CountedLives(firstAge);
        List<FitWarning> warnings = [.. data.Release.Warnings(data, firstAge), .. OfCounts(data, counted)];
        List<ListedSource> sources = [];
        int? changeAge =
            data.YoungestIndividualAge is { } age && age > firstAge && counted.Any(counts => counts.Lives.Count > 0)
                ? age
                : null;
        if (changeAge is { } individualAge)
        {
            ListedSource counts = new([.. counted.SelectMany(sex => sex.Lives)], firstAge, null, null);
            ListedSource people = new(
                [.. data.People.Where(life => life.End.Highest >= individualAge)],
                individualAge,
                window.From,
                window.To
            );
            warnings.AddRange(Join(counts, people, window, data.IsWanted));
            sources.AddRange([counts, people]);
        }
        else
        {
            IEnumerable<ObservedLife> lives = data
                .People.Where(life => !IsChecked(life))
                .Concat(counted.SelectMany(sex => sex.Lives));
            sources.AddRange(ListedSource.ByPopulation(lives, firstAge, window.From, window.To));
        }

        CohortCheck check = new(sources, data.IsWanted);
        IEnumerable<ObservedLife> released = data.People.Where(life => IsChecked(life) && data.IsWanted(life));
        return new CheckedLives([.. released, .. check.Lives], [.. warnings, .. check.Warnings], changeAge);
    }

    /// <summary>What must be said of counts in any fit.</summary>
    public static IEnumerable<FitWarning> OfCounts(FitData data, CountedLives[] counted)
    {
        if (counted.Sum(sex => sex.SharedDeaths) is > 0 and double shared)
        {
            yield return new FitWarning(
                FitWarning.SharedGroups,
                $"{shared:N0} deaths are in age groups that give no year of birth. "
                    + "They were shared among the possible cohorts by expected "
                    + "deaths. Those of an open group count as survivors to its first age."
            );
        }

        if (CountedLives.AgeCutOff(data.Counts) is { } age && data.YoungestIndividualAge is null)
        {
            yield return new FitWarning(
                FitWarning.CohortNotExtinct,
                $"The counts end at age {age - 1} on many deaths, so those who lived longer seem to be missing, "
                    + "which overstates mortality. "
                    + $"Add them as an open group, {age}+."
            );
        }
    }

    // The individuals are the survivors of the counts. A cohort that reached their age before their list opened has
    // lost some, so its two parts are fitted apart: the counts as truncated at that age, the individuals as entering
    // late.
    private static IEnumerable<FitWarning> Join(
        ListedSource counts,
        ListedSource people,
        TruncationWindow window,
        Func<ObservedLife, bool> isWanted
    )
    {
        if (people.Window is null || counts.Window is null)
        {
            return [];
        }

        int age = people.FirstAge;
        bool isSparse =
            people.Lives.Count(life => life.DeathDate.IsKnown && life.DeathDate.Middle.Year == people.Opening.Year)
            < ManyDeaths;
        int firstYear = window.From is { } stated
            ? stated.AddDays(-1).Year + 1
            : people.Window.From.Year - (isSparse ? 1 : 0);
        bool IsJoined(ObservedLife life) => life.BirthYear + age >= firstYear;

        counts.Lives = [.. counts.Lives.Select(life => IsJoined(life) ? life : life with { TruncationAge = age })];
        counts.HoldsLastDeaths = false;
        people.Lives =
        [
            .. people.Lives.Select(life => IsJoined(life) ? life.HavingReached(age) : life with { EntryAge = age }),
        ];
        people.OpeningElsewhere = life => IsJoined(life) ? (counts.Opening, counts.FirstAge) : null;

        // The counts then lack some of their deaths, and no truncation stands for that.
        int lastWhole = Math.Min(counts.Window.To.Year + 1, people.Window.To.Year) - age;
        int[] cut =
        [
            .. counts.Lives.Where(life => isWanted(life) && life.BirthYear > lastWhole).Select(life => life.BirthYear),
        ];
        int[] gaps = [.. counts.Window.MissingYears.Concat(people.Window.MissingYears)];
        if (cut.Length + gaps.Length == 0)
        {
            return [];
        }

        string cause =
            cut.Length > 0
                ? $"Those born in {YearRange.Describe(cut)} had not all reached {age} when the counts or "
                    + "the individual records end"
                : $"No death is listed in {YearRange.Describe(gaps)}";
        return
        [
            new FitWarning(
                FitWarning.IncompleteCohort,
                $"{cause}, so some cohorts lack deaths. Choose whole ones with --cohorts."
            ),
        ];
    }
}
