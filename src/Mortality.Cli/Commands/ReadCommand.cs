using System.CommandLine;
using System.Text;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Formats.Plain;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

internal static class ReadCommand
{
    public static Command Create(HostSetup setup)
    {
        Argument<string> file = new("FILE") { Description = "An extract in any supported format" };
        Option<string> kind = new Option<string>("--kind")
        {
            Description = "What the file holds [default: what its content shows]",
        }.AcceptOnlyFromAmong([.. Enum.GetValues<RecordKind>().Select(RecordKinds.Folder)]);
        Option<string> dateOrder = InputFile.DateOrderOption();
        Option<bool> suggest = new("--suggest-mapping")
        {
            Description = "Print a mapping to start from, guessed from the headers and the values",
        };
        Command command = new("read", "Print a file as plain CSV, to see how it is understood. Stores nothing.")
        {
            file,
            kind,
            dateOrder,
            suggest,
            SettingOption.Config(),
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                ConfigFolder config = new(SettingOption.Apply(parsed, setup).Settings());
                ReadOptions options = InputFile.Options(config, parsed.GetValue(dateOrder)) with
                {
                    Kind = parsed.GetValue(kind) is { } name ? Enum.Parse<RecordKind>(name, ignoreCase: true) : null,
                };
                if (parsed.GetValue(suggest))
                {
                    SuggestedMapping.Print(InputFile.Existing(parsed.GetRequiredValue(file)), options, config);
                    return Task.FromResult(ExitCodes.Done);
                }

                using InputFile input = new(parsed.GetRequiredValue(file), options);
                using StreamWriter output = new(Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16);
                using PlainCsvWriter csv = new(output, input.Kind);
                foreach (SourceRecord record in input.Records())
                {
                    cancellation.ThrowIfCancellationRequested();
                    csv.Write(record);
                }

                return Task.FromResult(ExitCodes.Done);
            }
        );
        return command;
    }
}
