namespace Mortality.Cli.Tests;

public sealed class UsageTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public UsageTests()
    {
        _folder.Write("inbox/isle/population.json", "{}");
        _folder.Write("misspelt/isle/population.json", """{ "cohort": "1890" }""");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("rn", "mortality --help")]
    [InlineData("backup --stduy", "Did you mean --study?")]
    [InlineData("users list --study nowhere", "no folder at nowhere")]
    [InlineData("review list --study misspelt", "misspelt")]
    [InlineData("run --inbox", "mortality run --help")]
    [InlineData("run --config nowhere", "no folder at nowhere")]
    [InlineData("run --inbox misspelt", "Did you mean cohorts?")]
    [InlineData("run --Ingets:Retries 3", "Did you mean Ingest?")]
    [InlineData("run --Logging:LogLevel:Default Verbose", "not a level")]
    [InlineData("serve --inbox misspelt --urls http://127.0.0.1:0", "Did you mean cohorts?")]
    [InlineData("serve --cron nightly --urls http://127.0.0.1:0", "Schedule:Cron")]
    [InlineData("serve --urls 5110", "Cannot listen on 5110")]
    [InlineData("serve --urls http://0.0.0.0:0", "mortality users add")]
    [InlineData("review list", "There is no study")]
    [InlineData("review decide 12 --refute", "mortality review decide --help")]
    [InlineData("read nothing.csv", "no file at nothing.csv")]
    [InlineData("link --deaths a.csv --births b.csv --out a.csv", "would be lost")]
    [InlineData("simulate --out made --deaths 0", "number of deaths")]
    [InlineData("simulate --out made --population parish --age-roughness 9", "roughness of ages")]
    [InlineData("simulate --out made --population parish --all-ages", "do not apply")]
    [InlineData("simulate --out made --age-roughness 2", "add --population parish")]
    public async Task Wrong_usage_gives_2_with_advice_and_writes_nothing(string command, string advice)
    {
        Outcome outcome = await Launch.RunAsync(_folder, command.Split(' '));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(advice, outcome.Errors);
        Assert.Equal(2, Directory.GetFileSystemEntries(_folder.Root).Length);
    }

    [Fact]
    public async Task A_broken_settings_file_is_named_with_its_line()
    {
        _folder.Write("appsettings.json", "{\n\"Study\": { \"Data\": 'here' }\n}");

        Outcome outcome = await Launch.RunAsync(_folder, "run");

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("appsettings.json, line 2", outcome.Errors);
    }

    [Theory]
    [InlineData(null, null, "from-file")]
    [InlineData("from-environment", null, "from-environment")]
    [InlineData("from-environment", "from-option", "from-option")]
    public async Task An_option_overrides_the_environment_which_overrides_the_file(
        string? variable,
        string? option,
        string winner
    )
    {
        _folder.Write("appsettings.json", """{ "Study": { "Inbox": "from-file" } }""");
        using Launch launch = new(
            _folder,
            option is null ? ["run"] : ["run", "--inbox", option],
            variable is null ? [] : [("Study__Inbox", variable)]
        );

        Assert.Contains($"{winner}. Name one with --inbox", (await launch.EndAsync()).Errors);
    }
}
