using System.CommandLine;
using Mortality.Estimation.Tails;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting;

/// <summary><c>--deaths-from</c> and <c>--deaths-to</c>.</summary>
/// <param name="opensAtEarliestDeath">That is what the fit does without a first day.</param>
internal sealed class WindowOptions(bool opensAtEarliestDeath)
{
    private readonly Option<string> _from = new("--deaths-from")
    {
        Description =
            "The first day on which deaths were listed"
            + (opensAtEarliestDeath ? " [default: that of the earliest]" : ""),
        HelpName = "DATE",
    };

    private readonly Option<string> _to = new("--deaths-to")
    {
        Description = "The last day on which they were",
        HelpName = "DATE",
    };

    public IEnumerable<Option> Options => [_from, _to];

    public static DateOnly? Day(ParseResult parsed, Option<string> option)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", out DateOnly day))
        {
            return day;
        }

        throw new SettingsException($"{option.Name} is '{text}', but it must be a day such as 1987-01-01.");
    }

    public TruncationWindow Read(ParseResult parsed)
    {
        TruncationWindow window = new(Day(parsed, _from), Day(parsed, _to));
        if (window.IsReversed)
        {
            throw new SettingsException("--deaths-to comes before --deaths-from.");
        }

        return window;
    }
}
