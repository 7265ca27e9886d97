using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.PostgreSql;

/// <summary>Where PostgreSQL's schema differs from SQLite's. It has migrations of its own.</summary>
internal sealed class PostgreSqlContext(DbContextOptions<PostgreSqlContext> options) : StudyContext(options)
{
    /// <summary>Those that the bulk loader writes.</summary>
    public static bool IsBulk(Type table) =>
        typeof(SourceRecord).IsAssignableFrom(table)
        || table == typeof(StoredCase)
        || table == typeof(StoredCaseDetail);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        base.ConfigureConventions(configurationBuilder);

        // Byte by byte, as SQLite compares, whatever the server's language.
        configurationBuilder.Properties<string>().UseCollation("C").HaveConversion<TextConverter>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        base.OnModelCreating(modelBuilder);
        modelBuilder.Ignore<DeferredIndex>();
        modelBuilder.Entity<BirthRecord>().Property<int?>(SearchBlock).Metadata.SetIsStored(true);
        modelBuilder
            .Entity<Extract>()
            .PrimitiveCollection(extract => extract.IgnoredColumns)
            .ElementType()
            .HasConversion<TextConverter>();
        modelBuilder
            .Entity<Decision>()
            .PrimitiveCollection(decision => decision.Seen)
            .ElementType()
            .HasConversion<TextConverter>();

        // Checking a foreign key for each row would cost more than COPY itself.
        foreach (
            IMutableEntityType table in modelBuilder
                .Model.GetEntityTypes()
                .Where(table => IsBulk(table.ClrType))
                .ToList()
        )
        {
            table.GetForeignKeys().ToList().ForEach(key => table.RemoveForeignKey(key));
        }
    }
}
