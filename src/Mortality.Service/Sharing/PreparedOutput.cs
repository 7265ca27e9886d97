using Mortality.Pipeline;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;

namespace Mortality.Service.Sharing;

/// <summary>
/// A population's output and files, which one node leaves in the work folder for the node that leads the run.
/// </summary>
internal sealed class PreparedOutput(RunContext run, PopulationInputs inputs)
{
    private const string FolderName = "prepared";

    private readonly WorkFolder _population = run.Cache.FolderOf(inputs.Name);

    public bool IsWhole => Output.Find(run.Fingerprints.Of(inputs)) is not null;

    private OutputCache Output => new(_population.Folder(FolderName));

    private string Files => _population.Folder(FolderName).PathOf("files");

    /// <param name="make">Writes the population's files into the draft that it is given.</param>
    public void Save(Func<ReleaseDraft, PopulationOutput> make)
    {
        Clear();
        Output.Save(make(new ReleaseDraft(Files)));
    }

    /// <returns>Null unless it is whole, and was made from these very inputs.</returns>
    public PopulationOutput? CopyInto(ReleaseDraft draft)
    {
        PopulationOutput? output = Output.Find(run.Fingerprints.Of(inputs));
        return output is not null && draft.TryCopy(inputs.Name, Files, output.Files) ? output : null;
    }

    public void Clear() => _population.Remove(FolderName);
}
