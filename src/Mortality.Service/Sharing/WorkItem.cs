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
    /// The fingerprint of the settings on the node that posted it. A node with other settings declines it.
    /// </summary>
    public string Settings { get; init; } = "";

    /// <summary>What it needs beyond its properties.</summary>
    [JsonIgnore]
    public ReadOnlyMemory<byte> Attachment { get; init; }

    /// <summary>For the log.</summary>
    [JsonIgnore]
    public abstract string Subject { get; }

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
}

/// <summary>Search the births for the deaths attached.</summary>
internal sealed record SliceItem(string Population, int Number, int Of, SliceAddress Address) : WorkItem(Population)
{
    [JsonIgnore]
    public override string Subject => $"slice {Number} of {Of} of {Population}";
}

/// <summary>Take a population through its stages, and leave its output as a <see cref="PreparedOutput"/>.</summary>
/// <param name="Chapter">Its place in the report.</param>
/// <param name="LastDecision">Later ones wait for the next run.</param>
internal sealed record PopulationItem(string Population, int Chapter, int LastDecision) : WorkItem(Population)
{
    [JsonIgnore]
    public override string Subject => $"the population {Population}";
}
