using Mortality.Domain;
using Mortality.Simulation;
using Mortality.Validation;
using Mortality.Validation.Review;
using static Mortality.Pipeline.Tests.Validating.Parish;

namespace Mortality.Pipeline.Tests.Validating;

public sealed class EvidenceTests : IDisposable
{
    private readonly Parish _parish = new();

    [Theory]
    [InlineData($"{Her},census,1901-03-31,11,{Family},", "confirmed", "A", 1)]
    [InlineData($"{Her},census,1901-03-31,2,{Family},", "pending", "D", 1)]
    [InlineData($"{Her},census,1901-03-31,2,Brizac,Anatole Orvel,Zélie Orvel,", "pending", "D", 1)]
    [InlineData($"{Her},census,1901-03-31,2,Brizac,Firmin Orvel,Berthe Lumeau,", "confirmed", "B", 0)]
    [InlineData($"{Her},census,1901-03-31,2,Brizac,Anatole Orvel,Berthe Lumeau,", "confirmed", "B", 0)]
    [InlineData($"Orvel,Octavie,F,census,1901-03-31,2,{Family},", "confirmed", "B", 0)]
    [InlineData($"{Her},residence,2005-01-01,20,{Family},", "confirmed", "B", 0)]
    public async Task A_sighting_counts_only_when_it_is_hers_whatever_age_it_gives(
        string row,
        string verdict,
        string grade,
        int sightings
    )
    {
        _parish.Births(Birth);
        _parish.Evidence($"e1,{row}");

        Case her = await _parish.ValidateAsync();

        Assert.Equal(
            (verdict, grade, sightings),
            (Wording.Of(her.Verdict), $"{her.Assessment.Grade}", her.Assessment.Sightings.Count)
        );
        Assert.Equal(
            sightings,
            _parish.Result.Files.Single(file => file.Path.Contains("evidence", StringComparison.Ordinal)).Included
        );
    }

    [Fact]
    public async Task A_wife_is_found_under_her_husbands_surname()
    {
        _parish.Deaths(Death + "Gaspard Hespel");
        _parish.Evidence("e1,Hespel,Sidonie,F,census,1931-06-01,33,Kerloc,,,Gaspard Hespel");

        Assert.Equal(Bearing.Contradicts, Assert.Single((await _parish.ValidateAsync()).Assessment.Sightings).Bearing);
    }

    [Theory]
    [InlineData($"{Death}", $"child,{Her},1890-03-10,{Family},1891-01-05,")]
    [InlineData($"{Death}", $"child,{Her},1890,,,,1891-01-05,")]
    [InlineData($"old,{Her},1890,,,,1999-06-01,", $"child,{Her},1890-03-10,{Family},1891-01-05,")]
    public async Task A_childs_burial_rules_the_birth_out_whichever_death_fits_it_better(string old, string burial)
    {
        _parish.Births(Birth);
        _parish.Deaths(old, burial);

        Case her = await _parish.ValidateAsync();

        Assert.Equal((Verdict.Pending, true), (her.Verdict, her.Flags.HasFlag(Flag.BirthClaimedTwice)));
        Assert.Equal("child", Assert.Single(her.Assessment.Rivals).Id);
    }

    [Theory]
    [InlineData("1912-05-01,30,Brizac,,,Anatole Orvel", "pending")]
    [InlineData("1860-05-01,30,Brizac,,,Anatole Orvel", "pending")]
    [InlineData("1888-05-01,22,Brizac,,,Anatole Orvel", "confirmed")]
    [InlineData("1912-05-01,30,Brizac,,,Firmin Maviel", "confirmed")]
    [InlineData("1912-05-01,30,Kerloc,,,Anatole Orvel", "confirmed")]
    public async Task A_mother_of_eight_or_sixty_counts_against_the_birth_but_her_namesake_does_not(
        string marriage,
        string verdict
    )
    {
        _parish.Births(Birth);
        _parish.Evidence($"e1,Tassin,Zélie,F,marriage,{marriage}");

        Assert.Equal(verdict, Wording.Of((await _parish.ValidateAsync()).Verdict));
    }

    // Every simulated census line is about one of the dead, and at most a year off.
    [Fact]
    public async Task Most_simulated_censuses_find_a_case_and_few_raise_a_conflict()
    {
        using Desk desk = new();
        SimulatedInbox.Write(
            desk.Folder.PathOf(""),
            Country.Quebec,
            new SimulationOptions(),
            TestContext.Current.CancellationToken
        );
        int lines = Directory.GetFiles(desk.Folder.PathOf("inbox/quebec/evidence")).Sum(file => Csv.Read(file).Count);

        await desk.RunAsync();

        List<Dictionary<string, string>> seen =
        [
            .. desk.Table("quebec/cases.csv").Where(row => row["evidence_ids"] != ""),
        ];
        Assert.InRange(seen.Sum(row => row["evidence_ids"].Split('|').Length), 0.9 * lines, lines);
        Assert.InRange(
            seen.Count(row => row["flags"].Contains("evidence_conflict", StringComparison.Ordinal)),
            0,
            0.03 * seen.Count
        );
    }

    public void Dispose() => _parish.Dispose();
}
