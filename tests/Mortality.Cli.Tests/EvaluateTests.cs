using System.Text.Json;
using Mortality.Pipeline.Tests;

namespace Mortality.Cli.Tests;

public sealed class EvaluateTests : IDisposable
{
    private const string Links =
        "death_id,birth_id,probability,status\nd1,b1,1,linked\nd2,b9,0.95,linked\nd3,b3,0.6,review\nd4,,0,unlinked\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Links_are_scored_against_a_truth_file_saved_by_a_spreadsheet()
    {
        _folder.Write("links.csv", Links);
        _folder.Write("truth.csv", "\uFEFFDEATH_ID;Birth_ID\r\nd1;b1\r\nd2;b2\r\nd3;b3\r\nd4;b4\r\n");

        Outcome outcome = await Launch.RunAsync(
            _folder,
            "evaluate",
            "--links",
            "links.csv",
            "--truth",
            "truth.csv",
            "--json"
        );

        JsonElement scores = JsonDocument.Parse(outcome.Output).RootElement;
        Assert.Equal(
            (0.5, 0.25),
            (scores.GetProperty("precision").GetDouble(), scores.GetProperty("recall").GetDouble())
        );
    }

    [Fact]
    public async Task A_sample_goes_out_and_comes_back_and_is_never_written_over()
    {
        _folder.Write("links.csv", Links);
        string[] draw = ["evaluate", "--links", "links.csv", "--sample", "10", "--out", "sample.csv"];

        await Launch.RunAsync(_folder, draw);
        _folder.Write(
            "sample.csv",
            File.ReadAllText(_folder.PathOf("sample.csv"))
                .Replace("b1,,", "b1,yes,")
                .Replace("b9,,", "b9,No,")
                .Replace("b3,,", "b3,oui,")
        );

        Assert.Equal(2, (await Launch.RunAsync(_folder, draw)).ExitCode);
        Assert.Contains(
            "Precision 0.5000. Recall among the candidates found 0.5000.",
            (await Launch.RunAsync(_folder, "evaluate", "--checked", "sample.csv")).Output
        );
    }

    [Fact]
    public async Task A_bad_row_is_named_by_file_and_line()
    {
        _folder.Write("links.csv", Links + "d5,b5,high,linked\n");

        Outcome outcome = await Launch.RunAsync(
            _folder,
            "evaluate",
            "--links",
            "links.csv",
            "--sample",
            "3",
            "--out",
            "sample.csv"
        );

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("links.csv, line 6: probability is 'high'", outcome.Errors);
    }

    [Fact]
    public async Task Insees_list_of_changes_reaches_the_linker()
    {
        _folder.Write(
            "deaths.csv",
            "id,surname,given_names,birth_date,birth_place_code\nd,Orvel,Zélie,1890-03-07,01902\n"
        );
        _folder.Write(
            "births.csv",
            "id,surname,given_names,birth_date,birth_place\nb,Orvel,Zélie,1890-03-07,Vieux-Bourg\n"
        );
        _folder.Write("changes.csv", "MOD,COM_AV,LIBELLE_AV,COM_AP,LIBELLE_AP\n32,1901,Vieux-Bourg,1902,Val-Neuf\n");

        await Launch.RunAsync(
            _folder,
            "link",
            "--deaths",
            "deaths.csv",
            "--births",
            "births.csv",
            "--communes",
            "changes.csv",
            "--out",
            "links.csv"
        );

        Assert.Contains("birth_place former_commune", Assert.Single(Csv.Read(_folder.PathOf("links.csv")))["evidence"]);
    }
}
