namespace Mortality.Storage.Bulk;

/// <summary>An index that was dropped for a large load, and is still to be built again. Only SQLite has any.</summary>
internal sealed record DeferredIndex(string Name, string Definition);
