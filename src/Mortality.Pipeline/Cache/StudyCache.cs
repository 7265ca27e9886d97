using Mortality.Storage;

namespace Mortality.Pipeline.Cache;

/// <summary>All the caches of a data folder. Any of them may be deleted between runs.</summary>
internal sealed class StudyCache
{
    private readonly WorkFolder _populations;

    public StudyCache(WorkFolder root, ExtractStore extracts, Func<string, string> idSeedOf)
    {
        Root = root;
        Records = new RecordCache(Root, extracts, idSeedOf);
        _populations = Root.Folder("populations");
    }

    public WorkFolder Root { get; }

    public RecordCache Records { get; }

    public WorkFolder FolderOf(string population) => _populations.Folder(population);

    /// <summary>
    /// Where a population's output is kept, so that it is not analysed again until something changes.
    /// </summary>
    public OutputCache OutputOf(string population) => new(FolderOf(population));

    /// <summary>Makes the next run start the population without any cache.</summary>
    public void Clear(PopulationInputs inputs)
    {
        _populations.Remove(inputs.Name);
        Records.Remove(inputs.Extracts);
    }
}
