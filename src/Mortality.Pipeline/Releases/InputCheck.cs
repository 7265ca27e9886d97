using Mortality.Formats;
using Mortality.Formats.Archives;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline.Releases;

/// <summary>
/// Holds an inbox against the inputs that manifests list. Each file is hashed once, however many releases used it.
/// </summary>
internal sealed class InputCheck(StudySettings settings)
{
    private readonly InboxFile[] _files =
    [
        .. Inbox.Scan(settings.Folders).Populations.SelectMany(population => population.Files),
    ];
    private readonly ColumnAliases _aliases = new ConfigFolder(settings).Aliases();
    private readonly Dictionary<InboxFile, Dictionary<string, string>?> _hashes = [];

    public IEnumerable<Mismatch> Mismatches(Manifest manifest, CancellationToken cancellation)
    {
        foreach (InputSummary input in manifest.Populations.SelectMany(population => population.Inputs))
        {
            cancellation.ThrowIfCancellationRequested();
            if (FaultOf(input) is { } fault)
            {
                yield return new Mismatch(input.File, fault);
            }
        }
    }

    private Fault? FaultOf(InputSummary input)
    {
        if (Array.Find(_files, file => Delivery.IsWithin(input.File, file.Path)) is not { } file)
        {
            return Fault.InputMissing;
        }

        if (!_hashes.TryGetValue(file, out Dictionary<string, string>? members))
        {
            members = Hashes(file);
            _hashes[file] = members;
        }

        if (members is null)
        {
            return Fault.InputUnreadable;
        }

        if (!members.TryGetValue(input.File, out string? hash))
        {
            return Fault.InputMissing;
        }

        return hash != input.Sha256 ? Fault.InputAltered : null;
    }

    // A manifest has the hash of each member of an archive, and of each sheet of a workbook.
    private Dictionary<string, string>? Hashes(InboxFile file)
    {
        try
        {
            using FileStream stream = ReleaseCheck.Open(file.FullPath);
            Dictionary<string, string> hashes = [];
            foreach (Member member in Members.Of(stream, _aliases, ColumnMapping.Beside(file.FullPath)))
            {
                hashes[member.PathIn(file.Path)] = HashOrNothing(member);
            }

            return hashes;
        }
        catch (Exception error) when (error is UnreadableFileException or IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    // One bad member says nothing of the others.
    private static string HashOrNothing(Member member)
    {
        try
        {
            return member.Hash().Sha256;
        }
        catch (UnreadableFileException)
        {
            return "";
        }
    }
}
