using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline.Sharing;

/// <summary>Does the orders that reach this node. What fails here is done again by the run, which reports it as it would alone.</summary>
internal sealed class Worker(
    StudySettings settings,
    StudyDatabase database,
    ICrew crew,
    TimeProvider clock,
    ILogger<Worker> logger
) : IDisposable
{
    private readonly SliceBench _slices = new(clock);

    public Task DoAsync(string name, CancellationToken cancellation)
    {
        Workshop shop = new(settings, database, crew, clock, logger);
        return shop.Orders.FulfilAsync(name, order => TryAsync(shop, order, cancellation), cancellation);
    }

    public void Dispose() => _slices.Dispose();

    private async Task<bool> TryAsync(Workshop shop, Order order, CancellationToken cancellation)
    {
        try
        {
            if (order.Rules != shop.RulesOf(order.Population))
            {
                logger.Declined(order.Subject);
                return false;
            }

            logger.TakingOn(order.Subject);
            await FulfilAsync(shop, order, cancellation);
            return true;
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            logger.GaveUp(order.Subject, Failures.Innermost(error).Message);
            return false;
        }
    }

    private async Task FulfilAsync(Workshop shop, Order order, CancellationToken cancellation)
    {
        switch (order)
        {
            case FileOrder file:
                InboxFile entry = new(
                    file.Path,
                    Path.GetFullPath(Path.Combine(settings.Folders.Inbox, file.Path)),
                    file.Kind
                );
                shop.NewIngestor()
                    .Ingest(file.Population, entry, shop.SettingsOf(file.Population).DateOrder, cancellation);
                break;
            case SliceOrder slice:
                _slices.Search(
                    slice,
                    shop.Linkage,
                    PopulationAnalysis.FolderOf(shop.Work, slice.Population),
                    cancellation
                );
                break;
            case PopulationOrder population:
                PopulationInputs inputs = shop.Inputs(
                    [shop.SettingsOf(population.Population)],
                    population.LastDecision
                )[0];
                await new EditionMaker(shop).SetAsideAsync(inputs, population.Number, cancellation);
                break;
        }
    }
}
