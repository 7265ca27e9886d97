using System.CommandLine;
using System.Globalization;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Service.Maintenance;
using Mortality.Storage.Backup;

namespace Mortality.Cli.Maintenance;

internal static class BackupCommands
{
    public static Command Backup(HostSetup setup)
    {
        Argument<string> target = new("FILE-OR-FOLDER")
        {
            Description = "In a folder, the backup is named by the time",
        };
        Option<bool> json = Output.JsonOption();
        Command command = new("backup", "Copy the database, also while the service runs.")
        {
            target,
            SettingOption.Data(),
            json,
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                StudySettings settings = SettingOption.Apply(parsed, setup).Settings();
                BackupSummary backup = Backups(settings).BackUp(parsed.GetRequiredValue(target), cancellation);
                Operator.Log(
                    new AccessLog(settings.Folders.Data, TimeProvider.System),
                    AccessKind.Exported,
                    $"the backup {backup.File}"
                );
                Output.Print(backup, parsed.GetValue(json), _ =>
                    Print(backup, new ReleaseRetention(new ReleaseStore(settings.Folders.Data)))
                );
                return Task.FromResult(ExitCodes.Done);
            }
        );
        return command;
    }

    public static Command Restore(HostSetup setup)
    {
        Argument<string> source = new("FILE-OR-FOLDER")
        {
            Description = "A backup, or a folder whose newest backup is meant",
        };
        Option<bool> force = new("--force")
        {
            Description = "Go on even if decisions or withdrawals made since the backup would be lost",
        };
        Option<bool> json = Output.JsonOption();
        Command command = new("restore", "Put a backup in place of the database, which is saved first.")
        {
            source,
            force,
            SettingOption.Data(),
            json,
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                StudyBackups backups = Backups(SettingOption.Apply(parsed, setup).Settings());
                Output.Print(
                    backups.Restore(parsed.GetRequiredValue(source), parsed.GetValue(force), cancellation),
                    parsed.GetValue(json),
                    Print
                );
                return Task.FromResult(ExitCodes.Done);
            }
        );
        return command;
    }

    private static StudyBackups Backups(StudySettings settings) =>
        new(settings.Folders.Data, settings.OpenDatabase(), TimeProvider.System);

    private static void Print(BackupSummary backup, ReleaseRetention releases)
    {
        string size = (backup.Bytes / 1e6).ToString("N1", CultureInfo.InvariantCulture);
        Output.Line(
            $"Wrote and checked {backup.File} ({size} MB). Decisions: {backup.Decisions}. Accounts: {backup.Accounts}."
        );
        Output.Line(
            "It holds names, so keep it as private as the inbox. "
                + "It does not hold appsettings.json, config/, the inbox or the releases: copy those too."
        );
        foreach (StoredRelease release in releases.All().Where(release => release.IsPinned))
        {
            Output.Line($"Pinned release to copy: {release.Folder}");
        }
    }

    private static void Print(RestoreSummary restored)
    {
        string?[] lines =
        [
            $"Restored {restored.From}{(restored.Upgraded ? ", upgraded to this version" : "")}. "
                + $"Decisions: {restored.Decisions}. Accounts: {restored.Accounts}.",
            restored.SavedAs is null ? null : $"The database that it replaced is {restored.SavedAs}.",
            restored.LostDecisions > 0 ? $"Decisions that only that one holds: {restored.LostDecisions}." : null,
            .. restored.Undone.Concat(restored.AccountsUndone).Select(change => $"Undone: {change}."),
            restored.AccountsChanged
                ? "Accounts, roles and passwords are back as they were in the backup. "
                    + "Check them with 'mortality users list'."
                : null,
            "The next run reads what has come since, and publishes a release.",
        ];
        Array.ForEach([.. lines.OfType<string>()], Output.Line);
    }
}
