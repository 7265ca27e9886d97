using System.Text.Json.Nodes;
using Mortality.Pipeline.Tests;

namespace Mortality.Cli.Tests;

/// <summary>
/// A study with three open cases: d1 claims a year more than her birth gives, and d2 and d3 have no birth.
/// </summary>
internal static class Disputes
{
    public const string BirthId = "0012e3";
    public const string OddSurname = "=1+1 <b>[illisible]";

    public static async Task RunAsync(TempFolder folder)
    {
        int[] villagers = [.. Enumerable.Range(10, 60)];
        folder.Write("inbox/isle/population.json", """{ "minAge": 90, "validateFromAge": 105 }""");
        folder.Write(
            "inbox/isle/deaths/a.csv",
            Village.Deaths(villagers)
                + "d1,Ravenac,Eudoxie "
                + $"Perpétue,F,1880-03-14,1991-06-01\nd2,{OddSurname},Ursule,F,1881-07-02,1990-02-03\nd3,Sauvignol,Clotilde,F,1882-09-20,1990-05-06\n"
        );
        folder.Write(
            "inbox/isle/births/a.csv",
            Village.Births(villagers) + $"{BirthId},Ravenac,Eudoxie Perpétue,F,1881-03-14\n"
        );
        Assert.Equal(0, (await InProcess.OnStudyAsync(folder, "run")).ExitCode);
    }

    /// <summary>By death id.</summary>
    public static Dictionary<string, Dictionary<string, string>> Released(TempFolder folder) =>
        Csv.Read(folder.PathOf("data/latest/isle/cases.csv")).ToDictionary(row => row["death_id"]);

    public static async Task<JsonNode> ReviewAsync(TempFolder folder, params string[] words)
    {
        Outcome outcome = await InProcess.OnStudyAsync(folder, ["review", .. words, "--json"]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return JsonNode.Parse(outcome.Output);
    }
}
