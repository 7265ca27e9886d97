using System.Text.Json.Nodes;
using Mortality.Simulation;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.WholeRuns;

public sealed class ReproducibilityTests : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("france", false)]
    [InlineData("quebec", true)]
    public async Task Extracts_arriving_one_a_night_end_as_a_run_from_scratch_once_retrained(
        string population,
        bool backwards
    )
    {
        using Desk scratch = new();
        SimulatedInbox.Write(
            scratch.Folder.Root,
            Enum.Parse<Country>(population, ignoreCase: true),
            new SimulationOptions { Deaths = 300 },
            TestContext.Current.CancellationToken
        );
        await scratch.RunAsync();

        string inbox = scratch.Settings["Study:Inbox"];
        IEnumerable<string> files = Directory
            .GetFiles(Path.Combine(inbox, population), "*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal);
        foreach (string file in backwards ? files.Reverse() : [.. files.Skip(3).Reverse(), .. files.Take(3)])
        {
            _desk.Folder.Write(Path.Combine("inbox", Path.GetRelativePath(inbox, file)), File.ReadAllBytes(file));
            await _desk.RunAsync();
        }

        await _desk.RunAsync(retrain: true);

        Assert.NotEmpty(scratch.Table($"{population}/people.csv"));
        Assert.Equal(scratch.FiveFiles(population), _desk.FiveFiles(population));
    }

    [Fact]
    public async Task The_names_of_files_and_the_order_of_rows_change_nothing()
    {
        using Desk whole = new();
        SimulatedInbox.Write(
            whole.Folder.Root,
            Country.Belgium,
            new SimulationOptions { Deaths = 300 },
            TestContext.Current.CancellationToken
        );
        await whole.RunAsync();

        _desk.Put("belgium/population.json", File.ReadAllText(whole.Folder.PathOf("inbox/belgium/population.json")));
        foreach (string kind in (string[])["births", "deaths"])
        {
            string[] lines = File.ReadAllLines(whole.Folder.PathOf($"inbox/belgium/{kind}/{kind}.csv"));
            foreach ((int part, string[] rows) in lines.Skip(1).Reverse().Chunk(250).Index())
            {
                _desk.Put($"belgium/{kind}/{part}.csv", string.Join('\n', [lines[0], .. rows, ""]));
            }
        }

        await _desk.RunAsync();

        Assert.Equal(whole.FiveFiles("belgium"), _desk.FiveFiles("belgium"));
    }

    [Fact]
    public async Task Birth_extracts_that_overlap_do_not_give_a_person_a_rival()
    {
        _desk.Put("isle/deaths/a.csv", Village.Deaths(1, 2, 3));
        _desk.Put("isle/births/a.csv", Village.Births(1, 2));
        _desk.Put("isle/births/b.csv", Village.Births(1, 2, 3));

        await _desk.RunAsync();

        Assert.Equal(
            ["d1 b1 confirmed ", "d2 b2 confirmed ", "d3 b3 confirmed "],
            _desk
                .Table("isle/cases.csv")
                .Select(row => $"{row["death_id"]} {row["birth_id"]} {row["verdict"]} {row["flags"]}")
                .Order()
        );
    }

    [Fact]
    public async Task The_model_is_kept_until_a_register_has_grown_by_a_tenth_or_on_request()
    {
        _desk.Put("isle/births/a.csv", Village.Births(Enumerable.Range(1, 60)));
        async Task<int> LearnedFrom(int deaths, bool retrain = false)
        {
            _desk.Put("isle/deaths/a.csv", Village.Deaths(Enumerable.Range(1, deaths)));
            await _desk.RunAsync(retrain);
            return (int)JsonNode.Parse(File.ReadAllText(_desk.Latest("isle/linkage-model.json")))["training"]["deaths"];
        }

        Assert.Equal(40, await LearnedFrom(40));
        Assert.Equal(40, await LearnedFrom(43));
        Assert.Equal(44, await LearnedFrom(44));
        Assert.Equal(45, await LearnedFrom(45, retrain: true));
        Assert.False((await _desk.RunAsync()).IsNew);
    }

    [Fact]
    public async Task The_saved_model_gives_what_the_model_just_learned_gave()
    {
        SimulatedInbox.Write(
            _desk.Folder.Root,
            Country.Quebec,
            new SimulationOptions { Deaths = 300 },
            TestContext.Current.CancellationToken
        );
        await _desk.RunAsync();
        string[] learned = _desk.FiveFiles("quebec");
        File.Delete(_desk.Latest("report.html"));

        Assert.True((await _desk.RunAsync()).IsNew);

        Assert.False(_desk.Said("learning"));
        Assert.Equal(learned, _desk.FiveFiles("quebec"));
    }
}
