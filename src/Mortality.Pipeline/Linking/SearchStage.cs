using Mortality.Linkage.Model;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Linking;

/// <param name="Results">Where the results go.</param>
internal sealed record SearchRequest(
    PopulationContext Context,
    MergedDeaths Deaths,
    LinkageModel Model,
    ISearchCache Results
);

/// <summary>The long part of linking: the search of the register for each death's candidates.</summary>
internal interface ISearchStage
{
    /// <summary>When it returns, the request's results hold every one of these deaths.</summary>
    void Run(SearchRequest request, DeathPosition[] due);
}

internal sealed class SearchStage : ISearchStage
{
    // Results are saved slice by slice, so this is the most work that a killed run loses.
    private const int SliceDeaths = 100_000;

    // A search of so many slices leaves enough garbage to set the run's peak memory. It collects it at its start and
    // after each third.
    private const int SlicesOfLongSearch = 10;

    public void Run(SearchRequest request, DeathPosition[] due)
    {
        PopulationContext context = request.Context;
        SliceSearch search = new(context.Cache.Register.Open(), request.Model);
        ProgressStep step = context.StartStep("linking", "deaths", due.Length);
        int slices = due.Length / SliceDeaths;
        foreach ((int done, DeathPosition[] slice) in due.Chunk(SliceDeaths).Index())
        {
            if (slices >= SlicesOfLongSearch && done % (slices / 3) == 0)
            {
                context.Cache.Register.ReleaseMemory();
            }

            IEnumerable<DeathToSearch> deaths = slice.Select(position =>
                DeathToSearch.At(position, request.Deaths, context.Population)
            );
            request.Results.Add(slice, step.Count(search.Run(deaths, context.Cancellation)));
        }
    }
}
