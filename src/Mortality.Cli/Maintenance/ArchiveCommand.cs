using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Settings;
using Mortality.Review;

namespace Mortality.Cli.Maintenance;

internal static class ArchiveCommand
{
    public static Command Create(HostSetup setup)
    {
        Argument<string> name = new("RELEASE") { Description = "Its name, or latest" };
        Option<string> output = new("--out")
        {
            Description = "The file to write [default: mortality-RELEASE.zip]",
            HelpName = "FILE",
        };
        Command command = new("archive", "Write a release as one zip file, with a guide to its files.")
        {
            name,
            output,
        };
        return command.OnStudy<IServiceProvider>(setup, (parsed, services) =>
        {
            ReleaseStore releases = new(services.GetRequiredService<StudySettings>().Folders.Data);
            StoredRelease release = new ReleaseRetention(releases).Find(parsed.GetRequiredValue(name));
            ReleaseArchive archive = Checked(release);
            string path = Path.GetFullPath(parsed.GetValue(output) ?? archive.FileName);
            if (Path.Exists(path))
            {
                throw new SettingsException($"{path} exists already. Name a new file with --out.");
            }

            Operator.Log(services.GetRequiredService<AccessLog>(), AccessKind.Exported, $"{release.Name}, to {path}");
            Write(archive, path);
            Output.Line($"Release {release.Name} written to {path}");
        });
    }

    private static ReleaseArchive Checked(StoredRelease release)
    {
        ReleaseArchive archive = new(release.Folder, release.Manifest ?? throw Damaged(release, Manifest.FileName));
        return archive.DamagedFile() is { } file ? throw Damaged(release, file) : archive;
    }

    private static IOException Damaged(StoredRelease release, string file) =>
        new($"In release {release.Name}, {file} is missing or has been altered. See 'mortality verify'.");

    private static void Write(ReleaseArchive archive, string path)
    {
        new FileInfo(path).Directory?.Create();
        FileStream file = new(path, FileMode.CreateNew);
        try
        {
            using (file)
            {
                archive.WriteTo(file, CancellationToken.None);
            }
        }
        catch (IOException)
        {
            File.Delete(path);
            throw;
        }
    }
}
