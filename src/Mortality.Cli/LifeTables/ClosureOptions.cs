using System.CommandLine;
using Mortality.Cli.Fitting;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Observed;
using Mortality.Estimation.Tails;
using Mortality.Formats;
using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>The options that say how tables are closed.</summary>
internal sealed class ClosureOptions
{
    private const string Hmd = "hmd";
    private const string None = "none";

    private readonly Option<string> _close = new("--close")
    {
        Description =
            $"How to close the table: {Hmd}, {None}, or a law, such as kannisto, gompertz or beard [default: "
            + $"a life table's own, or else {Hmd}]",
        HelpName = "HOW",
    };

    private readonly Option<int?> _closeFrom = new("--close-from")
    {
        Description = "The first age given by the law or the tail, or that of the open group",
        HelpName = "AGE",
    };
    private readonly Option<int?> _fitFrom = new("--fit-from")
    {
        Description = "The first age to which the law of --close is fitted [default: 80]",
        HelpName = "AGE",
    };
    private readonly Option<string> _tail = new("--tail")
    {
        Description = "Take the oldest ages from this file, such as a release's rates.csv",
        HelpName = "FILE",
    };

    public IEnumerable<Option> Options => [_close, _closeFrom, _fitFrom, _tail];

    public string? TailPath(ParseResult parsed) => parsed.GetValue(_tail);

    /// <summary>Refuses options that contradict each other, before any file is read.</summary>
    public void Check(ParseResult parsed)
    {
        string? how = How(parsed);
        bool isLaw = how is not (null or Hmd or None);
        bool hasTail = TailPath(parsed) is not null;
        string? fault =
            isLaw && !Closure.Laws.Contains(how)
                ? $"--close is '{how}', but it must be one of {Hmd}, {None}, {string.Join(", ", Closure.Laws)}."
            : IsNoAge(parsed.GetValue(_closeFrom)) || IsNoAge(parsed.GetValue(_fitFrom))
                ? $"--close-from and --fit-from must be from 0 to {AgeRates.OldestAge}."
            : hasTail && how is (Hmd or None) ? "With --tail, --close names the law to fit to the tail."
            : parsed.GetValue(_closeFrom) is not null && !hasTail && how is (null or Hmd)
                ? "--close-from needs --close with a law or none, or --tail."
            : parsed.GetValue(_fitFrom) is not null && (!isLaw || hasTail)
                ? "--fit-from needs --close with a law, and no --tail."
            : null;
        if (fault is not null)
        {
            throw new SettingsException(fault);
        }
    }

    /// <param name="warnings">Gains what is known of a tail's file and cannot be seen in its rates.</param>
    public Closure? For(ParseResult parsed, Sex sex, ReadOptions reading, List<FitWarning> warnings)
    {
        int? fromAge = parsed.GetValue(_closeFrom);
        if (TailPath(parsed) is { } path)
        {
            FitData data = new(sex == Sex.Unknown ? null : sex, cohorts: null);
            data.Read(path, reading);
            int firstAge = data.YoungestAge
                ?? throw new SettingsException(
                    $"{path} has no deaths{(sex == Sex.Unknown ? "" : $" of sex {sex.Code()}")} for the tail."
                );
            TruncationWindow unstated = new();
            CheckedLives? lives = data.HoldsOnlyRates(unstated) ? null : CheckedLives.Of(data, firstAge, unstated);
            warnings.AddRange(lives?.Warnings.Select(warning => OfTailFile(path, warning)) ?? []);
            Observations observed = lives is null
                ? data.Rates.Pooled(firstAge)
                : Observations.Of(lives.Lives, firstAge);
            return Tail(path, [.. observed.Rates], How(parsed), fromAge);
        }

        return How(parsed) switch
        {
            null => null,
            Hmd => Closure.Hmd,
            None => fromAge is { } age ? Closure.OpenGroup(age) : Closure.None,
            string law => parsed.GetValue(_fitFrom) is { } fitFrom
                ? Closure.Law(law, fromAge, fitFrom)
                : Closure.Law(law, fromAge),
        };
    }

    // This command has no option for a window, so the advice that goes with one is left off.
    private static FitWarning OfTailFile(string path, FitWarning warning) =>
        warning with
        {
            Message = warning.Code switch
            {
                FitWarning.CohortNotExtinct => $"{path} may hold cohorts with survivors, which overstates mortality.",
                FitWarning.LateEntry =>
                    $"{path} opens after some of its cohorts reached its first age, so they enter late.",
                _ => $"{path}: {warning.Message}",
            },
        };

    private static bool IsNoAge(int? age) => age is < 0 or > AgeRates.OldestAge;

    private static Closure Tail(string path, List<AgeRate> rates, string? law, int? fromAge)
    {
        try
        {
            return Closure.Tail(rates, law, fromAge);
        }
        catch (LifeTableException error)
        {
            throw new SettingsException($"{path}: {error.Message}");
        }
    }

    private string? How(ParseResult parsed) => parsed.GetValue(_close)?.ToLowerInvariant();
}
