using System.CommandLine;
using System.Globalization;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Reports;

namespace Mortality.Cli.Maintenance;

internal static class ReleasesCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        Command command = new("releases", "List the releases, pack one, or pin one so that it is never pruned.")
        {
            json,
            ArchiveCommand.Create(setup),
            Change(setup, "pin", "Keep a release, whatever the settings say.", (retention, name) =>
                $"Pinned {retention.Pin(name).Name}. It will not be pruned."
            ),
            Change(setup, "unpin", "Let a release be pruned like any other.", (retention, name) =>
                $"{retention.Unpin(name).Name} is not pinned, and may be pruned."
            ),
        };
        return command.OnStudy<StudySettings>(setup, (parsed, settings) =>
            Output.Print(RetentionOf(settings).All().Select(Listed.Of).ToList(), parsed.GetValue(json), releases =>
                Print(releases, settings.Releases)
            )
        );
    }

    private static Command Change(
        HostSetup setup,
        string verb,
        string description,
        Func<ReleaseRetention, string, string> change
    )
    {
        Argument<string> release = new("RELEASE") { Description = "Its name, or latest" };
        return new Command(verb, description) { release }.OnStudy<StudySettings>(setup, (parsed, settings) =>
            Output.Line(change(RetentionOf(settings), parsed.GetRequiredValue(release)))
        );
    }

    private static ReleaseRetention RetentionOf(StudySettings settings) => new(new ReleaseStore(settings.Folders.Data));

    private static void Print(List<Listed> releases, ReleaseSettings settings)
    {
        Output.Table(
            ["Release", "Version", "Cases", "Open at its run", "MB", "Notes"],
            releases.Select(Row),
            keepFirstWhole: true
        );
        Output.Line($"Releases: {releases.Count}. {Rule(settings)}");
    }

    private static string[] Row(Listed release)
    {
        string?[] notes =
        [
            release.Latest ? "latest" : null,
            release.Pinned ? "pinned" : null,
            release.PublishedAt is null ? "no manifest" : null,
        ];
        return
        [
            release.Name,
            release.Version?.Split('+')[0] ?? "",
            release.Cases?.ToString("N0", CultureInfo.InvariantCulture) ?? "",
            release.Queue?.Open.ToString("N0", CultureInfo.InvariantCulture) ?? "",
            (release.Bytes / 1e6).ToString("N1", CultureInfo.InvariantCulture),
            string.Join(", ", notes.OfType<string>()),
        ];
    }

    private static string Rule(ReleaseSettings settings) =>
        settings switch
        {
            { KeepsAll: true } => "All are kept; Releases:KeepLast and Releases:KeepDays can limit them.",
            { KeepDays: 0 } => $"A run keeps the newest {settings.KeepLast} and the pinned ones.",
            _ => $"A run keeps the newest {Math.Max(settings.KeepLast, 1)}, "
                + $"those of the last {settings.KeepDays} days and the pinned ones.",
        };

    private sealed record Listed(
        string Name,
        DateTimeOffset? PublishedAt,
        string? Version,
        int? Cases,
        int? OpenCases,
        QueueCounts? Queue,
        long Bytes,
        bool Latest,
        bool Pinned
    )
    {
        public static Listed Of(StoredRelease release) =>
            new(
                release.Name,
                release.Manifest?.PublishedAt,
                release.Manifest?.Version,
                release.Manifest?.Populations.Sum(population => population.Verdicts.Values.Sum()),
                release.Manifest?.Populations.Sum(population => population.OpenCases),
                release.Manifest?.WholeQueue(),
                new DirectoryInfo(release.Folder)
                    .EnumerateFiles(
                        "*",
                        new EnumerationOptions
                        {
                            RecurseSubdirectories = true,
                            AttributesToSkip = FileAttributes.ReparsePoint,
                        }
                    )
                    .Sum(file => file.Length),
                release.IsLatest,
                release.IsPinned
            );
    }
}
