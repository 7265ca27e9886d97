using System.Text.Json.Serialization;
using Mortality.Domain.Documents;
using Mortality.Pipeline;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Settings;

namespace Mortality.Service.Sharing;

/// <summary>
/// A piece of a run that another node can do. It only prepares what the run would otherwise make itself, so doing it
/// twice, or never, changes no result.
/// </summary>
[JsonDerivedType(typeof(FileItem), "file")]
[JsonDerivedType(typeof(SliceItem), "slice")]
[JsonDerivedType(typeof(PopulationItem), "population")]
internal abstract record WorkItem(string Population)
{
    /// <summary>
    /// The fingerprint of the version and the settings on the node that posted it. A node with others declines it.
    /// </summary>
    public string Settings { get; init; } = "";

    /// <summary>
    /// Of the locks of the work that posted it. Once that has ended or lost one, the item can change nothing.
    /// </summary>
    public IReadOnlyList<Guid> FenceTokens { get; init; } = [];

    /// <summary>For the log, and the name of its lock. It is stored with the job, so it names no person.</summary>
    [JsonIgnore]
    public abstract string Subject { get; }

    public static string FingerprintOf(RunContext run, PopulationSettings population) =>
        $"{WorkFolder.Build} {run.Fingerprints.OfSettings(population)}";

    public abstract bool IsDone(RunContext run);

    /// <summary>A population's settings, as the run saved them at its start.</summary>
    public static PopulationSettings SavedSettings(RunContext run, string population) =>
        PopulationSettings.Read(
            population,
            run.Populations.All().Find(stored => stored.Name == population)?.Settings,
            run.Config
        );
}

/// <summary>Read one file of the inbox into the database.</summary>
internal sealed record FileItem(string Population, string Path, RecordKind Kind) : WorkItem(Population)
{
    [JsonIgnore]
    public override string Subject => $"the file {Path}";

    // Only reading it can tell, and a file that is known is not stored again.
    public override bool IsDone(RunContext run) => false;
}

/// <summary>Search the births for the deaths attached.</summary>
internal sealed record SliceItem(string Population, int Number, int Of, SliceAddress Address) : WorkItem(Population)
{
    [JsonIgnore]
    public override string Subject => $"slice {Number} of {Of} of {Population}";

    public override bool IsDone(RunContext run) =>
        new ExportedSlice(run.Cache.FolderOf(Population), Address).IsSearched;
}

/// <summary>Take a population through its stages, and leave its output as a <see cref="PreparedOutput"/>.</summary>
/// <param name="Chapter">Its place in the report.</param>
/// <param name="LastDecision">Later ones wait for the next run.</param>
internal sealed record PopulationItem(string Population, int Chapter, int LastDecision) : WorkItem(Population)
{
    [JsonIgnore]
    public override string Subject => $"the population {Population}";

    public override bool IsDone(RunContext run) => new PreparedOutput(run, InputsFor(run)).IsWhole;

    public PopulationInputs InputsFor(RunContext run) =>
        run.ReadInputs([SavedSettings(run, Population)], LastDecision)[0] with
        {
            Chapter = Chapter,
        };
}
