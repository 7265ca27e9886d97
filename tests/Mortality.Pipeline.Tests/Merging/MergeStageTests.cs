using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;
using Mortality.Pipeline.Tests.Ingest;
using Mortality.Review;
using Mortality.Storage;

namespace Mortality.Pipeline.Tests.Merging;

public sealed class MergeStageTests
{
    private const string Header =
        "id,surname,given_names,birth_date,death_date,death_place,death_place_code,act_number,spouse_name\n";

    [Theory]
    [InlineData(1, 15)]
    [InlineData(2, 60)]
    [InlineData(3, 400)]
    public void It_gives_the_deaths_that_merging_every_record_gives(int seed, int rows)
    {
        Random random = new(seed);
        using Intake intake = new();
        string[] lines = [.. Enumerable.Range(0, rows).Select(_ => Awkward(random))];
        intake.Deliver(Header + string.Concat(lines));
        intake.Deliver(Header + string.Concat(random.GetItems(lines, rows / 2)), "isle/deaths/again.csv");
        CancellationToken token = TestContext.Current.CancellationToken;
        ExtractStore store = new(intake.Database);
        using RecordSet<DeathRecord> cached = new RecordCache(
            WorkFolder.In(intake.Desk.Folder.Root, intake.Database, intake.Desk),
            store,
            name => name
        ).Deaths(store.Current("isle"), token);
        DeathRecord[] records = [.. store.Read<DeathRecord>(store.Current("isle"), token)];
        Decision[] splits =
        [
            .. DeathMerger
                .Merge("isle", records, Placeholders.None, [])
                .Where(death => death.Sources.Count > 1)
                .Where((_, i) => i % 3 == 0)
                .Select(Split),
        ];

        Assert.NotEmpty(splits);
        Assert.All(
            [
                [],
                splits,
            ],
            (Decision[] standing) =>
            {
                List<Death> expected = DeathMerger.Merge("isle", records, Placeholders.None, standing);
                MergedDeaths deaths = new MergeStage(
                    new Population { Name = "isle" },
                    cached,
                    new OppositionList([]),
                    Placeholders.None
                ).Merge(standing);
                DeathPosition[] all = deaths.PositionsWhere(_ => true);

                Assert.Equal(expected.Select(Describe), all.Select(position => Describe(deaths.Read(position))));
                Assert.Equal(
                    expected.Select(death => (short)(death.HighestClaimedAge ?? -1)),
                    all.Select(position => deaths[position].ClaimedAge)
                );
            }
        );
    }

    // So few values that records collide in every way.
    private static string Awkward(Random random)
    {
        string Any(params string[] values) => values[random.Next(values.Length)];

        return string.Join(
                ',',
                Any("", "", "d1", $"d{random.Next(99)}"),
                Any(",", ",", "Orvel,Sidonie", "ORVEL,Sidonie", "Orvell,Sidonie", "Tassin,", "Kerloc,Berthe"),
                Any("1890-03-10", "1890", "1891-03-10"),
                Any("1995-06-01", "1995-06-01", "1995", "1996-01-02"),
                Any(",", "Brizac,", "BRIZAC,", "Brizac,01901", "Val-Neuf,01901", ",2A004", ",2a004"),
                Any("", "0", "12", "012", "13"),
                Any("", "", "Gaspard Hespel")
            ) + "\n";
    }

    private static Decision Split(Death death, int i) =>
        new()
        {
            Id = i + 1,
            Population = "isle",
            CaseId = death.CaseId,
            CaseKeys = death.Keys,
            Kind = DecisionKind.Split,
            By = "Ada",
            At = DateTime.UnixEpoch,
            SplitRecord = death.Sources[^1].Signature,
        };

    private static string Describe(Death death) =>
        $"{string.Join(' ', death.Keys)} "
        + $"{string.Join(' ', death.Sources.Select(source => $"{source.ExtractId}:{source.Line}"))} "
        + $"{death.SourcesDisagree} {death.Record}";
}
