using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

internal static class ReviewCommand
{
    public static Command Create(HostSetup setup) =>
        new("review", "See the open cases and decide them.")
        {
            List(setup),
            Show(setup),
            SearchCommand.Create(setup),
            DecideCommand.Create(setup),
            ScansCommand.Create(setup),
            History(setup),
            Export(setup),
            Import(setup),
            WithoutCaseCommands.List(setup),
            WithoutCaseCommands.Dismiss(setup),
            WithoutCaseCommands.Erase(setup),
        };

    public static Argument<string> CaseArgument() =>
        new("CASE_ID") { Description = "As 'review list' and cases.csv give it" };

    public static Option<string> ByOption() =>
        new("--by")
        {
            Description = "Who decides",
            HelpName = "NAME",
            Required = true,
        };

    public static Option<bool> BeyondRecordOption() =>
        new("--beyond-record") { Description = "Record it even if it gives an age beyond the longest life on record" };

    private static Command List(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        Command command = new("list", "List the open cases, with what matters most to the estimate first.") { json };
        QueueOptions queue = new(command);
        return command.OnDesk(
            setup,
            parsed =>
                parsed.GetValue<string>("--search") is { } words
                    ? (AccessKind.Searched, words)
                    : (AccessKind.Listed, "cases"),
            (parsed, desk) =>
            {
                QueuePage found = queue.Find(parsed, desk);
                Output.Print(found.Cases.Select(CaseJson.Of).ToList(), parsed.GetValue(json), cases =>
                    CasePrinter.Queue(cases, found.Total)
                );
            }
        );
    }

    private static Command Show(HostSetup setup)
    {
        Argument<string> id = CaseArgument();
        Option<bool> json = Output.JsonOption();
        return new Command("show", "Show a case: its records, candidates, documents and decisions.")
        {
            id,
            json,
        }.OnDesk(
            setup,
            parsed => (AccessKind.Viewed, parsed.GetRequiredValue(id)),
            (parsed, desk, study) =>
                Output.Print(
                    CaseFileJson.Of(Existing(desk, parsed.GetRequiredValue(id)), study),
                    parsed.GetValue(json),
                    CasePrinter.Case
                )
        );
    }

    private static Command History(HostSetup setup)
    {
        Argument<string?> id = new("CASE_ID") { Description = "Only this case", Arity = ArgumentArity.ZeroOrOne };
        Option<bool> json = Output.JsonOption();
        return new Command("history", "List the decisions, undone ones included.") { id, json }.OnDesk(
            setup,
            parsed => parsed.GetValue(id) is { } one ? (AccessKind.Viewed, one) : (AccessKind.Listed, "decisions"),
            (parsed, desk) =>
                Output.Print(
                    (parsed.GetValue(id) is { } one ? Existing(desk, one).History : desk.Decisions())
                        .Select(DecisionJson.Of)
                        .ToList(),
                    parsed.GetValue(json),
                    CasePrinter.History
                )
        );
    }

    private static Command Export(HostSetup setup)
    {
        Option<string> output = new("--out")
        {
            Description = "The CSV file to write",
            HelpName = "FILE",
            Required = true,
        };
        Command command = new("export", "Write the open cases to a CSV file, to decide in a spreadsheet.") { output };
        QueueOptions queue = new(command);
        return command.OnDesk(
            setup,
            parsed => (AccessKind.Exported, $"cases, to {Path.GetFullPath(parsed.GetRequiredValue(output))}"),
            (parsed, desk) =>
            {
                string path = parsed.GetRequiredValue(output);
                if (Path.Exists(path))
                {
                    throw new SettingsException(
                        $"{path} exists already, and may hold someone's decisions. Name a new file."
                    );
                }

                IReadOnlyList<CaseSummary> cases = queue.Find(parsed, desk).Cases;
                Output.WriteFile(path, ReviewSheet.Of(cases, desk).WriteTo, forSpreadsheet: true);
                Output.Line(
                    $"Cases written to {path}: {cases.Count:N0}. Under decision write {ReviewSheet.Choices}, then run: "
                        + $"mortality review import {path} --by NAME"
                );
            }
        );
    }

    private static Command Import(HostSetup setup)
    {
        Argument<string> file = new("FILE") { Description = "What 'review export' wrote, filled in and saved as CSV" };
        Option<string> by = ByOption();
        Option<string> dateOrder = InputFile.DateOrderOption();
        Option<bool> dryRun = new("--dry-run")
        {
            Description = "Check the file and list its decisions, but record nothing",
        };
        Option<bool> beyondRecord = BeyondRecordOption();
        return new Command("import", "Record the decisions of a spreadsheet. One bad row stops them all.")
        {
            file,
            by,
            dateOrder,
            dryRun,
            beyondRecord,
        }.OnStudy<ReviewDesk>(setup, (parsed, desk) =>
            new SheetImport(
                desk,
                parsed.GetRequiredValue(by).Trim(),
                parsed.GetValue(dateOrder) is { } order ? PopulationSettings.ParseDateOrder(order) : null,
                parsed.GetValue(beyondRecord)
            ).Run(InputFile.Existing(parsed.GetRequiredValue(file)), parsed.GetValue(dryRun))
        );
    }

    public static CaseFile Existing(ReviewDesk desk, string id) =>
        desk.Case(id) ?? throw new SettingsException($"There is no case {id}. See 'mortality review list'.");
}
