using System.CommandLine;
using System.Globalization;
using Mortality.Cli.Commands;
using Mortality.Cli.Review;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service.Monitoring;

namespace Mortality.Cli.Operation;

internal static class StatusCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        Command command = new("status", "Show the last runs, the next one, the latest release and the open cases.")
        {
            SettingOption.Data(),
            json,
        };
        command.SetAction(parsed =>
        {
            StudySettings settings = SettingOption.Apply(parsed, setup).Settings();
            bool awaitsFirstRun = parsed.GetValue<string>("--data") is null && Directory.Exists(settings.Folders.Inbox);
            if (!awaitsFirstRun && settings.OpenDatabase() is { IsShared: false } database && !database.Exists())
            {
                StudySetup.RefuseLostDatabase(settings.Folders.Data, database, CancellationToken.None);
                throw new SettingsException(
                    $"There is no study in {Path.GetFullPath(settings.Folders.Data)}. "
                        + "Name its folder with --study, or start one with 'mortality init'."
                );
            }

            StudyStatus status = StudyStatus.Of(settings, TimeProvider.System);
            Output.Print(status, parsed.GetValue(json), Print);
            if (status.Warning is { } warning)
            {
                StandardError.Say($"warning: {warning}");
            }

            if (status.Problem is { } problem)
            {
                StandardError.Say($"error: {problem}");
            }

            return status.Problem is null ? ExitCodes.Done : ExitCodes.Failed;
        });
        return command;
    }

    private static void Print(StudyStatus status)
    {
        Output.Line($"Study:          {status.Data}");
        Output.Line($"Now:            {(status.Running ? "a run is under way" : "no run is under way")}");
        Output.Line($"Next run:       {Next(status)}");
        if (status.Services > 1)
        {
            Output.Line($"Services:       {status.Services}");
        }

        Output.Line($"Latest release: {Release(status.LatestRelease)}");
        if (status is { Runs.Count: 0, Problem: null })
        {
            Output.Line("Nothing has run yet. Put the registers in the inbox, then start 'mortality run'.");
        }

        Output.Table(["Started", "Seconds", "Outcome", "Release"], status.Runs.Select(Row));
        if (status.Runs is [var last, ..] && Advice(last) is { } advice)
        {
            Output.Line(advice);
        }

        Output.Table(
            ["Population", "Open cases now"],
            status.OpenCases.Select(
                string[] (open) => [open.Key, open.Value.ToString("N0", CultureInfo.InvariantCulture)]
            )
        );
        if (status.DecisionsWithoutCase.Count > 0)
        {
            WithoutCaseCommands.Print(status.DecisionsWithoutCase);
        }
    }

    private static string Next(StudyStatus status) =>
        status switch
        {
            { ServiceRunning: false } => "none, as no service is running. Start one with 'mortality serve'",
            { NextRun: { } next } => $"{Moment(next)} (schedule {status.Schedule})",
            _ => "unknown, though a service is running",
        };

    private static string Release(ReleaseStatus? release) =>
        release switch
        {
            null => "none yet",
            { RefusedFiles: 0 } => $"{release.Name}, in {release.Folder}",
            _ => $"{release.Name}, in {release.Folder} (files refused: {release.RefusedFiles})",
        };

    private static string? Advice(RunStatus last) =>
        last.Outcome switch
        {
            "failed" => $"The last run failed: {last.Message}",
            "killed" => "The last run was killed before its end. The next one takes up its work.",
            _ => null,
        };

    private static string[] Row(RunStatus run) =>
        [
            Moment(new DateTimeOffset(run.StartedAt, TimeSpan.Zero).ToLocalTime()),
            (run.EndedAt - run.StartedAt)?.TotalSeconds.ToString("N1", CultureInfo.InvariantCulture) ?? "",
            run.Outcome,
            run.Release ?? "",
        ];

    private static string Moment(DateTimeOffset time) =>
        time.ToString("yyyy-MM-dd HH:mm:ss zzz", CultureInfo.InvariantCulture);
}
