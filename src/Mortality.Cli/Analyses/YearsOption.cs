using System.CommandLine;
using Mortality.Domain.Populations;
using Mortality.Pipeline;

namespace Mortality.Cli.Analyses;

/// <summary>One year, or a range of them.</summary>
/// <param name="wanted">Ends the sentence that refuses a value: "it must be ...".</param>
internal sealed class YearsOption(string name, string help, string wanted)
{
    public Option<string> Option { get; } = new(name) { Description = help, HelpName = "YEARS" };

    public YearRange? Read(ParseResult parsed)
    {
        if (parsed.GetValue(Option) is not { } text)
        {
            return null;
        }

        if (YearRange.TryParse(text, out YearRange years))
        {
            return years;
        }

        throw new SettingsException($"{Option.Name} is '{text}', but it must be {wanted}.");
    }
}
