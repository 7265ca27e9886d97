using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Tests.Ingest;
using Mortality.Pipeline.Work;
using Mortality.Storage;

namespace Mortality.Pipeline.Tests.Incremental;

public sealed class RollCallTests
{
    private const string Header =
        "id,surname,given_names,birth_date,death_date,death_place,death_place_code,act_number,spouse_name\n";

    [Theory]
    [InlineData(1, 15)]
    [InlineData(2, 60)]
    [InlineData(3, 400)]
    public void The_roll_holds_the_deaths_that_merging_every_record_gives(int seed, int rows)
    {
        Random random = new(seed);
        using Intake intake = new();
        string[] lines = [.. Enumerable.Range(0, rows).Select(_ => Awkward(random))];
        intake.Deliver(Header + string.Concat(lines));
        intake.Deliver(Header + string.Concat(random.GetItems(lines, rows / 2)), "isle/deaths/again.csv");
        CancellationToken token = TestContext.Current.CancellationToken;
        ExtractStore store = new(intake.Database);
        using RecordShelf<DeathRecord> shelf = new RecordCache(WorkFolder.In(intake.Desk.Folder.Root), store).Deaths(
            store.Current("isle"),
            token
        );
        DeathRecord[] records = [.. store.Read<DeathRecord>(store.Current("isle"), token)];
        Decision[] splits =
        [
            .. DeathMerger
                .Merge("isle", records)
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
                List<Death> expected = DeathMerger.Merge("isle", records, standing);
                Roll roll = RollCall.Make("isle", shelf, standing, new OppositionList([]));

                Assert.Equal(
                    expected.Select(Describe),
                    Enumerable.Range(0, roll.Count).Select(position => Describe(roll.Read(position)))
                );
                Assert.Equal(
                    expected.Select(death => DeathKey.AgeOf(death.Record)),
                    Enumerable.Range(0, roll.Count).Select(position => roll[position].ClaimedAge)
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
        $"{string.Join(' ', death.Keys)} {string.Join(' ', death.Sources.Select(source => $"{source.ExtractId}:{source.Line}"))} {death.SourcesDisagree} {death.Record}";
}
