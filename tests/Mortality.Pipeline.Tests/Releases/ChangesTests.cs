using System.Text;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Releases.Changes;
using Mortality.Reports.Changes;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Releases;

public sealed class ChangesTests : IDisposable
{
    private const string Cases = "case_id,verdict\n";
    private const string Cohorts = "birth_year,sex,extinct,included\n";

    private readonly TempFolder _folder = new();
    private readonly ReleaseStore _releases;

    public ChangesTests() => _releases = new ReleaseStore(_folder.Root);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_join_agrees_with_dictionaries_whatever_the_quotes_columns_and_buffer()
    {
        string[] verdicts = ["confirmed", "pending", "refuted"];
        string[] awkward = ["d1", "", "\"a,pending\"", "\"say \"\"no\"\"\"", "\"two\nlines\"", "é"];
        for (int seed = 0; seed < 60; seed++)
        {
            Random random = new(seed);
            Dictionary<string, string> Draw() =>
                Enumerable
                    .Range(0, 8 * seed)
                    .Where(_ => random.Next(3) > 0)
                    .ToDictionary(n => $"{n:x4}", _ => verdicts[random.Next(3)]);
            ByteRows Rows(string header, Dictionary<string, string> cases, Func<string, string, string, string> row) =>
                new(
                    new MemoryStream(
                        Encoding.UTF8.GetBytes(
                            header
                                + string.Concat(
                                    cases.Select(c => row(c.Key, awkward[random.Next(awkward.Length)], c.Value))
                                )
                        )
                    ),
                    random.Next(1, 80)
                );
            Dictionary<string, string> before = Draw();
            Dictionary<string, string> after = Draw();

            CaseChanges changes = CaseJoin.Compare(
                seed % 2 == 0
                    ? Rows("case_id,death_id,verdict\n", before, (a, b, c) => $"{a},{b},{c}\n")
                    : Rows("death_id,case_id,verdict\r\n", before, (a, b, c) => $"{b},{a},{c}\r\n"),
                Rows("case_id,death_id,verdict\n", after, (a, b, c) => $"{a},{b},{c}\n")
            );

            Assert.Equal(after.Keys.Except(before.Keys).Count(), changes.New.Count);
            Assert.Equal(after.Keys.Except(before.Keys).Take(CaseJoin.ListedIds), changes.New.Ids);
            Assert.Equal(before.Keys.Except(after.Keys).Count(), changes.Removed.Count);
            Assert.Equal(
                after
                    .Where(c => before.GetValueOrDefault(c.Key, c.Value) != c.Value)
                    .Select(c => (c.Key, before[c.Key], c.Value)),
                changes.Verdicts.SelectMany(change => change.Ids.Select(id => (id, change.From, change.To))).Order()
            );
        }
    }

    [Fact]
    public void Open_cases_are_listed_in_the_order_of_the_queue_and_a_case_is_reopened_only_once()
    {
        static ByteRows Rows(string rows) =>
            new(new MemoryStream(Encoding.UTF8.GetBytes("case_id,verdict,reopened\n" + rows)));
        string many = string.Concat(Enumerable.Range(100, 150).Select(n => $"n{n},unverified,false\n"));

        CaseChanges changes = CaseJoin.Compare(
            Rows("a,confirmed,false\nb,pending,true\n"),
            Rows("a,pending,true\nb,unverified,true\n" + many),
            new Dictionary<string, int>
            {
                ["n249"] = 0,
                ["a"] = 1,
                ["n100"] = 2,
            }
        );

        Assert.Equal((150, 2), (changes.New.Count, changes.New.Open.Count));
        Assert.Equal(["n249", "n100"], changes.New.Open.Ids);
        Assert.Equal(["a"], changes.Reopened.Ids);
        Assert.Equal([1, 0], changes.Verdicts.Select(change => change.Open.Count));
    }

