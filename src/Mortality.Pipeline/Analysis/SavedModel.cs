using Mortality.Linkage.Model;
using Mortality.Pipeline.Work;
using Mortality.Storage;

namespace Mortality.Pipeline.Analysis;

/// <summary>A population's linkage model, and a digest of it as it is stored.</summary>
internal sealed record SavedModel(LinkageModel Model, ulong Version)
{
    public static SavedModel? Of(PopulationStore store, string population) =>
        store.LinkageModel(population) is { } json
            ? new SavedModel(LinkageModel.FromJson(json), Digest.Of(json))
            : null;

    /// <summary>Names the findings of this model in that register.</summary>
    public string SearchName(string register) => Digest.Of(register).With(Version).Hex();
}
