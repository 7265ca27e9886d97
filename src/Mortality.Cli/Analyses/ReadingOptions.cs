using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Formats;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Analyses;

/// <summary><c>--config</c>, and <c>--date-order</c> for a command whose files may hold dates.</summary>
internal sealed class ReadingOptions(HostSetup setup, bool readsDates)
{
    private readonly Option<string> _dateOrder = InputFile.DateOrderOption();

    public IEnumerable<Option> Options => readsDates ? [_dateOrder, SettingOption.Config()] : [SettingOption.Config()];

    public ReadOptions Read(ParseResult parsed) =>
        InputFile.Options(
            new ConfigFolder(SettingOption.Apply(parsed, setup).Settings()),
            readsDates ? parsed.GetValue(_dateOrder) : null
        );
}
