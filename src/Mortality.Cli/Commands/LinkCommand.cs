using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Linkage;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Commands;

internal static class LinkCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<string> deaths = new("--deaths") { Description = "The death records", HelpName = "FILE", Required = true };
        Option<string> births = new("--births") { Description = "The birth records or baptisms", HelpName = "FILE", Required = true };
        Option<string> output = new("--out") { Description = "The CSV file to write, with a row for each death", HelpName = "FILE", Required = true };
        Option<string> dateOrder = InputFile.DateOrderOption();
        Command command = new("link", "Link deaths at any age to births. Stores nothing.") { deaths, births, output, dateOrder, SettingOption.Config() };
        command.SetAction((parsed, cancellation) =>
        {
            ConfigFolder config = new(SettingOption.Apply(parsed, setup).Settings());
            ReadOptions reading = InputFile.Options(config, parsed.GetValue(dateOrder));
            FileInfo target = new(parsed.GetRequiredValue(output));
            if (new[] { deaths, births }.Any(input => Path.GetFullPath(parsed.GetRequiredValue(input)) == target.FullName))
            {
                throw new SettingsException("--out names one of the input files, which would be lost.");
            }

            using InputFile deathFile = new(parsed.GetRequiredValue(deaths), reading with { Kind = RecordKind.Deaths });
            using InputFile birthFile = new(parsed.GetRequiredValue(births), reading with { Kind = RecordKind.Births });
            (string DeathId, Link Link)[] links = Link(deathFile, birthFile, config.Linkage(), cancellation);

            target.Directory?.Create();
            using (StreamWriter writer = target.CreateText())
            {
                LinkTable.Of(links).WriteTo(writer);
            }

            int Count(LinkStatus status) => links.Count(row => row.Link.Status == status);
            Console.WriteLine(StandardError.Printable(
                $"{links.Length:N0} deaths: {Count(LinkStatus.Linked):N0} linked, {Count(LinkStatus.Review):N0} for review, {Count(LinkStatus.Unlinked):N0} unlinked. Written to {target}"));
            return Task.FromResult(ExitCodes.Done);
        });
        return command;
    }

    // Repeated records of one death are linked once, or they would compete for their own birth.
    private static (string DeathId, Link Link)[] Link(InputFile deathFile, InputFile birthFile, LinkageOptions options, CancellationToken cancellation)
    {
        List<Death> deaths = DeathMerger.Merge("", deathFile.Records().Cast<DeathRecord>());
        Linker linker = new([.. deaths.Select(death => death.Record)], birthFile.Records().Cast<BirthRecord>(), options, cancellation);
        LinkageModel model = linker.Learn();
        if (!model.Training.Converged)
        {
            StandardError.Say($"warning: the error rates had not converged after {model.Training.Iterations} iterations.");
        }

        return
        [
            .. deaths.Zip(linker.Link(model))
                .SelectMany(pair => pair.First.Sources.Select(source => (Source: source, Link: pair.Second)))
                .OrderBy(row => row.Source.Line).Select(row => (row.Source.SourceId, row.Link)),
        ];
    }
}
