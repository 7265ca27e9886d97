using Microsoft.EntityFrameworkCore;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Tests;

public abstract class CaseStoreTests(bool onServer) : StoreTests(onServer)
{
    private CaseStore Store => new(Database);

    [Fact]
    public void Cases_are_added_replaced_and_removed_with_their_details()
    {
        Store.Put([Case(2, 20), Case(3, 30), Case(4, 40, "other"), Case(ulong.MaxValue, 50)], Token);
        Store.Put([Case(1, 10), Case(2, 21)], Token);
        Store.Remove([$"{3:x16}", "absent"], Token);

        Assert.Equal(
            [(1UL, 10UL), (2UL, 21UL), (ulong.MaxValue, 50UL)],
            Store.Versions("isle", Token).Select(stored => (stored.Id.Value, stored.Version.Value))
        );
        Assert.Equal((Case(2, 21).Case, "21"), Store.Find($"{2:x16}"));
        Assert.Equal(4, Database.Use(db => db.Set<StoredCaseDetail>().Count(), Token));
    }

    [Fact]
    public void A_search_takes_its_text_as_text_and_the_queue_breaks_ties_by_id()
    {
        static (StoredCase, StoredCaseDetail) Named(ulong id, string text) =>
            (Case(id, 10).Case with { SearchText = text }, Case(id, 10).Detail);
        Store.Put([Named(0x9, " ORVEL "), Named(0xa, " OR%_ "), Named(0x10, " orvel ")], Token);
        int Holding(string text) => Store.Count([CaseCondition.SearchTextContains(text)]);

        Assert.Equal([2, 1, 1, 0], [Holding(" OR"), Holding("%"), Holding("_"), Holding("\0")]);
        Assert.Equal([$"{0xa:x16}", $"{0x10:x16}"], Store.Page([], 1, 5).Select(c => c.CaseId));
    }

    [Fact]
    public void The_queue_reads_every_property_as_it_was_stored()
    {
        (StoredCase sparse, StoredCaseDetail detail) = Case(1, 11);
        StoredCase full = Case(2, 10).Case with
        {
            GivenNames = "Zo\u00e9\0\uFFFF",
            BirthDate = PartialDate.Of(1891, 2),
            Flags = long.MinValue + 1,
            DocumentedAge = 105,
            BirthId = "b1",
            IsReopened = true,
            Need = 5,
            DocumentStatus = 6,
            BirthPlaceCode = "29019",
            BirthPlaceLabel = "Brest",
            NeedsAgreement = true,
            IsOpposed = true,
        };
        Store.Put([(sparse, detail), (full, Case(2, 10).Detail)], Token);

        // A new property fails here until it has a value above, and then below until it is read.
        Assert.All(typeof(StoredCase).GetProperties(), property =>
            Assert.False(property.GetValue(full) is null or false or 0 or 0L or 0.0 or "", property.Name)
        );
        Assert.Equal([sparse, full], Store.Page([], 0, 5));
    }

    [Fact]
    public void Conditions_choose_the_cases_that_meet_them()
    {
        (StoredCase, StoredCaseDetail) other = (
            Case(2, 20, "other").Case with
            {
                IsWaiting = false,
                Flags = 1L << 40,
                HighestAge = 110,
                DeathDate = PartialDate.Unknown,
            },
            Case(2, 20).Detail
        );
        Store.Put([Case(1, 10), other], Token);
        string Chosen(CaseCondition condition) =>
            string.Concat(Store.Page([condition], 0, 5).Select(c => c.CaseId[^1]));
        string[] manyIds = [.. Enumerable.Range(2, 70_000).Select(id => $"{id:x16}")];

        Assert.Equal("1", Chosen(CaseCondition.IsWaiting));
        Assert.Equal("2", Chosen(CaseCondition.InPopulation("other")));
        Assert.Equal("2", Chosen(CaseCondition.HasFlag(1L << 40)));
        Assert.Equal("2", Chosen(CaseCondition.FromAge(110)));
        Assert.Equal("2", Chosen(CaseCondition.DiedOn(PartialDate.Unknown)));
        Assert.Equal("2", Chosen(CaseCondition.HasPriority(20 / 7.0)));
        Assert.Equal("1", Chosen(CaseCondition.BelowPriority(20 / 7.0)));
        Assert.Equal("2", Chosen(CaseCondition.IdAmong(manyIds)));
        Assert.Equal("1", Chosen(CaseCondition.Not(CaseCondition.IdAmong(manyIds))));
        Assert.Equal("21", Chosen(CaseCondition.Not(CaseCondition.IdAmong())));
        Assert.Equal("21", Chosen(CaseCondition.IsWaiting.Or(CaseCondition.FromAge(110))));
        Assert.Equal("", Chosen(CaseCondition.IsWaiting.And(CaseCondition.FromAge(110))));
    }

    private static (StoredCase Case, StoredCaseDetail Detail) Case(ulong id, int digest, string population = "isle") =>
        (
            new StoredCase
            {
                CaseId = $"{id:x16}",
                Population = population,
                IsWaiting = true,
                Priority = digest / 7.0,
                Verdict = 1,
                Flags = 2,
                HighestAge = 106,
                AppliedDecision = 3,
                SearchText = " ORVEL ",
                DeathId = "d1",
                Surname = "Orvel",
                GivenNames = null,
                Sex = Sex.Female,
                ClaimedBirthDate = PartialDate.Of(1890),
                BirthDate = PartialDate.Unknown,
                DeathDate = PartialDate.Of(1996, 6, 1),
                ClaimedAge = 106,
                DocumentedAge = null,
                BirthId = null,
                Probability = digest % 2 == 0 ? 0.5 : null,
                Grade = 4,
                OverstatementProbability = 0.25,
                IsReopened = false,
                Digest = $"{digest:x16}",
            },
            new StoredCaseDetail($"{id:x16}", $"{digest}")
        );

    public sealed class OnSqlite() : CaseStoreTests(onServer: false)
    {
        [Fact]
        public void The_indexes_dropped_for_a_large_load_come_back_even_if_it_is_cut_short()
        {
            List<string> whole = Indexes();
            IEnumerable<(StoredCase, StoredCaseDetail)> failing = Enumerable
                .Range(0, 60_000)
                .Select(n => n > 55_000 ? throw new IOException("cut") : Case((ulong)n, 1));

            Assert.Throws<IOException>(() => Store.Put(failing, Token));
            Assert.Equal(whole.Count - 2, Indexes().Count);

            Assert.Equal(55_000, Store.Versions("isle", Token).Count);
            Assert.Equal(whole, Indexes());
        }

        [Fact]
        public void A_load_ends_by_building_what_was_deferred()
        {
            List<string> whole = Indexes();
            Database.Use(
                db =>
                    db.Database.ExecuteSqlRaw(
                        "INSERT INTO DeferredIndexes (Name, Definition) SELECT name, "
                            + $"sql FROM sqlite_master WHERE name = '{StudyContext.QueueIndex}'; "
                            + $"DROP INDEX {StudyContext.QueueIndex}"
                    ),
                Token
            );

            Store.Put([Case(1, 10)], Token);

            Assert.Equal(whole, Indexes());
        }

        private List<string> Indexes() =>
            Database.Use(
                db =>
                    db.Database.SqlQueryRaw<string>(
                            "SELECT sql AS Value FROM sqlite_master WHERE type = 'index' AND sql "
                                + "IS NOT NULL ORDER BY name"
                        )
                        .ToList(),
                Token
            );
    }

    public sealed class OnPostgreSql() : CaseStoreTests(onServer: true);
}
