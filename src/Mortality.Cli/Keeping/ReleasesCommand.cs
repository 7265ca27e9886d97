using System.CommandLine;
using System.Globalization;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Releases.Keeping;
using Mortality.Pipeline.Settings;

namespace Mortality.Cli.Keeping;

internal static class ReleasesCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<bool> json = Output.JsonOption();
        Command command = new("releases", "List the releases, or pin one so that it is never pruned.")
        {
            json,
            Change(setup, "pin", "Keep a release, whatever the settings say.", (keeper, name) =>
                $"Pinned {keeper.Pin(name).Name}. It will not be pruned."
            ),
            Change(setup, "unpin", "Let a release be pruned like any other.", (keeper, name) =>
                $"{keeper.Unpin(name).Name} is not pinned, and may be pruned."
            ),
        };
        return command.OnStudy<StudySettings>(setup, (parsed, settings) =>
            Output.Print(KeeperOf(settings).All().Select(Listed.Of).ToList(), parsed.GetValue(json), releases =>
                Print(releases, settings.Releases)
            )
        );
    }

    private static Command Change(
        HostSetup setup,
        string verb,
        string description,
        Func<ReleaseKeeper, string, string> change
    )
    {
        Argument<string> release = new("RELEASE") { Description = "Its name, or latest" };
        return new Command(verb, description) { release }.OnStudy<StudySettings>(setup, (parsed, settings) =>
            Output.Line(change(KeeperOf(settings), parsed.GetRequiredValue(release)))
        );
    }

    private static ReleaseKeeper KeeperOf(StudySettings settings) => new(new ReleaseShelf(settings.Folders.Data));

    private static void Print(List<Listed> releases, ReleaseSettings settings)
    {
        Output.Table(
            ["Release", "Version", "Cases", "Open cases", "MB", "Notes"],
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
            release.OpenCases?.ToString("N0", CultureInfo.InvariantCulture) ?? "",
            (release.Bytes / 1e6).ToString("N1", CultureInfo.InvariantCulture),
            string.Join(", ", notes.OfType<string>()),
        ];
    }

    private static string Rule(ReleaseSettings settings) =>
        settings switch
        {
            { KeepsAll: true } => "All are kept; Releases:KeepLast and Releases:KeepDays can limit them.",
            { KeepDays: 0 } => $"A run keeps the newest {settings.KeepLast} and the pinned ones.",
            _ =>
                $"A run keeps the newest {Math.Max(settings.KeepLast, 1)}, those of the last {settings.KeepDays} days and the pinned ones.",
        };

    private sealed record Listed(
        string Name,
        DateTimeOffset? PublishedAt,
        string? Version,
        int? Cases,
        int? OpenCases,
        long Bytes,
        bool Latest,
        bool Pinned
    )
    {
        public static Listed Of(ShelvedRelease release) =>
            new(
                release.Name,
                release.Manifest?.PublishedAt,
                release.Manifest?.Version,
                release.Manifest?.Populations.Sum(population => population.Verdicts.Values.Sum()),
                release.Manifest?.Populations.Sum(population => population.OpenCases),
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
