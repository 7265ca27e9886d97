using System.Globalization;
using System.Text.Json.Nodes;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.WholeRuns;

public sealed class ReferenceTests
{
    [Fact]
    public async Task The_real_French_cohorts_give_the_reference_deaths_exposures_and_fits()
    {
        JsonNode expected = JsonNode.Parse(File.ReadAllText(Repository.Reference("expected/real_france.json")));
        using Desk desk = new();
        desk.Settings["Study:Inbox"] = Repository.Reference("real/inbox");

        await desk.RunAsync();

        Assert.Equal(3787, desk.Table("france/people.csv").Count);
        ReleaseMessages.AssertTranslated(desk.Latest(""));
        JsonNode fits = JsonNode.Parse(File.ReadAllText(desk.Latest("france/fits.json")));
        foreach ((string sex, int deaths) in new[] { ("F", 787_671), ("M", 240_542) })
        {
            (JsonNode wanted, JsonNode found) = (expected["laws"][sex], fits["laws"][sex]);
            Assert.Equal(deaths, (double)found["deaths"], 0.5);

            List<Dictionary<string, string>> rates =
            [
                .. desk.Table("france/rates.csv").Where(row => row["sex"] == sex),
            ];
            Assert.Equal(
                wanted["rates"].AsArray().Select(rate => (double)rate["age"]),
                rates.Select(row => Number(row["age"]))
            );
            foreach ((JsonNode rate, Dictionary<string, string> row) in wanted["rates"].AsArray().Zip(rates))
            {
                Assert.Equal((double)rate["deaths"], Number(row["deaths"]), 0.01);

                // The reference is rounded to four decimals, which at the last ages is coarser than 0.01%.
                Assert.Equal(
                    (double)rate["exposure"],
                    Number(row["exposure"]),
                    Math.Max(1e-4 * (double)rate["exposure"], 0.00005)
                );
            }

            Dictionary<string, double> aic = wanted["models"]
                .AsArray()
                .ToDictionary(model => (string)model["model"], model => (double)model["aic"]);
            Assert.Equal(aic.Count, found["models"].AsArray().Count);
            Assert.All(found["models"].AsArray(), model =>
                Assert.Equal(aic[(string)model["model"]], (double)model["aic"], 0.05)
            );
        }

        JsonNode women = fits["laws"]["F"];
        Assert.Equal(("slowing", "gompertz"), ((string)women["finding"], (string)fits["laws"]["M"]["finding"]));
        Assert.Equal(
            ["poor_fit", "source_step"],
            women["warnings"].AsArray().Select(warning => (string)warning["code"]).Where(code => code != "on_boundary")
        );
        Assert.Contains(
            "from 22.6 to 3.6 in AIC, and on the ages below 105 alone it is 1.9",
            (string)women["conclusion"]
        );
        Assert.Contains(
            "129.7 (95% interval 125.9 to 136.9), but from threshold 108",
            (string)fits["tail"]["conclusion"]
        );

        JsonNode hazards = JsonNode.Parse(File.ReadAllText(desk.Latest("france/fits.json")))["hazards"];
        Assert.Equal(3787, (int)hazards["deaths"]);
        ReferenceJson.AssertHolds(
            JsonNode.Parse(File.ReadAllText(Repository.Reference("expected/real_france.json")))["hazards"],
            hazards
        );
    }

    [Fact]
    public async Task The_Belgian_cohorts_are_kept_through_their_open_age_groups()
    {
        using Desk desk = new();
        desk.Folder.Write(
            "inbox/belgium/counts/BELdeath.txt.gz",
            File.ReadAllBytes(Repository.Reference("real/hmd_belgium/BELdeath.txt.gz"))
        );
        desk.Put("belgium/population.json", """{ "cohorts": "1891-1904" }""");

        await desk.RunAsync();

        Assert.Equal(2 * 14, desk.Table("belgium/cohorts.csv").Count(row => row["included"] == "true"));
        Assert.True(desk.Table("belgium/rates.csv").All(row => Number(row["age"]) <= 110));
    }

    [Theory]
    [InlineData("open-cases-gompertz", "gompertz", "gompertz")]
    [InlineData("open-cases-slowing", "kannisto", "slowing")]
    public async Task Open_cases_leave_the_slope_and_the_finding_true(string folder, string law, string finding)
    {
        using Desk desk = new();
        desk.Settings["Study:Inbox"] = Repository.Reference($"faults/findings/{folder}/inbox");

        await desk.RunAsync();

        JsonNode women = JsonNode.Parse(File.ReadAllText(desk.Latest("trial/fits.json")))["laws"]["F"];
        Assert.Equal(
            0.105,
            (double)women["models"].AsArray().Single(model => (string)model["model"] == law)["estimates"]["b"],
            0.00105
        );
        Assert.Equal(finding, (string)women["finding"]);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
