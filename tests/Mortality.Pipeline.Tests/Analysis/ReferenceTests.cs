using System.Globalization;
using System.Text.Json.Nodes;

namespace Mortality.Pipeline.Tests.Analysis;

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
        JsonNode fits = JsonNode.Parse(File.ReadAllText(desk.Latest("france/fits.json")));
        foreach ((string sex, int deaths) in new[] { ("F", 787_671), ("M", 240_542) })
        {
            (JsonNode wanted, JsonNode found) = (expected["laws"][sex], fits["laws"][sex]);
            Assert.Equal(deaths, (double)found["deaths"], 0.5);

            List<Dictionary<string, string>> rates = [.. desk.Table("france/rates.csv").Where(row => row["sex"] == sex)];
            Assert.Equal(wanted["rates"].AsArray().Select(rate => (double)rate["age"]), rates.Select(row => Number(row["age"])));
            foreach ((JsonNode rate, Dictionary<string, string> row) in wanted["rates"].AsArray().Zip(rates))
            {
                Assert.Equal((double)rate["deaths"], Number(row["deaths"]), 0.01);

                // The reference is rounded to four decimals, which at the last ages is coarser than 0.01%.
                Assert.Equal((double)rate["exposure"], Number(row["exposure"]), Math.Max(1e-4 * (double)rate["exposure"], 0.00005));
            }

            Dictionary<string, double> aic = wanted["models"].AsArray().ToDictionary(model => (string)model["model"], model => (double)model["aic"]);
            Assert.Equal(aic.Count, found["models"].AsArray().Count);
            Assert.All(found["models"].AsArray(), model => Assert.Equal(aic[(string)model["model"]], (double)model["aic"], 0.05));
        }

        JsonNode hazards = JsonNode.Parse(File.ReadAllText(desk.Latest("france/fits.json")))["hazards"];
        Assert.Equal(3787, (int)hazards["deaths"]);
        ReferenceJson.AssertHolds(JsonNode.Parse(File.ReadAllText(Repository.Reference("expected/real_france.json")))["hazards"], hazards);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
