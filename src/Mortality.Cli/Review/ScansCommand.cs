using System.CommandLine;
using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Storage.Backup;

namespace Mortality.Cli.Review;

internal static class ScansCommand
{
    public static Command Create(HostSetup setup)
    {
        Argument<string> id = ReviewCommand.CaseArgument();
        Option<string> folder = new("--out")
        {
            Description = "The folder to write them in",
            HelpName = "DIR",
            Required = true,
        };
        return new Command("scans", "Write a case's scans back as files.") { id, folder }.OnDesk(
            setup,
            parsed =>
                (
                    AccessKind.Exported,
                    $"the scans of {parsed.GetRequiredValue(id)}, to "
                        + $"{Path.GetFullPath(parsed.GetRequiredValue(folder))}"
                ),
            (parsed, desk) =>
                Write(desk, ReviewCommand.Existing(desk, parsed.GetRequiredValue(id)), parsed.GetRequiredValue(folder))
        );
    }

    private static void Write(ReviewDesk desk, CaseFile file, string folder)
    {
        PrivateFiles.CreateFolder(folder);
        ScanRef[] scans = [.. file.Scans];
        foreach (ScanRef scan in scans)
        {
            // The name holds the hash, so a file of that name is this scan already.
            string path = Path.Combine(folder, ScanFile.NameOf(file.Summary.CaseId, scan));
            byte[] content = desk.Read(scan);
            File.Delete(path);
            PrivateFiles.CreateEmpty(path);
            File.WriteAllBytes(path, content);
            Output.Line(path);
        }

        StandardError.Say($"Scans written: {scans.Length}.");
    }
}
