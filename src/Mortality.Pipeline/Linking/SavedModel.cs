using Mortality.Linkage.Model;
using Mortality.Storage;

namespace Mortality.Pipeline.Linking;

/// <summary>A population's linkage model, and the text that it is stored as.</summary>
internal sealed record SavedModel(LinkageModel Model, string Json)
{
    public static SavedModel? Read(PopulationStore store, string population) =>
        store.LinkageModel(population) is { } json ? new SavedModel(LinkageModel.FromJson(json), json) : null;
}
