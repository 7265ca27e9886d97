using System.CommandLine;
using Mortality.Cli.Analyses;
using Mortality.Estimation;
using Mortality.Estimation.Tails;
using Mortality.Pipeline;
using Mortality.Reports.Charts.Tails;

namespace Mortality.Cli.Fitting.Tails;

internal sealed class TailAnalysis() : FitAnalysis("tail", "The time lived past an age, from the deaths between two days.")
{
    private const int OldestRecord = 200;

    private readonly Option<string> _deathsFrom = new("--deaths-from") { Description = "The first day on which deaths were listed", HelpName = "DATE" };
    private readonly Option<string> _deathsTo = new("--deaths-to") { Description = "The last day on which they were", HelpName = "DATE" };
    private readonly Option<int?> _olderAge = new("--older-age") { Description = "The age from which another window holds, such as 110", HelpName = "AGE" };
    private readonly Option<string> _olderFrom = new("--older-deaths-from") { Description = "The first day of that window [default: --deaths-from]", HelpName = "DATE" };
    private readonly Option<string> _olderTo = new("--older-deaths-to") { Description = "Its last day [default: --deaths-to]", HelpName = "DATE" };
    private readonly Option<double?> _record = new("--record") { Description = "The age to beat, such as 122.45 [default: the oldest death]", HelpName = "AGE" };
    private readonly Option<int?> _people = new("--people") { Description = "How many reach the first age and may beat it [default: the deaths]", HelpName = "N" };

    public override IEnumerable<Option> Options => [_deathsFrom, _deathsTo, _olderAge, _olderFrom, _olderTo, _record, _people];

    public override AnalysisResult Run(ParseResult parsed, FitData data, int firstAge)
    {
        TruncationWindow window = Window(parsed);
        double? record = parsed.GetValue(_record);
        int? people = parsed.GetValue(_people);
        Require(firstAge <= AgeRates.OldestAge, $"The youngest death is past age {AgeRates.OldestAge}. Check the dates.");
        Require(record is null || (record > firstAge && record <= OldestRecord), $"--record must be an age above {firstAge}, and at most {OldestRecord}.");
        Require(people is null or > 0, "--people must be at least 1.");
        Require(
            data.Individuals().TrueForAll(person => person.Died && person.Entry is null),
            "fit tail takes a list of deaths. For a follow-up with entries or survivors, use fit hazards.");

        var study = TailStudy.Of(data.Individuals().Select(person => (person.Life.Birth, person.Life.Death)), firstAge, window, record, people);
        FitWarning[] warnings = [.. study.Warnings, .. window.To is null ? data.ExtinctionWarnings(firstAge) : []];
        return new AnalysisResult(() => TailJson.Of(study, warnings), () => TailPrinter.Print(study), () => TailCharts.Of(study), warnings);
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new SettingsException(otherwise);
        }
    }

    private static DateOnly? Day(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is not { } text ? null
        : DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly day) ? day
        : throw new SettingsException($"{option.Name} is '{text}', but it must be a day such as 1987-01-01.");

    private TruncationWindow Window(ParseResult parsed)
    {
        TruncationWindow window = new(Day(parsed, _deathsFrom), Day(parsed, _deathsTo));
        Require(!window.IsReversed, "--deaths-to comes before --deaths-from.");

        DateOnly? from = Day(parsed, _olderFrom);
        DateOnly? to = Day(parsed, _olderTo);
        if (parsed.GetValue(_olderAge) is not { } age)
        {
            Require((from ?? to) is null, "A second window needs --older-age, the age from which it holds.");
            return window;
        }

        Require(age is >= 0 and <= AgeRates.OldestAge, $"--older-age must be from 0 to {AgeRates.OldestAge}.");
        Require((from ?? to) is not null, "--older-age needs --older-deaths-from or --older-deaths-to.");
        window = window with { Second = new SecondWindow(age, from ?? window.From, to ?? window.To) };
        Require(!window.IsReversed, "The second window ends before it begins. Check --older-deaths-from and --older-deaths-to.");
        return window;
    }
}
