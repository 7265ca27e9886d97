using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Domain.Dates;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tails;
using Mortality.Pipeline;
using Mortality.Reports.Charts.Tails;

namespace Mortality.Cli.Fitting.Tails;

internal sealed class TailAnalysis()
    : FitAnalysis("tail", "The time lived past an age, from the deaths between two days.")
{
    private const int OldestRecord = 200;

    private readonly WindowOptions _window = new(opensAtEarliestDeath: false);
    private readonly Option<int?> _olderAge = new("--older-age")
    {
        Description = "The age from which another window holds, such as 110",
        HelpName = "AGE",
    };
    private readonly Option<string> _olderFrom = new("--older-deaths-from")
    {
        Description = "The first day of that window [default: --deaths-from]",
        HelpName = "DATE",
    };
    private readonly Option<string> _olderTo = new("--older-deaths-to")
    {
        Description = "Its last day [default: --deaths-to]",
        HelpName = "DATE",
    };
    private readonly Option<double?> _record = new("--record")
    {
        Description = "The age to beat, such as 122.45 [default: the oldest death]",
        HelpName = "AGE",
    };
    private readonly Option<int?> _people = new("--people")
    {
        Description = "How many reach the first age and may beat it [default: the deaths]",
        HelpName = "N",
    };

    public override IEnumerable<Option> Options =>
        [.. _window.Options, _olderAge, _olderFrom, _olderTo, _record, _people];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        TruncationWindow window = Window(parsed);
        double? record = parsed.GetValue(_record);
        int? people = parsed.GetValue(_people);
        Require(
            firstAge <= AgeRates.OldestAge,
            $"The youngest death is past age {AgeRates.OldestAge}. Check the dates."
        );
        Require(
            record is null || (record > firstAge && record <= OldestRecord),
            $"--record must be an age above {firstAge}, and at most {OldestRecord}."
        );
        Require(people is null or > 0, "--people must be at least 1.");
        Require(data.Rates.Count == 0, "fit tail takes deaths or counts of deaths, and a file given holds rates.");

        CountedLives[] counted = data.CountedLives(firstAge);
        ObservedLife[] lives = [.. data.People.Concat(counted.SelectMany(sex => sex.Lives)).Where(data.IsWanted)];
        Require(
            window.To is null
                || !lives.Any(life =>
                    !life.Died && !life.DeathDate.IsKnown && life.End.Lowest >= firstAge && IsSeenAtEnd(life, window)
                ),
            "fit tail takes a list of the deaths up to --deaths-to, and some of these people were still alive then. "
                + "For a follow-up, use fit hazards."
        );

        DeathWindow? listed = DeathWindow.Of(
            DeathWindow.ByDate(lives),
            window.From ?? DateOnly.MinValue,
            window.To ?? DateOnly.MaxValue
        );
        bool hasGaps = window.Second is null && listed?.Periods.Count > 1;
        TailStudy study = TailStudy
            .OfLives(hasGaps ? lives.Select(listed!.InItsPeriod) : lives, firstAge, window, record, people)
            .With(ListWarnings(data, counted, firstAge, window, hasGaps ? [.. listed!.MissingYears] : []));
        return new AnalysisResult(
            study.ToJson,
            () => TailPrinter.Print(study),
            () => TailCharts.Of(study),
            study.Warnings
        );
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new SettingsException(otherwise);
        }
    }

    private static bool IsSeenAtEnd(ObservedLife life, TruncationWindow window) =>
        life.End.MinAge == 0 && life.End.From + (1.5 / 365) >= life.Between(null, window.To).To;

    // The tail takes its window as given, so what the check of cohorts would have allowed for is only reported.
    private static List<FitWarning> ListWarnings(
        FitData data,
        CountedLives[] counted,
        int firstAge,
        TruncationWindow window,
        int[] yearsAllowedFor
    )
    {
        List<FitWarning> warnings = [.. data.Release.Warnings(data, firstAge), .. CheckedLives.OfCounts(data, counted)];
        if (yearsAllowedFor.Length > 0)
        {
            warnings.Add(CohortCheck.MissingYears(yearsAllowedFor));
        }

        if (window is { From: not null, To: not null })
        {
            return warnings;
        }

        IEnumerable<ObservedLife> listed = data
            .People.Where(life => !data.Release.Holds(life))
            .Concat(counted.SelectMany(sex => sex.Lives));
        foreach (
            ListedSource source in ListedSource.ByPopulation(
                listed.Where(life => life.End.Highest >= firstAge),
                firstAge,
                null,
                null
            )
        )
        {
            int[] Cohorts(Func<ObservedLife, bool> holds) =>
                [.. source.Lives.Where(life => data.IsWanted(life) && holds(life)).Select(life => life.BirthYear)];

            if (window.From is null && Cohorts(source.EntersLate) is { Length: > 0 } late)
            {
                warnings.Add(
                    new FitWarning(
                        FitWarning.IncompleteCohort,
                        $"Those born in {YearRange.Describe(late)} reached {firstAge} long before the list seems to "
                            + $"open, on {source.Opening:O}, "
                            + "so their early deaths seem to be missing, which understates mortality. "
                            + "Give the first day of the list with --deaths-from."
                    )
                );
            }

            if (window.To is null && Cohorts(source.MayHaveUnseenSurvivors) is { Length: > 0 } alive)
            {
                warnings.Add(CohortCheck.NotExtinct(alive, source));
            }

            if (
                source
                    .Window?.MissingYears.Except(yearsAllowedFor)
                    .Where(year => window.CanHold(PartialDate.Of(year)))
                    .ToArray() is
                { Length: > 0 } missing
            )
            {
                warnings.Add(
                    new FitWarning(
                        FitWarning.MissingYears,
                        $"No death is listed in {YearRange.Describe(missing)}, which the window takes as complete. "
                            + "If those years are missing, "
                            + "the fit is biased: give a window without them."
                    )
                );
            }
        }

        return warnings;
    }

    private TruncationWindow Window(ParseResult parsed)
    {
        TruncationWindow window = _window.Read(parsed);

        DateOnly? from = WindowOptions.Day(parsed, _olderFrom);
        DateOnly? to = WindowOptions.Day(parsed, _olderTo);
        if (parsed.GetValue(_olderAge) is not { } age)
        {
            Require((from ?? to) is null, "A second window needs --older-age, the age from which it holds.");
            return window;
        }

        Require(age is >= 0 and <= AgeRates.OldestAge, $"--older-age must be from 0 to {AgeRates.OldestAge}.");
        Require((from ?? to) is not null, "--older-age needs --older-deaths-from or --older-deaths-to.");
        window = window with { Second = new SecondWindow(age, from ?? window.From, to ?? window.To) };
        Require(
            !window.IsReversed,
            "The second window ends before it begins. Check --older-deaths-from and --older-deaths-to."
        );
        return window;
    }
}
