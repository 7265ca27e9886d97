using System.Text.Json.Nodes;

namespace Mortality.Cli.Tests.Fitting;

public sealed class AgeErrorTests : IDisposable
{
    private const string Header = "sex,claimed_birth_date,birth_date,death_date,age_years,verdict,flags,included\n";

    private const string Rates = """
        sex,age,deaths,exposure
        F,100,4000,10000
        F,101,2900,6400
        F,102,1900,3900
        F,103,1150,2300
        F,104,700,1400
        F,105,400,830
        F,106,240,500

        """;

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_release_and_its_files_give_one_answer()
    {
        await InProcess.RunAsync("simulate", "--out", _folder.Root, "--population", "france");
        await InProcess.RunAsync(
            "run",
            "--inbox",
            _folder.PathOf("inbox"),
            "--data",
            _folder.PathOf("data"),
            "--Estimation:Simulations",
            "100",
            "--Ingest:SettleTime",
            "00:00:00"
        );
        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "errors",
            _folder.PathOf("data/latest/france/rates.csv"),
            "--cases",
            _folder.PathOf("data/latest/france/cases.csv"),
            "--sex",
            "F",
            "--simulations",
            "100",
            "--json"
        );

        JsonNode files = JsonNode.Parse(outcome.Output);
        JsonNode release = JsonNode.Parse(File.ReadAllText(_folder.PathOf("data/latest/france/fits.json")))[
            "ageErrors"
        ]["F"];
        Assert.Equal((string)release["conclusion"], (string)files["conclusion"]);
        Assert.Equal((double)release["atUpperLimit"]["rate"], (double)files["atUpperLimit"]["rate"], 1e-5);
    }

    [Fact]
    public async Task Each_verdict_is_counted_as_documented()
    {
        _folder.Write("rates.csv", Rates);
        _folder.Write(
            "cases.csv",
            Header
                + """
                F,1890-01-01,1890-01-01,1995-06-01,105,confirmed,,true
                F,1890-01-01,1890-01-01,1995-06-01,105,corrected,date_slip,true
                F,1890-01-01,1892-01-01,1995-06-01,103,corrected,age_overstated,true
                F,1890-01-01,1890-01-01,1995-06-01,105,refuted,,false
                F,1890-01-01,1890-01-01,1995-06-01,105,pending,age_overstated|younger_namesake,false
                F,1890-01-01,1890-01-01,1995-06-01,105,pending,ambiguous_candidates,false
                F,1890-01-01,1890-01-01,1995-06-01,105,unchecked,no_birth_record,true
                F,1890-01-01,1890-01-01,1995-06-01,105,confirmed,validated_at_source,true
                M,1890-01-01,1890-01-01,1995-06-01,105,refuted,,false

                """
        );

        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "errors",
            _folder.PathOf("rates.csv"),
            "--cases",
            _folder.PathOf("cases.csv"),
            "--sex",
            "F",
            "--simulations",
            "20",
            "--plot",
            _folder.PathOf("errors.html")
        );

        Assert.Contains("found 3 of 5 checked ages wrong", outcome.Output);
        Assert.Contains("Errors in years: +2 (100%).", outcome.Output);
        Assert.Contains("Upper limit", File.ReadAllText(_folder.PathOf("errors.html")));
    }

    [Theory]
    [InlineData("--cases", "cases.csv", "cases.csv, line 2: claimed_birth_date")]
    [InlineData("--error-rate", "60%", "from 0 to 0.5")]
    [InlineData("--error-sizes", "1,0", "holds '0'")]
    public async Task Bad_input_is_named(string option, string value, string message)
    {
        _folder.Write("rates.csv", Rates);
        _folder.Write("cases.csv", Header + "F,01/02/1890,1890-01-01,1995-06-01,105,confirmed,,true\n");

        Outcome outcome = await InProcess.RunAsync(
            "fit",
            "errors",
            _folder.PathOf("rates.csv"),
            option,
            option == "--cases" ? _folder.PathOf(value) : value
        );

        Assert.NotEqual(0, outcome.ExitCode);
        Assert.Contains(message, outcome.Errors);
    }
}
