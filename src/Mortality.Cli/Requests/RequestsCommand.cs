using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Cli.Commands;
using Mortality.Cli.Maintenance;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Review.Requests;
using Mortality.Review.Requests.Letters;
using Mortality.Review.Requests.Places;
using Mortality.Web.Api;
using Mortality.Web.Desk.Requests;

namespace Mortality.Cli.Requests;

internal static class RequestsCommand
{
    public static Command Create(HostSetup setup) =>
        new("requests", "See which birth certificates to ask for, write the letters and follow the answers.")
        {
            List(setup),
            Mark(setup),
            Progress(setup),
            ToFile(setup, new("letters", "Write a letter for each commune, as a page to print."), WriteLetters),
            ToFile(
                setup,
                new("export", "Write the people of those letters to a CSV file, for a mail merge."),
                WriteSheet
            ),
        };

    private static Command List(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        Option<string> order = new("--order")
        {
            Description = "priority or commune [default: priority]",
            HelpName = "ORDER",
        };
        Command command = new("list", "List the cases whose birth record is, or was, to be sought.")
        {
            json,
            order,
            SettingOption.Config(),
        };
        RequestOptions options = new(command);
        return command.OnStudy<IServiceProvider>(setup, (parsed, services) =>
        {
            RequestQuery query = options.Read(parsed, parsed.GetValue(order));
            Operator.Log(services.GetRequiredService<AccessLog>(), AccessKind.Listed, "requests");
            RequestDesk desk = services.GetRequiredService<RequestDesk>();
            Output.Print(
                desk.Rows(query.Apply(desk.All())).ConvertAll(RequestJson.Of),
                parsed.GetValue(json),
                RequestPrinter.List
            );
        });
    }

    private static Command Mark(HostSetup setup)
    {
        Argument<string[]> ids = new("CASE_ID") { Description = "One or more", Arity = ArgumentArity.OneOrMore };
        Option<string> state = new("--state")
        {
            Description = "wanted, requested, received or not_found",
            HelpName = "STATE",
            Required = true,
        };
        Option<string> by = new("--by")
        {
            Description = "Who says so",
            HelpName = "NAME",
            Required = true,
        };
        Option<string> note = new("--note") { Description = "Such as who was asked", HelpName = "TEXT" };
        return new Command("mark", "Record where requests stand. One unknown case stops them all.")
        {
            ids,
            state,
            by,
            note,
        }.OnStudy<RequestDesk>(setup, (parsed, desk) =>
        {
            RequestState chosen = Typed.Choice<RequestState>("--state", parsed.GetValue(state))
                ?? throw new WrongValueException("--state is empty.");
            int marked = desk.Mark(
                parsed.GetRequiredValue(ids),
                chosen,
                parsed.GetRequiredValue(by),
                parsed.GetValue(note)
            );
            Output.Line($"Marked {Wording.Of(chosen)}: {marked:N0}.");
        });
    }

    private static Command Progress(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        Option<string> population = RequestOptions.PopulationOption();
        return new Command("progress", "Show how far the protocol has been met at each age.")
        {
            json,
            population,
            SettingOption.Config(),
        }.OnStudy<RequestDesk>(setup, (parsed, desk) =>
            Output.Print(
                desk.Progress(desk.All(), parsed.GetValue(population)),
                parsed.GetValue(json),
                RequestPrinter.Progress
            )
        );
    }

    private static Command ToFile(HostSetup setup, Command command, Action<string, LetterBatch> write)
    {
        Option<string> output = new("--out")
        {
            Description = "The file to write",
            HelpName = "FILE",
            Required = true,
        };
        Option<string> language = new("--language")
        {
            Description = "fr, nl or en [default: Certificates:LetterLanguage]",
            HelpName = "CODE",
        };
        language.AcceptOnlyFromAmong([.. LetterLanguage.All.Select(known => known.Code)]);
        Option<string> markBy = new("--mark-by")
        {
            Description = "Also mark these people as requested, in this name",
            HelpName = "NAME",
        };
        Array.ForEach<Option>([output, language, markBy, SettingOption.Config()], command.Add);
        RequestOptions options = new(command);
        return command.OnStudy<IServiceProvider>(setup, (parsed, services) =>
        {
            // Once its people are marked, the same command would write other letters over it.
            string path = parsed.GetRequiredValue(output);
            if (Path.Exists(path))
            {
                throw new WrongValueException($"{path} exists already. Name a new file.");
            }

            LetterWriter writer = services.GetRequiredService<LetterWriter>();
            LetterBatch batch = writer.Write(
                writer.ToAsk(options.Read(parsed)),
                LetterLanguage.Named(parsed.GetValue(language))
            );
            Operator.Log(
                services.GetRequiredService<AccessLog>(),
                AccessKind.Exported,
                $"requests, to {Path.GetFullPath(path)}"
            );
            write(path, batch);
            Output.Line($"Written to {path}. Communes: {batch.Letters.Count:N0}. People: {batch.Rows.Count:N0}.");
            Warn(batch);
            if (parsed.GetValue(markBy) is { } by)
            {
                int marked = services.GetRequiredService<RequestDesk>().MarkSent([.. batch.CaseIds], by);
                Output.Line($"Marked requested: {marked:N0}.");
            }
        });
    }

    private static void WriteLetters(string path, LetterBatch batch)
    {
        string page = LetterFile.RenderAsync(batch).GetAwaiter().GetResult();
        Output.WriteFile(path, writer => writer.Write(page));
        if (batch.Letters.Any(letter => letter.Parts[LetterPart.Sender].Length == 0))
        {
            StandardError.Say("warning: the letters have no address for the answer. Set Certificates:Sender.");
        }
    }

    private static void WriteSheet(string path, LetterBatch batch) =>
        Output.WriteFile(path, MergeSheet.Of(batch).WriteTo, forSpreadsheet: true);

    private static void Warn(LetterBatch batch)
    {
        if (batch.Opposed > 0)
        {
            StandardError.Say($"warning: left out because an opposition forbids naming them: {batch.Opposed:N0}.");
        }

        if (batch.Unaddressed > 0)
        {
            StandardError.Say(
                $"warning: left out because the name or the commune of birth is unknown: {batch.Unaddressed:N0}."
            );
        }

        foreach (
            Commune commune in batch
                .Letters.Select(letter => letter.Commune)
                .Where(commune => commune.Doubt != PlaceDoubt.None)
        )
        {
            StandardError.Say($"warning: {commune.Name}. {Web.Desk.Language.Words.English.Doubt(commune)}");
        }
    }
}
