using System.Collections.Concurrent;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>The period tables of the observed years, each closed only once.</summary>
internal sealed class ObservedTables(RateSurface surface, LifeTableOptions options)
{
    private readonly ConcurrentDictionary<int, LifeTable?> _tables = [];

    public RateSurface Surface => surface;

    /// <summary>Null for a year that is missing, or has too few rates.</summary>
    public LifeTable? Of(int year) => _tables.GetOrAdd(year, Make);

    private LifeTable? Make(int year)
    {
        try
        {
            return surface.Year(year).Count > 0 ? LifeTable.Period(surface, year, options) : null;
        }
        catch (LifeTableException)
        {
            return null;
        }
    }
}
