using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;

namespace Mortality.Storage.Schema;

/// <summary>The schema. Records are mapped as the domain defines them, so a change to one of them needs a migration.</summary>
internal sealed class StudyContext(DbContextOptions<StudyContext> options) : DbContext(options)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<PartialDate>().HaveConversion<PartialDateConverter>();
        configurationBuilder.Properties<StatedAge>().HaveConversion<StatedAgeConverter>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
        configurationBuilder.ComplexProperties<Place>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<StoredPopulation>().ToTable("Populations").HasKey(population => population.Name);
        modelBuilder.Entity<StoredLinkageModel>().ToTable("LinkageModels").HasKey(model => model.Population);
        modelBuilder.Entity<RunRecord>().ToTable("Runs");
        modelBuilder.Entity<Extract>().ToTable("Extracts").HasIndex(extract => new { extract.Population, extract.Kind, extract.Sha256, extract.ReadWith }).IsUnique();
        modelBuilder.Entity<Delivery>().ToTable("Deliveries").HasOne<Extract>().WithMany().HasForeignKey(delivery => delivery.ExtractId).OnDelete(DeleteBehavior.Restrict);

        Facts<DeathRecord>(modelBuilder, "Deaths");
        Facts<BirthRecord>(modelBuilder, "Births");
        Facts<EvidenceRecord>(modelBuilder, "Evidence");
        Facts<RowProblem>(modelBuilder, "RowProblems");

        // One line of an HMD table holds both sexes.
        Facts<DeathCount>(modelBuilder, "Counts", nameof(DeathCount.Sex));
    }

    private static void Facts<T>(ModelBuilder modelBuilder, string table, params string[] moreKeys)
        where T : SourceRecord
    {
        EntityTypeBuilder<T> facts = modelBuilder.Entity<T>().ToTable(table);
        facts.HasKey([nameof(SourceRecord.ExtractId), nameof(SourceRecord.Line), .. moreKeys]);
        facts.HasOne<Extract>().WithMany().HasForeignKey(record => record.ExtractId);
    }
}
