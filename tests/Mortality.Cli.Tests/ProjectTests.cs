using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests;

public class ProjectTests
{
    private static readonly string Rates =
        "Invented, Death rates (period 1x1)\n\n  Year Age Female Male Total\n"
        + string.Concat(
            from year in Enumerable.Range(1990, 20)
            from age in Enumerable.Range(0, 111)
            let rate = 0.00002 * Math.Exp((0.09 * age) - (0.02 * (year - 2009)))
            select FormattableString.Invariant(
                $"  {year} {(age == 110 ? "110+" : age)} {rate:F9} {rate:F9} {rate:F9}\n"
            )
        );

    [Fact]
    public async Task A_projection_is_printed_written_and_drawn()
    {
        using TempFolder folder = new();
        string rates = folder.Write("Mx_1x1.txt", Rates);

        Outcome outcome = await InProcess.RunAsync(
            "project",
            rates,
            "--sex",
            "F",
            "--to",
            "2101",
            "--cohort",
            "1990",
            "--csv",
            folder.PathOf("out.csv"),
            "--plot",
            folder.PathOf("charts")
        );

        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        Assert.Contains("from the trends of 1995-2009", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("Nobody outlives 115. The published variant ends in 2050.", outcome.Output);
        Assert.StartsWith(
            "central,cohort,1990,19,",
            File.ReadLines(folder.PathOf("out.csv")).ElementAt(1),
            StringComparison.Ordinal
        );
        Assert.Contains("<svg", File.ReadAllText(folder.PathOf("charts/variants.svg")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_back_test_of_a_steady_fall_beats_no_change()
    {
        using TempFolder folder = new();
        string rates = folder.Write("Mx_1x1.txt", Rates);

        Outcome outcome = await InProcess.RunAsync("project", rates, "--sex", "M", "--back-test", "2004", "--json");

        JsonNode score = JsonNode.Parse(outcome.Output)!["summary"]![0]!;
        Assert.Equal(5, (int)score["years"]!);
        Assert.InRange((double)score["meanAbsoluteError"]!, 0, (double)score["noChangeMeanAbsoluteError"]! / 10);
    }
}
