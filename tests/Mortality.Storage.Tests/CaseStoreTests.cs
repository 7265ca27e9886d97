using Microsoft.EntityFrameworkCore;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Storage.Bulk;
using Mortality.Storage.Review;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Tests;

public sealed class CaseStoreTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly StudyDatabase _database;
    private readonly CaseStore _store;

    public CaseStoreTests()
    {
        _database = new StudyDatabase(_folder.Root);
        _database.Migrate(Token);
        _store = new CaseStore(_database);
    }

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Cases_are_added_replaced_and_removed_with_their_details()
    {
        _store.Put([Case(2, 20), Case(3, 30), Case(4, 40, "other"), Case(ulong.MaxValue, 50)], Token);
        _store.Put([Case(1, 10), Case(2, 21)], Token);
        _store.Remove([$"{3:x16}", "absent"], Token);

        Assert.Equal([(1UL, 10UL), (2UL, 21UL), (ulong.MaxValue, 50UL)], _store.Digests("isle", Token));
        Assert.Equal((Case(2, 21).Case, "21"), _store.Find($"{2:x16}"));
        Assert.Equal(4, _database.Use(db => db.Set<StoredCaseDetail>().Count(), Token));
    }

    [Fact]
    public void The_indexes_dropped_for_a_large_load_come_back_even_if_it_is_cut_short()
    {
        List<string> whole = Indexes();
        IEnumerable<(StoredCase, StoredCaseDetail)> failing = Enumerable.Range(0, 60_000).Select(n => n > 55_000 ? throw new IOException("cut") : Case((ulong)n, 1));

        Assert.Throws<IOException>(() => _store.Put(failing, Token));
        Assert.Equal(whole.Count - 2, Indexes().Count);

        Assert.Equal(55_000, _store.Digests("isle", Token).Count);
        Assert.Equal(whole, Indexes());
    }

    [Fact]
    public void A_load_ends_by_building_what_was_deferred()
    {
        List<string> whole = Indexes();
        using (BulkLoader loader = new(_database, Token))
        {
            loader.Write(() => loader.Defer(StudyContext.QueueIndex));
        }

        _store.Put([Case(1, 10)], Token);

        Assert.Equal(whole, Indexes());
    }

    private static (StoredCase Case, StoredCaseDetail Detail) Case(ulong id, int digest, string population = "isle") => (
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
        new StoredCaseDetail($"{id:x16}", $"{digest}"));

    private List<string> Indexes() => _database.Use(db =>
        db.Database.SqlQueryRaw<string>("SELECT sql AS Value FROM sqlite_master WHERE type = 'index' AND sql IS NOT NULL ORDER BY name").ToList(), Token);
}
