using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Review;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;

namespace Mortality.Storage.Schema;

/// <summary>
/// The schema, as SQLite has it. Records are mapped as the domain defines them, so a change to one of them needs a
/// migration for each database.
/// </summary>
internal class StudyContext(DbContextOptions options) : DbContext(options)
{
    /// <summary>A column of births, computed from the line. See <see cref="BirthSearch"/>.</summary>
    public const string SearchBlock = "SearchBlock";

    public const int SearchBlockLines = 65_536;

    public const string WaitingIndex = "IX_Cases_Waiting";
    public const string QueueIndex = "IX_Cases_Queue";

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
        modelBuilder.Entity<StudyChange>().ToTable("StudyChanges");
        modelBuilder
            .Entity<Extract>()
            .ToTable("Extracts")
            .HasIndex(extract => new
            {
                extract.Population,
                extract.Kind,
                extract.Sha256,
                extract.ReadWith,
            })
            .IsUnique();
        modelBuilder
            .Entity<Delivery>()
            .ToTable("Deliveries")
            .HasOne<Extract>()
            .WithMany()
            .HasForeignKey(delivery => delivery.ExtractId)
            .OnDelete(DeleteBehavior.Restrict);
        modelBuilder
            .Entity<ExtractAction>()
            .ToTable("ExtractActions")
            .HasOne<Extract>()
            .WithMany()
            .HasForeignKey(action => action.ExtractId)
            .OnDelete(DeleteBehavior.Restrict);
        modelBuilder.Entity<SeenFile>().ToTable("SeenFiles").HasKey(file => file.Path);
        modelBuilder.Entity<DeferredIndex>().ToTable("DeferredIndexes").HasKey(index => index.Name);

        modelBuilder.Ignore<FollowUp>();
        Facts<DeathRecord>(modelBuilder, "Deaths");
        Facts<BirthRecord>(modelBuilder, "Births");
        Facts<EvidenceRecord>(modelBuilder, "Evidence");
        Facts<RowProblem>(modelBuilder, "RowProblems");
        Facts<DeathCount>(modelBuilder, "Counts");
        modelBuilder.Entity<DeathRecord>().HasIndex(death => death.IsOpposition).HasFilter("\"IsOpposition\"");
        Review(modelBuilder);
    }

    private static void Review(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Account>().ToTable("Accounts").HasKey(account => account.Name);
        modelBuilder
            .Entity<BirthRecord>()
            .Property<int?>(SearchBlock)
            .HasComputedColumnSql($"\"Line\" / {SearchBlockLines}");
        modelBuilder
            .Entity<BirthRecord>()
            .HasIndex(nameof(BirthRecord.ExtractId), SearchBlock, nameof(BirthRecord.SearchKey));

        EntityTypeBuilder<Decision> decisions = modelBuilder.Entity<Decision>().ToTable("Decisions");
        decisions.HasIndex(decision => new { decision.CaseId, decision.Follows }).IsUnique();
        decisions.Property(decision => decision.Birth).HasConversion<JsonTextConverter<BirthRecord>>();
        decisions.Property(decision => decision.Document).HasConversion<JsonTextConverter<EvidenceRecord>>();
        decisions.Property(decision => decision.Subject).HasConversion<JsonTextConverter<DecisionSubject>>();

        decisions.Property(decision => decision.Certificate).HasConversion<JsonTextConverter<CertificateDetails>>();
        decisions.Property(decision => decision.Scans).HasConversion<JsonTextConverter<ScanRef[]>>();
        decisions.HasIndex(decision => decision.Undoes).HasFilter("\"Undoes\" IS NOT NULL");
        modelBuilder.Entity<StoredScan>().ToTable("Scans").HasKey(scan => scan.Sha256);

        EntityTypeBuilder<RequestMark> marks = modelBuilder.Entity<RequestMark>().ToTable("RequestMarks");
        marks.Property(mark => mark.Subject).HasConversion<JsonTextConverter<DecisionSubject>>();
        marks.HasIndex(mark => new
        {
            mark.CaseId,
            mark.Id,
            mark.State,
            mark.At,
            mark.DecisionId,
        });

        EntityTypeBuilder<DecisionPlacement> placements = modelBuilder
            .Entity<DecisionPlacement>()
            .ToTable("DecisionPlacements");
        placements.HasKey(placement => new { placement.DecisionId, placement.CaseId });
        placements.HasIndex(placement => placement.CaseId);

        EntityTypeBuilder<StoredCase> cases = modelBuilder.Entity<StoredCase>().ToTable("Cases");
        cases.HasKey(c => c.CaseId);
        cases.HasIndex(
            c => new
            {
                c.CaseId,
                c.Digest,
                c.Population,
            },
            "IX_Cases_Digests"
        );
        cases.HasIndex(c => c.IsOpposed).HasFilter("\"IsOpposed\"");
        cases
            .HasIndex(c => new { c.Priority, c.CaseId }, WaitingIndex)
            .IsDescending(true, false)
            .HasFilter("\"IsWaiting\"");
        cases
            .HasIndex(
                c => new
                {
                    c.Priority,
                    c.CaseId,
                    c.HighestAge,
                    c.Verdict,
                    c.Flags,
                    c.AppliedDecision,
                    c.Population,
                },
                QueueIndex
            )
            .IsDescending(true, false, false, false, false, false, false);
        cases
            .HasIndex(
                c => new
                {
                    c.Need,
                    c.DocumentStatus,
                    c.Population,
                    c.HighestAge,
                    c.CaseId,
                    c.Priority,
                    c.BirthPlaceCode,
                    c.BirthPlaceLabel,
                },
                "IX_Cases_Sought"
            )
            .HasFilter("\"Need\" > 0");
        modelBuilder.Entity<StoredCaseDetail>().ToTable("CaseDetails").HasKey(detail => detail.CaseId);
        cases.HasOne<StoredCaseDetail>().WithOne().HasForeignKey<StoredCaseDetail>(detail => detail.CaseId);
    }

    private static void Facts<T>(ModelBuilder modelBuilder, string table)
        where T : SourceRecord
    {
        EntityTypeBuilder<T> facts = modelBuilder.Entity<T>().ToTable(table);
        facts.HasKey(record => new
        {
            record.ExtractId,
            record.Line,
            record.Part,
        });
        facts.HasOne<Extract>().WithMany().HasForeignKey(record => record.ExtractId);
    }
}