    [Fact]
    public void Cases_cohorts_estimates_and_populations_are_compared()
    {
        string before = _releases.Put(
            0,
            [
                .. Isle(
                    "a,pending\nb,confirmed\n",
                    "1880,F,true,false\n1890,F,true,true\n1891,F,false,false\n",
                    Fits("gompertz", 0.4, 0.10)
                ),
                ("cape/cases.csv", Cases),
            ]
        );
        string after = _releases.Put(
            1,
            Isle(
                "a,corrected\nc,pending\nd,pending\n",
                "1890,F,true,false\n1891,F,true,true\n",
                Fits("kannisto", 0.38, 0.11)
            )
        );

        ReleaseComparison changes = ReleaseChanges.Between(before, after, ["isle", "vale"]);

        Assert.Equal(
            [
                "Since release 2030-01-01T000000Z:",
                "  isle: 2 new cases; 1 case removed; 1 verdict changed; 1 cohort newly extinct; "
                    + "1 cohort newly included; 1 cohort no longer included; "
                    + "best law for women now Kannisto, was Gompertz; fitted hazard at 100 for women down 24.0%.",
                "  vale: new in this release.",
                "  cape: no longer in the release.",
            ],
            changes.Lines()
        );
        Assert.Equal([1891], changes.Populations[0].Cohorts[0].NewlyExtinct);
        Assert.Equal([1890], changes.Populations[0].Cohorts[0].NoLongerIncluded);
        Assert.Equal(
            [new("a", 1, 1, null), new ParameterChange("b", 0.10, 0.11, 2.5)],
            changes.Populations[0].Estimates[0].Parameters
        );
    }

    [Theory]
    [InlineData("b,pending\na,pending\n", "it is not in order of case id")]
    [InlineData("a,\"pend", "it ends in the middle of a row")]
    [InlineData("a\n", "a row has too few fields")]
    public void A_file_that_cannot_be_joined_costs_a_note_and_the_rest_is_compared(string cases, string cause)
    {
        string before = _releases.Put(0, Isle(cases, "", "[]"));
        string after = _releases.Put(1, Isle("a,pending\n", "1890,M,true,true\n", Fits("kannisto", 0.4, 0.1)));

        ReleaseComparison changes = ReleaseChanges.Between(before, after, ["isle"]);

        Assert.Equal(
            [
                $"isle/cases.csv was not compared: {cause}.",
                "isle/fits.json was not compared: it does not hold fitted laws.",
            ],
            changes.Notes
        );
        Assert.Equal([1890], changes.Populations[0].Cohorts[0].NewlyIncluded);
    }

    [Fact]
    public void An_edited_missing_or_absent_release_gives_no_false_changes()
    {
        (string, string)[] files = Isle("a,pending\n", "", Fits("kannisto", 0.4, 0.1));
        string before = _releases.Put(0, files);
        string after = _releases.Put(1, files);
        IReadOnlyList<string> Lines() => ReleaseChanges.Between(before, after, ["isle"]).Lines();
        Assert.StartsWith("Cases, verdicts, cohorts and fitted laws are as in", Assert.Single(Lines()));

        File.WriteAllText(Path.Combine(before, "isle", "cases.csv"), Cases);
        Assert.Equal(
            ["  isle/cases.csv was not compared: in the release before, it is missing or has been altered."],
            Lines().Skip(1)
        );

        Directory.Delete(before, recursive: true);
        Assert.Equal(["  Nothing was compared: the release before is missing."], Lines().Skip(1));
        Assert.Empty(ReleaseChanges.Between(null, after, ["isle"]).Lines());
    }

    [Fact]
    public async Task Real_releases_are_compared_in_every_part()
    {
        using Desk desk = new();
        desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2));
        await desk.RunAsync();
        ReleaseStore releases = new(desk.Settings["Study:Data"]);
        string before = releases.PreviousFolder();
        desk.Put("isle/deaths/b.csv", Village.Deaths(3));
        await desk.RunAsync();

        ReleaseComparison changes = ReleaseChanges.Between(
            before,
            releases.Latest,
            ["isle"],
            releases.LatestManifest().Outputs
        );

        Assert.Empty(changes.Notes);
        Assert.Equal(
            [desk.Table("isle/cases.csv").Single(row => row["death_id"] == "d3")["case_id"]],
            changes.Populations[0].Cases.New.Ids
        );
    }

    private static (string, string)[] Isle(string cases, string cohorts, string fits) =>
        [("isle/cases.csv", Cases + cases), ("isle/cohorts.csv", Cohorts + cohorts), ("isle/fits.json", fits)];

    private static string Fits(string best, double hazard, double slope) =>
        FormattableString.Invariant(
            $$"""
            { "laws": { "F": { "deaths": 900, "best": "{{best}}", "models": [
              { "model": "gompertz", "hazard": { "99": 0.45, "100": 0.5 } },
              { "model": "kannisto", "hazard": { "99": 0.3, "100": {{hazard}} }, "estimates": { "a": 1, "b": {{slope}} }, "standardErrors": { "a": null, "b": 0.004 } } ] } } }
            """
        );
}
