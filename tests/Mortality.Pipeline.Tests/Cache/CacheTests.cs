using System.Reflection;
using Microsoft.Extensions.Logging.Abstractions;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Domain.Places;
using Mortality.Pipeline.Cache;
using Mortality.Storage.Sqlite;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Cache;

public sealed class CacheTests
{
    // The database does not keep a follow-up either; a search key is made for the database alone.
    [Fact]
    public void A_death_comes_back_with_every_property() =>
        RoundTrip(new DeathRecord(), RecordPacking.TakeDeath, nameof(DeathRecord.FollowUp));

    [Fact]
    public void A_birth_comes_back_with_every_property() =>
        RoundTrip(new BirthRecord(), RecordPacking.TakeBirth, nameof(BirthRecord.SearchKey));

    [Fact]
    public async Task A_folder_is_removed_while_work_that_was_taken_over_still_writes_in_it()
    {
        using TempFolder temporary = new();
        WorkFolder root = WorkFolder.In(temporary.Root, new SqliteDatabase(temporary.Root), NullLogger.Instance);
        string busy = root.PathOf("busy");
        using CancellationTokenSource done = new();
        Task writer = Task.Run(() => KeepWriting(busy, done.Token), TestContext.Current.CancellationToken);

        try
        {
            for (int round = 0; round < 200; round++)
            {
                root.Folder("busy").Write($"old-{round}", stream => stream.WriteByte(1));
                root.Remove("busy");
                Assert.False(File.Exists(Path.Combine(busy, $"old-{round}")));
            }
        }
        finally
        {
            await done.CancelAsync();
            await writer;
        }

        root.RemoveOtherBuilds();
        Assert.Equal([root.Path], Directory.GetDirectories(temporary.PathOf("work")));

        static void KeepWriting(string folder, CancellationToken stop)
        {
            for (int number = 0; !stop.IsCancellationRequested; number++)
            {
                try
                {
                    File.WriteAllText(Path.Combine(folder, $"late-{number % 20}"), "");
                }
                catch (IOException)
                {
                    // The folder has just gone.
                }
            }
        }
    }

    [Fact]
    public void A_result_cache_keeps_every_current_result_through_compaction_and_stays_small()
    {
        using TempFolder temporary = new();
        WorkFolder folder = WorkFolder.In(temporary.Root, new SqliteDatabase(temporary.Root), NullLogger.Instance);
        Random random = new(1);
        SortedDictionary<ulong, ulong> signatures = new(
            Enumerable.Range(1, 200).ToDictionary(id => (ulong)id * 7, _ => 1UL)
        );
        static byte[] Result(ulong id, ulong signature) =>
            [.. Enumerable.Range(0, id == 70 ? 40_000 : (int)(id % 50)).Select(i => (byte)((ulong)i + id + signature))];

        HashSet<ulong> changed = [.. signatures.Keys];
        for (ulong night = 2; night < 60; night++)
        {
            ulong[] ids = [.. signatures.Keys];
            using ResultCache cache = new(folder, Array.ConvertAll(ids, id => new CaseKey(id)), (slot, signature) =>
                signature.Value == signatures[ids[slot]]
            );
            int[] due = [.. Enumerable.Range(0, ids.Length).Where(slot => !cache.Has(slot))];
            Assert.Equal(changed.Order(), due.Select(slot => ids[slot]));

            cache.Add(
                due.Select(slot => new CachedResult(
                    new ResultKey(new CaseKey(ids[slot]), new Signature(signatures[ids[slot]])),
                    Result(ids[slot], signatures[ids[slot]])
                ))
            );
            cache.Compact();

            Assert.All(Enumerable.Range(0, ids.Length).OrderBy(_ => random.Next()), slot =>
                Assert.True(cache.Read(slot).SequenceEqual(Result(ids[slot], signatures[ids[slot]])))
            );
            Assert.InRange(folder.Names().Count(), 1, 31);

            // Many small segments at first, then few that are mostly stale.
            signatures.Remove(ids[random.Next(20, ids.Length)]);
            changed = [.. random.GetItems([.. signatures.Keys], night < 45 ? 2 : 120), (night * 7) + 1];
            changed.ToList().ForEach(id => signatures[id] = night);
        }
    }

    private static void RoundTrip<T>(T record, RecordReader<T> read, string notCached)
        where T : PersonRecord
    {
        // One more property each time, so that two of one type cannot be swapped unseen.
        foreach (
            (int i, PropertyInfo property) in typeof(T)
                .GetProperties()
                .Where(property => property.CanWrite && property.Name != notCached)
                .Index()
        )
        {
            property.SetValue(record, Sample(property.PropertyType, i + 1));
            Packer packer = new();
            Unpacker bytes = new(packer.PutContent(record).Written);

            Assert.Equal(record, read(ref bytes, record.ExtractId, record.Line, record.Part));
        }
    }

    private static object Sample(Type type, int n) =>
        new object[]
        {
            $"Zoë {n}",
            n,
            true,
            Sex.Female,
            n % 2 == 0 ? PartialDate.Of(1880 + n) : PartialDate.Of(1880 + n, 2, 3),
            new Place($"Val {n}", $"{n}", $"Pays {n}"),
            new StatedAge(100 + n, 0),
        }.Single(type.IsInstanceOfType);
}
