using Mortality.Pipeline;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;

namespace Mortality.Service.Sharing;

/// <summary>
/// A population's output and files, which one node leaves in the work folder for the node that leads the run. Each
/// attempt has a folder of its own, since one that was taken over may still be writing.
/// </summary>
internal sealed class PreparedOutput(RunContext run, PopulationInputs inputs)
{
    private const string FolderName = "prepared";
    private const string FilesName = "files";

    private readonly WorkFolder _population = run.Cache.FolderOf(inputs.Name);

    public bool IsWhole => FindWhole() is not null;

    private WorkFolder Attempts => _population.Folder(FolderName);

    /// <param name="make">Writes the population's files into the draft that it is given.</param>
    public void Save(Func<ReleaseDraft, PopulationOutput> make)
    {
        WorkFolder attempt = Attempts.Folder(Guid.NewGuid().ToString("N"));
        PopulationOutput output = make(new ReleaseDraft(attempt.PathOf(FilesName)));
        run.Database.ConfirmLocks();
        new OutputCache(attempt).Save(output);
    }

    /// <returns>Null unless it is whole, and was made from these very inputs.</returns>
    public PopulationOutput? CopyInto(ReleaseDraft draft) =>
        FindWhole() is var (attempt, output) && draft.TryCopy(inputs.Name, attempt.PathOf(FilesName), output.Files)
            ? output
            : null;

    public void Clear() => _population.Remove(FolderName);

    private (WorkFolder Attempt, PopulationOutput Output)? FindWhole()
    {
        string fingerprint = run.Fingerprints.Of(inputs);
        foreach (WorkFolder attempt in Attempts.Names().Select(Attempts.Folder))
        {
            if (new OutputCache(attempt).Find(fingerprint) is { } output)
            {
                return (attempt, output);
            }
        }

        return null;
    }
}
