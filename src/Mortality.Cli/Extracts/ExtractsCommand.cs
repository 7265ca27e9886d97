using System.CommandLine;
using System.CommandLine.Parsing;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Cli.Commands;
using Mortality.Cli.Maintenance;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Ingest;
using Mortality.Service.Maintenance;
using Mortality.Storage;

namespace Mortality.Cli.Extracts;

internal static class ExtractsCommand
{
    public static Command Create(HostSetup setup)
    {
        Command extracts = Listing(
            setup,
            new Command("extracts", "List the study's extracts, withdraw a bad one, reinstate it or purge it.")
        );
        Command[] subcommands =
        [
            Listing(setup, new Command("list", "List the extracts and their states.")),
            Acting(
                setup,
                new Command(
                    "withdraw",
                    "Take an extract out of the study. Its rows, its history and all decisions stay."
                ),
                Withdraw
            ),
            Acting(
                setup,
                new Command("reinstate", "Put back a withdrawn extract, or the one that it had replaced."),
                Reinstate
            ),
            Purge(setup),
        ];
        foreach (Command subcommand in subcommands)
        {
            subcommand.Validators.Add(RefuseEarlyOptions);
            extracts.Add(subcommand);
        }

        return extracts;
    }

    // A --data before the subcommand would be ignored, and another study changed.
    private static void RefuseEarlyOptions(CommandResult result)
    {
        if (
            (result.Parent as CommandResult)
                ?.Children.OfType<OptionResult>()
                .FirstOrDefault(option => !option.Implicit) is
            { } early
        )
        {
            result.AddError($"Put {early.Option.Name} after '{result.Command.Name}'.");
        }
    }

    private static Command Listing(HostSetup setup, Command command)
    {
        Option<bool> history = new("--history")
        {
            Description = "Add the replaced extracts, and who withdrew or reinstated what",
        };
        Option<bool> json = Output.JsonOption();
        command.Add(history);
        command.Add(json);
        return OnRegister(command, setup, (parsed, register) =>
            Output.Print(
                register.List(parsed.GetValue(history)).ConvertAll(ExtractRow.Of),
                parsed.GetValue(json),
                rows => ExtractPrinter.Print(rows, parsed.GetValue(history), register.SeesInbox)
            )
        );
    }

    private static Command Acting(
        HostSetup setup,
        Command command,
        Action<ExtractCatalogue, string, string, string?> act
    )
    {
        Argument<string> target = new("EXTRACT")
        {
            Description = "Its id, or its path from the inbox. An archive or a folder stands for all that it holds",
        };
        Option<string> by = Operator.ByOption();
        Option<string> note = new("--note") { Description = "Why", HelpName = "TEXT" };
        command.Add(target);
        command.Add(by);
        command.Add(note);
        return OnRegister(command, setup, (parsed, register) =>
        {
            act(register, parsed.GetRequiredValue(target), Operator.Name(parsed, by), parsed.GetValue(note));
        });
    }

    private static Command Purge(HostSetup setup)
    {
        Argument<string?> target = new("EXTRACT")
        {
            Description = "Its id or its path. A path stands for all the earlier versions there",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<bool> all = new("--all") { Description = "Every replaced and withdrawn extract" };
        Option<string> by = Operator.ByOption();
        Option<string> note = new("--note") { Description = "Why", HelpName = "TEXT" };
        Command command = new("purge", "Delete for good the rows of replaced and withdrawn extracts.")
        {
            target,
            all,
            by,
            note,
            SettingOption.Inbox(),
        };
        return command.OnStudy<StudyEdits>(setup, (parsed, study) =>
        {
            if (parsed.GetValue(all) == (parsed.GetValue(target) is not null))
            {
                throw new SettingsException("Name an extract, or give --all.");
            }

            List<DeliveredExtract> purged = study.Purge(
                parsed.GetValue(target),
                Operator.Name(parsed, by),
                parsed.GetValue(note),
                CancellationToken.None
            );
            purged.ForEach(entry => Output.Line($"Purged extract {entry.Extract.Id}, {entry.Delivery.Path}."));
            Output.Line(
                $"Extracts purged: {purged.DistinctBy(entry => entry.Extract.Id).Count()}. "
                    + $"The inbox, earlier backups and releases are as they were."
            );
        });
    }

    private static Command OnRegister(Command command, HostSetup setup, Action<ParseResult, ExtractCatalogue> action)
    {
        command.Add(SettingOption.Inbox());
        return command.OnStudy<IServiceProvider>(setup, (parsed, services) =>
            action(parsed, ActivatorUtilities.CreateInstance<ExtractCatalogue>(services))
        );
    }

    private static void Withdraw(ExtractCatalogue register, string target, string by, string? note)
    {
        foreach (DeliveredExtract entry in register.Withdraw(target, by, note))
        {
            Output.Line($"Withdrew extract {entry.Extract.Id}, {entry.Delivery.Path}.");
            if (register.ReplacedBy(entry) is { } earlier)
            {
                Output.Line(
                    $"  Extract {earlier.Id}, which it had replaced, stays out too. "
                        + $"To use that one: mortality extracts reinstate {earlier.Id}"
                );
            }
        }

        Output.Line("The next run publishes the study without it.");
    }

    private static void Reinstate(ExtractCatalogue register, string target, string by, string? note)
    {
        foreach (DeliveredExtract entry in register.Reinstate(target, by, note))
        {
            Output.Line($"Reinstated extract {entry.Extract.Id}, {entry.Delivery.Path}.");
            if (entry.Extract.IsPurged)
            {
                Output.Line("  It was purged, so its file must be in the inbox to be read again.");
            }
        }

        Output.Line("The next run publishes the study with it.");
    }
}
