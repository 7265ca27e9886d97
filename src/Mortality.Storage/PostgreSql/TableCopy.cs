using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.PostgreSql;

/// <summary>
/// Copies every row from one database to an empty other, ids included. It goes by the model, so a new table cannot be
/// forgotten.
/// </summary>
internal static class TableCopy
{
    private const int BatchRows = 10_000;

    // Each may take tens of megabytes.
    private const int BatchScans = 4;

    private static readonly MethodInfo ReadAll = typeof(TableCopy).GetMethod(
        nameof(Rows),
        BindingFlags.NonPublic | BindingFlags.Static
    )!;

    /// <param name="server">The model that has only the tables which both have.</param>
    /// <param name="load">Takes a batch of one of the large tables.</param>
    /// <returns>The rows copied, by table.</returns>
    public static Dictionary<string, long> All(
        IModel server,
        StudyContext from,
        StudyContext to,
        Action<object[]> load,
        CancellationToken cancellation
    )
    {
        Dictionary<string, long> copied = [];

        // A table that others refer to has no foreign key itself.
        foreach (IEntityType table in server.GetEntityTypes().OrderBy(table => table.GetForeignKeys().Any()))
        {
            long count = 0;
            var rows = (IEnumerable<object>)ReadAll.MakeGenericMethod(table.ClrType).Invoke(null, [from])!;
            foreach (object[] batch in rows.ChunkAhead(table.ClrType == typeof(StoredScan) ? BatchScans : BatchRows))
            {
                cancellation.ThrowIfCancellationRequested();
                if (PostgreSqlContext.IsBulk(table.ClrType))
                {
                    load(batch);
                }
                else
                {
                    to.AddRange(batch);
                    to.SaveChanges();
                    to.ChangeTracker.Clear();
                }

                count += batch.Length;
            }

            copied[table.GetTableName() ?? table.Name] = count;
        }

        return copied;
    }

    private static IQueryable<T> Rows<T>(StudyContext db)
        where T : class => db.Set<T>().AsNoTracking();
}
