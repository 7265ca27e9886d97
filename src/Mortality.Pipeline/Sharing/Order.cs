using System.Text.Json.Serialization;
using Mortality.Domain.Documents;

namespace Mortality.Pipeline.Sharing;

/// <summary>A piece of a run that another node can do. It only prepares what the run would otherwise make itself, so doing it twice, or never, changes no result.</summary>
[JsonDerivedType(typeof(FileOrder), "file")]
[JsonDerivedType(typeof(SliceOrder), "slice")]
[JsonDerivedType(typeof(PopulationOrder), "population")]
internal abstract record Order(string Population)
{
    /// <summary>A hash of the settings of the node that gave it. A node with others declines.</summary>
    public string Rules { get; init; } = "";

    /// <summary>What it needs beyond its properties.</summary>
    [JsonIgnore]
    public ReadOnlyMemory<byte> Attachment { get; init; }

    /// <summary>For the log.</summary>
    [JsonIgnore]
    public abstract string Subject { get; }
}

/// <summary>Take in one file of the inbox.</summary>
internal sealed record FileOrder(string Population, string Path, RecordKind Kind) : Order(Population)
{
    [JsonIgnore]
    public override string Subject => $"the file {Path}";
}

/// <summary>Search the births for the deaths attached.</summary>
/// <param name="Register">The name of the register's file.</param>
/// <param name="Search">The name of the folder of findings, which also stands for the model.</param>
/// <param name="Segment">The name that the findings are to have there.</param>
internal sealed record SliceOrder(string Population, int Number, int Of, string Register, string Search, string Segment)
    : Order(Population)
{
    [JsonIgnore]
    public override string Subject => $"slice {Number} of {Of} of {Population}";
}

/// <summary>Link, judge and fit a population, and set its edition aside.</summary>
/// <param name="Number">Its place in the report.</param>
/// <param name="LastDecision">Later ones wait for the next run.</param>
internal sealed record PopulationOrder(string Population, int Number, int LastDecision) : Order(Population)
{
    [JsonIgnore]
    public override string Subject => $"the population {Population}";
}
