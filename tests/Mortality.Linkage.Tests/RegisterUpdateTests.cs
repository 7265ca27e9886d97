using Mortality.Domain.Documents;
using Mortality.Linkage.Model;
using Mortality.Linkage.Updating;
using Mortality.Simulation;

namespace Mortality.Linkage.Tests;

public class RegisterUpdateTests
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, true)]
    [InlineData(3, false)]
    [InlineData(4, false)]
    public void An_updated_register_and_the_searches_that_still_hold_are_those_of_a_fresh_one(int seed, bool parishes)
    {
        Random random = new(seed);
        var registers = parishes ? Registers.Parishes(1100, seed) : Registers.Simulated(Country.Quebec, 350, seed);
        LinkageModel model = registers.Link().Model;
        BirthRecord[] all = [.. registers.Births];
        random.Shuffle(all);
        static BirthRecord[] File(int id, IEnumerable<BirthRecord> births) =>
            [.. births.Select(birth => birth with { ExtractId = id })];
        BirthRecord[] withdrawn = File(1, all[..5]);
        BirthRecord[] kept = File(2, [.. all[400..], .. all[..2]]);
        BirthRecord[] reissued = File(3, all[10..400]);

        // The new file comes first and repeats a kept birth. The withdrawn one had hidden two others as repeats.
        BirthRecord[] added = File(4, [.. all[5..10], all[^1]]);
        BirthRecord[] reissue = File(
            5,
            [
                .. reissued[3..].Reverse(),
                reissued[0] with
                {
                    GivenNames = "Zéphyrine",
                },
                reissued[1] with
                {
                    Id = "other",
                },
            ]
        );
        Register old = Fresh([.. withdrawn, .. kept, .. reissued], registers);
        SearchResult[] before = Search(old, model, registers);

        var (updated, changes) = RegisterUpdate.Run(
            old,
            [
                Of(added),
                Of(kept) with
                {
                    KeptFrom = withdrawn.Length,
                },
                Of(reissue) with
                {
                    Replaces = (withdrawn.Length + kept.Length)..old.Births.Count,
                },
            ],
            registers.Marriages
        );

        SearchResult[] expected = Search(Fresh([.. added, .. kept, .. reissue], registers), model, registers);
        Assert.True(RegisterUpdate.IsPossible(old, updated.Births.Count));
        Assert.Equal(
            expected.Select(result => Described(result, birth => birth)),
            Search(updated, model, registers).Select(result => Described(result, birth => birth))
        );
        RegisterChanges.Replay replay = new(changes, updated);
        Searcher searcher = new(updated, model);
        bool StillHolds(int death) =>
            replay.MayHold(before[death].Lookups)
            && !searcher.AnyMatters([(updated.Reader.Read(registers.Deaths[death]), [.. replay.Differences])])[0];
        int[] carried = [.. Enumerable.Range(0, before.Length).Where(StillHolds)];
        Assert.Equal(
            carried.Select(death => Described(expected[death], birth => birth)),
            carried.Select(death => Described(before[death], changes.NewNumberOf))
        );
        Assert.InRange(carried.Length, before.Length / 2, before.Length - 1);
    }

    [Fact]
    public void Other_marriages_leave_no_search_standing()
    {
        var registers = Registers.Parishes(200, seed: 5);
        BirthFile[] files = [Of(registers.Births) with { KeptFrom = 0 }];
        EvidenceRecord census = registers.Marriages[0] with { Kind = "census" };

        Assert.NotNull(
            RegisterUpdate.Run(Fresh(registers.Births, registers), files, [census, .. registers.Marriages]).Changes
        );
        Assert.Null(RegisterUpdate.Run(Fresh(registers.Births, registers), files, registers.Marriages[1..]).Changes);
    }

    private static BirthFile Of(BirthRecord[] births) => new(births.Length, () => births, index => births[index]);

    private static Register Fresh(BirthRecord[] births, Registers registers) =>
        new(births, registers.Marriages, Records.Options, keepRepeats: false, Token);

    private static SearchResult[] Search(Register register, LinkageModel model, Registers registers) =>
        new Searcher(register, model, notesLookups: true).Search([
            .. registers.Deaths.Select(death => (register.Reader.Read(death), true)),
        ]);

    private static string Described(SearchResult result, Func<int, int> number) =>
        $"{result.Absent:R} {Convert.ToHexString(result.Lookups)} "
        + string.Join(
            ' ',
            result.Candidates.Select(c => $"{number(c.Birth)} {c.Match:R} {string.Join(' ', c.Evidence.Fields)}")
        );
}
