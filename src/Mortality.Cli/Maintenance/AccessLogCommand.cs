using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Cli.Maintenance;

internal static class AccessLogCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<string> since = new("--since") { Description = "From this day on, in UTC", HelpName = "DATE" };
        Option<string> by = new("--by") { Description = "Only this account or user", HelpName = "NAME" };
        Option<string> about = new("--about")
        {
            Description = "Only entries that hold this case id or word",
            HelpName = "TEXT",
        };
        Option<bool> json = Output.JsonOption();
        Command command = new("access-log", "List who signed in, viewed, searched and exported.")
        {
            since,
            by,
            about,
            json,
        };
        return command.OnStudy<IServiceProvider>(setup, (parsed, services) =>
        {
            AccessLog log = services.GetRequiredService<AccessLog>();
            string[] texts = WithFormerIds(parsed.GetValue(about) ?? "", services.GetRequiredService<ReviewDesk>());
            PartialDate first = Typed.Date("--since", parsed.GetValue(since));
            IEnumerable<AccessEntry> entries = log.Read(place =>
                    StandardError.Say($"warning: {place} is damaged, and is left out.")
                )
                .Where(entry => !first.IsKnown || DateOnly.FromDateTime(entry.At) >= first.Earliest)
                .Where(entry =>
                    parsed.GetValue(by) is not { } name || name.Equals(entry.By, StringComparison.OrdinalIgnoreCase)
                )
                .Where(entry => texts.Any(text => entry.What.Contains(text, StringComparison.OrdinalIgnoreCase)));
            Output.Print(
                entries
                    .Select(entry => new Row(entry.At, entry.By, entry.From, Wording.Of(entry.Action), entry.What))
                    .ToList(),
                parsed.GetValue(json),
                Print
            );
        });
    }

    private static string[] WithFormerIds(string text, ReviewDesk desk) =>
        text.Length > 0 && desk.Case(text) is { } file
            ? [text, file.Summary.CaseId, .. file.History.Select(decision => decision.CaseId)]
            : [text];

    private static void Print(List<Row> rows)
    {
        Output.Table(
            ["When (UTC)", "By", "From", "Action", "What"],
            rows.Select(
                string[] (row) => [$"{row.At:yyyy-MM-dd HH:mm:ss}", row.By ?? "", row.From, row.Action, row.What]
            )
        );
        Output.Line($"Entries: {rows.Count:N0}.");
    }

    private sealed record Row(DateTime At, string? By, string From, string Action, string What);
}
