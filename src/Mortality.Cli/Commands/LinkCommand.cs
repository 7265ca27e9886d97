using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Linkage;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Pipeline;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

internal static class LinkCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<string> deaths = new("--deaths")
        {
            Description = "The death records",
            HelpName = "FILE",
            Required = true,
        };
        Option<string> births = new("--births")
        {
            Description = "The birth records or baptisms",
            HelpName = "FILE",
            Required = true,
        };
        Option<string> marriages = new("--marriages")
        {
            Description = "The marriage records, which give a wife's own surname and both spouses' parents",
            HelpName = "FILE",
        };
        Option<string> output = new("--out")
        {
            Description = "The CSV file to write, with a row for each death",
            HelpName = "FILE",
            Required = true,
        };
        Option<string> communes = new("--communes")
        {
            Description = "INSEE's list of commune changes [default: commune-changes.csv in the config folder]",
            HelpName = "FILE",
        };
        Option<string> modelFile = new("--model-out")
        {
            Description = "Also write the error rates that were learned, as JSON",
            HelpName = "FILE",
        };
        Option<string> dateOrder = InputFile.DateOrderOption();
        Command command = new("link", "Link deaths at any age to births. Stores nothing.")
        {
            deaths,
            births,
            marriages,
            output,
            communes,
            modelFile,
            dateOrder,
            SettingOption.Config(),
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                IEnumerable<string> Paths(params Option<string>[] options) =>
                    options.Select(option => parsed.GetValue(option)).OfType<string>().Select(Path.GetFullPath);
                if (
                    Paths(deaths, births, marriages, communes).Intersect(Paths(output, modelFile)).FirstOrDefault() is
                    { } both
                )
                {
                    throw new SettingsException($"{both} is named as an input and as an output, and would be lost.");
                }

                ConfigFolder config = new(SettingOption.Apply(parsed, setup).Settings());
                LinkageOptions options = config.Linkage(
                    parsed.GetValue(communes) is { } list ? InputFile.Existing(list) : null
                );
                ReadOptions reading = InputFile.Options(config, parsed.GetValue(dateOrder));
                using InputFile deathFile = new(
                    parsed.GetRequiredValue(deaths),
                    reading with
                    {
                        Kind = RecordKind.Deaths,
                    }
                );
                using InputFile birthFile = new(
                    parsed.GetRequiredValue(births),
                    reading with
                    {
                        Kind = RecordKind.Births,
                    }
                );
                using InputFile? marriageFile = parsed.GetValue(marriages) is { } path
                    ? new InputFile(path, reading with { Kind = RecordKind.Evidence })
                    : null;
                ((string DeathId, Link Link)[] links, LinkageModel model) = await LinkAsync(
                    deathFile,
                    birthFile,
                    marriageFile,
                    options,
                    cancellation
                );

                Output.WriteFile(parsed.GetRequiredValue(output), LinkTable.Columns.Of(links).WriteTo);
                if (parsed.GetValue(modelFile) is { } modelPath)
                {
                    Output.WriteFile(modelPath, writer =>
                        writer.Write(model.Describe().ToJsonString(ReleaseDraft.Json) + "\n")
                    );
                }

                Summarise([.. links.Select(row => row.Link.Status)], model.Training, parsed.GetRequiredValue(output));
                return ExitCodes.Done;
            }
        );
        return command;
    }

    private static void Summarise(LinkStatus[] statuses, Training training, string path)
    {
        if (!training.Converged)
        {
            StandardError.Say($"warning: the error rates had not converged after {training.Iterations} iterations.");
        }

        int Count(LinkStatus wanted) => statuses.Count(status => status == wanted);
        Output.Line(
            $"{statuses.Length:N0} deaths: {Count(LinkStatus.Linked):N0} linked, "
                + $"{Count(LinkStatus.Review):N0} for review, "
                + $"{Count(LinkStatus.Unlinked):N0} unlinked. Written to {path}"
        );
    }

    // The option says what the rows are, so they need no column for their kind.
    private static IEnumerable<EvidenceRecord> Marriages(InputFile? file) =>
        (file?.Records() ?? []).Cast<EvidenceRecord>().Select(row => row with { Kind = row.Kind ?? "marriage" });

    private static async Task<((string DeathId, Link Link)[] Links, LinkageModel Model)> LinkAsync(
        InputFile deathFile,
        InputFile birthFile,
        InputFile? marriageFile,
        LinkageOptions options,
        CancellationToken cancellation
    )
    {
        WorkProgress progress = new();
        using ProgressLine? line = ProgressLine.Show(progress);
        progress.Start("Reading the registers");

        // Repeated records of one death are linked once, or they would compete for their own birth.
        Task<List<Death>> merging = Task.Run(
            () => DeathMerger.Merge("", deathFile.Records().Cast<DeathRecord>(), options.Placeholders, []),
            cancellation
        );
        Task<Register> indexing = Task.Run(
            () =>
                new Register(
                    birthFile.Records().Cast<BirthRecord>(),
                    Marriages(marriageFile),
                    options,
                    keepRepeats: false,
                    cancellation
                ),
            cancellation
        );
        await Task.WhenAll(merging, indexing);

        List<Death> deaths = await merging;
        progress.Start("Learning the linkage model");
        Linker linker = new(deaths, await indexing);
        LinkageModel model = linker.Learn();
        progress.Start("Linking");
        var rows = deaths
            .Zip(linker.Link(model))
            .SelectMany(pair => pair.First.Sources.Select(source => (Source: source, Link: pair.Second)));
        return (
            [
                .. rows.OrderBy(row => (row.Source.ExtractId, row.Source.Line, row.Source.Part))
                    .Select(row => (row.Source.SourceId, row.Link)),
            ],
            model
        );
    }
}
