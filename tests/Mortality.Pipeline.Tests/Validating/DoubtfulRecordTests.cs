using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Validating;

/// <summary>
/// Doubts that only the files themselves can carry: trees, placeholders, and records that come twice.
/// </summary>
public sealed class DoubtfulRecordTests : IDisposable
{
    private const string Births = "id,surname,given_names,sex,birth_date,birth_place,father_name,mother_name\n";
    private const string Deaths =
        "id,surname,given_names,sex,birth_date,birth_place,death_date,death_place,act_number\n";
    private const string Her = "Maviel,Octavie,F";

    private readonly Desk _desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884", "confirmed")]
    [InlineData("1 BIRT\n2 DATE CAL 7 APR 1884", "unverified")]
    [InlineData("1 BIRT\n2 DATE AFT 1880", "unverified")]
    [InlineData("1 BIRT\n2 DATE ABT 1884\n1 CHR\n2 DATE 9 APR 1884", "confirmed")]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884\n1 BURI\n2 DATE 1886", "pending")]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884\n1 DEAT\n2 DATE BEF 1950", "pending")]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884\n1 DEAT\n2 DATE AFT 1911", "confirmed")]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884\n1 DEAT\n2 DATE 1994\n1 DEAT\n2 DATE 1885", "pending")]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884\n1 DEAT\n2 AGE STILLBORN", "pending")]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884\n1 DEAT\n2 AGE <8y", "pending")]
    [InlineData("1 BIRT\n2 DATE 7 APR 1884\n1 DEAT\n2 AGE 110y", "confirmed")]
    public async Task A_tree_confirms_only_what_it_pins_down_and_does_not_contradict(string events, string verdict)
    {
        _desk.Put("isle/deaths/a.csv", $"{Deaths}d,{Her},1884-04-07,Brizac,1994-08-01,,\n");
        _desk.Put("isle/births/a.ged", Tree(events));

        Assert.Equal(verdict, Assert.Single(await RunAsync())["verdict"]);
    }

    [Theory]
    [InlineData("Octavie,,après 1911", "")]
    [InlineData("Octavie,,avant 1950", "other_death_noted")]
    [InlineData("Octavie,,décédée en bas âge", "other_death_noted")]
    [InlineData("Octavie,après 1950,", "late_registration")]
    [InlineData("enfant sans vie,,", "ambiguous_candidates")]
    public async Task A_note_in_words_still_casts_its_doubt(string birth, string flags)
    {
        _desk.Put("isle/deaths/a.csv", $"{Deaths}d,{Her},1884-04-07,Brizac,1994-08-01,,\n");
        _desk.Put(
            "isle/births/a.csv",
            $"surname,birth_date,birth_place,given_names,baptism_date,noted_death_date\nMaviel,1884-04-07,Brizac,{birth}\n"
        );

        Assert.Equal(flags, Assert.Single(await RunAsync())["flags"]);
    }

    [Fact]
    public async Task Two_ages_for_what_may_be_one_death_wait_at_any_age()
    {
        _desk.Put(
            "isle/deaths/a.csv",
            $"{Deaths}d,{Her},1897-04-07,Brizac,1994-08-01,Kerloc,\ne,{Her},1957-04-07,Brizac,1994-08-01,Kerloc,\n"
        );

        Assert.Equal("pending", Assert.Single(await RunAsync())["verdict"]);
    }

    [Fact]
    public async Task A_childs_death_in_a_tree_is_not_hidden_by_the_same_birth_in_a_register()
    {
        _desk.Put("isle/deaths/a.csv", $"{Deaths}d,{Her},1884-04-07,Brizac,1994-08-01,,\n");
        _desk.Put("isle/births/a.csv", $"{Births}b,{Her},1884-04-07,Brizac,Paul Maviel,Anne Tassin\n");
        _desk.Put("isle/births/b.ged", Tree("1 BIRT\n2 DATE 7 APR 1884\n1 DEAT\n2 DATE 1885"));

        Assert.Equal("other_death_noted", Assert.Single(await RunAsync())["flags"]);
    }

    [Theory]
    [InlineData("t,MAVIEL,Octavia,F,1887-01-20,Brizac,Paulus Maviel,Anna Tassin")]
    [InlineData("t,Maviel,Octavie,F,1887,Brizac,Paul Maviel,")]
    [InlineData("t,Maviel,,F,1887-01-20,,Paul Maviel,Anne Tassin")]
    public async Task A_transcript_of_a_birth_takes_nothing_from_its_correction(string transcript)
    {
        _desk.Put("isle/deaths/a.csv", $"{Deaths}d,{Her},1884-04-07,Brizac,1980-08-01,,\n");
        _desk.Put(
            "isle/births/a.csv",
            $"{Births}elder,{Her},1884-04-07,Brizac,Paul Maviel,Anne "
                + $"Tassin\nb,{Her},1887-01-20,Brizac,Paul Maviel,Anne Tassin\n"
        );
        Dictionary<string, string> once = Assert.Single(await RunAsync());

        _desk.Put("isle/births/b.csv", $"{Births}{transcript}\n");
        Dictionary<string, string> twice = Assert.Single(await RunAsync());

        Assert.All([once, twice], row =>
            Assert.Equal(("corrected", "1887-01-20"), (row["verdict"], row["birth_date"]))
        );
    }

    [Theory]
    [InlineData("Ignotus,Ignota", "Ignotus,Ignota")]
    [InlineData("Maviel,Octavie", "onbekend,naamloos")]
    [InlineData("Maviel,N.N.", "sans nom,Octavie")]
    public async Task No_real_name_in_common_is_no_proof(string dead, string born)
    {
        _desk.Put("isle/deaths/a.csv", $"{Deaths}d,{dead},F,1884-04-07,Brizac,1994-08-01,,\n");
        _desk.Put("isle/births/a.csv", $"{Births}b,{born},F,1884-04-07,Brizac,,\n");

        Assert.Equal("D", Assert.Single(await RunAsync())["grade"]);
    }

    [Theory]
    [InlineData("1965-04-07", null, "pending", "1965-04-07")]
    [InlineData("1894-04-07", null, "pending", "1894-04-07")]
    [InlineData("1894-04-07", "1884-04-07", "confirmed", "1884-04-07")]
    [InlineData("1965-04-07", "1884-04-07", "confirmed", "1884-04-07")]
    [InlineData("1894-04-07", "1894-04-07", "confirmed", "1894-04-07")]
    [InlineData("1894-04-07", "1889-04-07", "pending", "1894-04-07")]
    public async Task Of_two_ages_for_one_act_only_a_birth_may_choose_the_higher(
        string other,
        string born,
        string verdict,
        string stands
    )
    {
        _desk.Put(
            "isle/deaths/a.csv",
            $"{Deaths}d,{Her},1884-04-07,Brizac,1994-08-01,Brizac,7\nagain,{Her},{other},Brizac,1994-08-01,Brizac,7\n"
        );
        _desk.Put("isle/births/a.csv", Village.Births(1, 2) + (born is null ? "" : $"b,{Her},{born}\n"));

        Dictionary<string, string> row = Assert.Single(await RunAsync());

        Assert.Equal((verdict, stands), (row["verdict"], row["birth_date"]));
    }

    [Theory]
    [InlineData("Maviel,Octavie Marie,F,1890-04-07,Brizac,1984-08-01,Oka,", true)]
    [InlineData("Mavielle,Octavie,F,1890-04-07,,1984-08-01,,", true)]
    [InlineData("Hespel,Octavie,F,1890-04-07,Brizac,1984-08-01,Brizac,", true)]
    [InlineData("Maviel,Octavie,F,1890-04-07,Brizac,1984-01-08,,", true)]
    [InlineData("Maviel,Octavie,F,1890-04-07,Brizac,1985-08-01,,", true)]
    [InlineData("Maviel,Octavie,F,1960-04-07,Brizac,1984-08-01,,", true)]
    [InlineData("Maviel,Octavie,F,1890-04-07,Brizac,1987-02-11,,", false)]
    [InlineData("Maviel,Berthe,F,1890-04-07,Brizac,1984-08-01,Brizac,", false)]
    [InlineData("Maviel,Octavie,F,1890-04-07,Hudson,1984-08-02,Oka,", false)]
    public async Task A_near_repeat_is_flagged(string other, bool isFlagged)
    {
        _desk.Put("isle/deaths/a.csv", $"{Deaths}d,{Her},1890-04-07,Brizac,1984-08-01,Brizac,\nother,{other}\n");

        Assert.Equal(
            isFlagged,
            (await RunAsync())
                .Single(row => row["death_id"] == "d")["flags"]
                .Contains("possible_duplicate", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task A_death_in_the_future_is_neither_confirmed_nor_the_end_of_the_data()
    {
        int year = DateTime.UtcNow.Year + 5;
        string[] future = [.. Enumerable.Range(1, 9).Select(n => $"f{n},{Her},{year - 100}-0{n}-07,{year}-0{n}-01\n")];
        _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2, 3) + string.Concat(future));

        RunResult result = await _desk.RunAsync();

        Assert.All(_desk.Table("isle/cases.csv").Where(row => row["death_id"][0] == 'f'), row =>
            Assert.Equal(("pending", "false"), (row["verdict"], row["included"]))
        );
        Assert.Contains(result.Manifest.Populations[0].Notices, notice =>
            notice.Contains("to 1985-06-30", StringComparison.Ordinal)
        );
    }

    private static string Tree(string events) =>
        $"0 HEAD\n1 CHAR UTF-8\n0 @I1@ INDI\n1 NAME Octavie /Maviel/\n1 SEX "
        + $"F\n{events.Replace("1 BIRT", "1 BIRT\n2 PLAC Brizac", StringComparison.Ordinal)}\n0 TRLR\n";

    private async Task<List<Dictionary<string, string>>> RunAsync()
    {
        await _desk.RunAsync();
        return _desk.Table("isle/cases.csv");
    }
}
