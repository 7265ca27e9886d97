using Mortality.Simulation;

namespace Mortality.Pipeline.Tests.WholeRuns;

public sealed class ScenarioTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(20_000)]
    public async Task Every_reference_case_gets_its_expected_result_among_this_many_other_deaths(int others)
    {
        string inbox = Repository.Reference("scenarios/inbox/scenarios");
        using Desk desk = new();
        if (others > 0)
        {
            SimulatedInbox.Write(
                desk.Folder.PathOf("crowd"),
                Country.Quebec,
                new SimulationOptions { Deaths = others },
                TestContext.Current.CancellationToken
            );
            Directory.Move(desk.Folder.PathOf("crowd/inbox/quebec"), desk.Folder.PathOf("inbox/scenarios"));
        }

        foreach (string file in Directory.EnumerateFiles(inbox, "*", SearchOption.AllDirectories))
        {
            desk.Put(
                $"scenarios/{Path.GetRelativePath(inbox, file).Replace(".csv", "-reference.csv", StringComparison.Ordinal)}",
                File.ReadAllText(file)
            );
        }

        await desk.RunAsync();

        List<Dictionary<string, string>> cases = desk.Table("scenarios/cases.csv"),
            expected = Csv.Read(Repository.Reference("scenarios/expected.csv"));
        Assert.Equal(24, expected.Count);
        Assert.All(expected, wanted =>
        {
            Dictionary<string, string> found = Assert.Single(cases, row =>
                row["death_id"].Split('|').Contains(wanted["death_id"])
            );
            foreach ((string column, string value) in wanted.Where(cell => cell.Value is not ("" or "*")))
            {
                Assert.Contains(value, found[column == "flag" ? "flags" : column].Split('|'));
            }
        });
    }
}
