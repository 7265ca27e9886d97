namespace Mortality.Pipeline.Tests.Validating;

public sealed class ProtocolTests
{
    [Theory]
    [InlineData("""{ "90-95": 1 }""", "true")]
    [InlineData("""{ "95": "0/3", "96": 1 }""", "false")]
    public async Task A_case_drawn_without_a_document_stays_in_its_cohort(string sample, string drawn)
    {
        using Desk desk = new();
        desk.Put(
            "isle/population.json",
            $$"""{ "sample": {{sample}}, "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31", "cohorts": "1890" }"""
        );
        desk.Put("isle/deaths/a.csv", Village.Deaths(1));

        await desk.RunAsync();

        Dictionary<string, string> row = Assert.Single(desk.Table("isle/cases.csv"));
        Assert.Equal((drawn, "unchecked", "true"), (row["sampled"], row["verdict"], row["included"]));
    }

    [Theory]
    [InlineData("0.5")]
    [InlineData("""{ "105": 50 }""")]
    [InlineData("""{ "old": 1 }""")]
    [InlineData("""{ "105": "1/0" }""")]
    [InlineData("""{ "105-107": 1, "106": 0.5 }""")]
    public async Task A_sample_that_makes_no_sense_stops_the_run(string sample)
    {
        using Desk desk = new();
        desk.Put("isle/population.json", $$"""{ "sample": {{sample}} }""");
        desk.Put("isle/deaths/a.csv", Village.Deaths(1));

        Assert.Contains(
            "share from 0 to 1",
            (await Assert.ThrowsAsync<SettingsException>(() => desk.RunAsync())).Message,
            StringComparison.Ordinal
        );
    }
}
