using Mortality.Pipeline;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;

namespace Mortality.Service.Sharing;

/// <summary>
/// Wraps the search: it shares slices of the deaths among the nodes, and leaves to the search only those that come back
/// undone.
/// </summary>
internal sealed class SharedSearch(ISearchStage search, Dispatcher dispatcher) : ISearchStage
{
    public void Run(SearchRequest request, DeathPosition[] due)
    {
        int sliceDeaths = request.Context.Run.Settings.Cluster.SliceDeaths;
        int slices = (due.Length + sliceDeaths - 1) / sliceDeaths;
        if (dispatcher.IsWorthSharing(slices))
        {
            Share(request, due.Chunk(sliceDeaths), slices);
            due = Array.FindAll(due, death => !request.Results.Has(death));
        }

        if (due.Length > 0)
        {
            search.Run(request, due);
        }
    }

    private void Share(SearchRequest request, IEnumerable<DeathPosition[]> slices, int count)
    {
        PopulationContext context = request.Context;

        // This node's own jobs open the register for themselves.
        context.Cache.Register.Close();
        context.Cache.Register.ReleaseMemory();

        List<SliceAddress> posted = [];
        SliceItem Export(DeathPosition[] slice)
        {
            SliceAddress address = request.Results.Export(slice);
            posted.Add(address);
            return new SliceItem(context.Inputs.Name, posted.Count, count, address);
        }

        dispatcher.Share($"slices of {context.Inputs.Name}", slices.Select(Export), context.Cancellation);
        posted.ForEach(request.Results.Import);
    }
}
