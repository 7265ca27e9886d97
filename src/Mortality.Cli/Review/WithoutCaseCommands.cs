using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Review;
using Mortality.Service.Monitoring;

namespace Mortality.Cli.Review;

/// <summary>For decisions whose person is no longer among the cases.</summary>
internal static class WithoutCaseCommands
{
    public static Command List(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        return new Command("without-case", "List the decisions whose case has gone, and whom they were about.")
        {
            json,
        }.OnDesk(
            setup,
            _ => (AccessKind.Listed, "decisions without a case"),
            (parsed, desk) =>
                Output.Print(
                    desk.DecisionsWithoutCase().Select(DecisionStatus.Of).ToList(),
                    parsed.GetValue(json),
                    Print
                )
        );
    }

    public static Command Dismiss(HostSetup setup)
    {
        Argument<int> id = new("DECISION") { Description = "Its number" };
        Option<string> by = ReviewCommand.ByOption();
        Option<string> note = new("--note") { Description = "Why", HelpName = "TEXT" };
        return new Command("dismiss", "Take back a decision that has no case.")
        {
            id,
            by,
            note,
        }.OnStudy<DecisionsWithoutCase>(setup, (parsed, decisions) =>
        {
            decisions.Dismiss(parsed.GetRequiredValue(id), parsed.GetRequiredValue(by), parsed.GetValue(note));
            Output.Line($"Dismissed decision {parsed.GetRequiredValue(id)}.");
        });
    }

    public static Command Erase(HostSetup setup)
    {
        Argument<string> id = new("CASE_ID") { Description = "As 'review history' gives it" };
        Option<string> by = ReviewCommand.ByOption();
        return new Command("erase", "Delete for good what the decisions on a case that has gone say of the person.")
        {
            id,
            by,
        }.OnStudy<DecisionsWithoutCase>(setup, (parsed, decisions) =>
            Output.Line(
                $"Decisions erased: "
                    + $"{decisions.Erase(parsed.GetRequiredValue(id), parsed.GetRequiredValue(by), CancellationToken.None)}."
            )
        );
    }

    public static void Print(IReadOnlyList<DecisionStatus> decisions)
    {
        Output.Line($"Decisions without a case: {decisions.Count:N0}.");
        foreach (DecisionStatus d in decisions)
        {
            Output.Line($"  {d.Id}  {d.Kind} by {d.By}, on case {d.CaseId} of {d.Population}");
            if (d.DeathId is not null)
            {
                Output.Line($"      {d.Name ?? "no name"}, record {d.DeathId}, born {d.BirthDate}, died {d.DeathDate}");
            }
        }

        if (decisions.Count > 0)
        {
            Output.Line("To attach one to its case: mortality review decide CASE_ID --attach NUMBER --by NAME");
            Output.Line("To take one back:          mortality review dismiss NUMBER --by NAME");
        }
    }
}
