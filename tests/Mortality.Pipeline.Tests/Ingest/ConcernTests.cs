namespace Mortality.Pipeline.Tests.Ingest;

public sealed class ConcernTests : IDisposable
{
    private readonly Desk _desk = new() { Settings = { ["Estimation:Simulations"] = "0" } };

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("sex,birth_date,occupation", "F,1890-01-02,Ménagère", null)]
    [InlineData("sex,birth_date,Geb.", "F,1890-01-02,1890-01-03", "'Geb.' (a date)")]
    [InlineData("sex,birth_date,Ouders", "F,1890-01-02,Jan en Griet", "'Ouders' (a parent)")]
    [InlineData("sex,birth_date,Woonplaats", "F,1890-01-02,Ede", "'Woonplaats' (a place)")]
    [InlineData("sex,birth_date", ",1890-01-02", "no row gives a sex")]
    [InlineData("sex,birth_date,age", "F,02-01-90,95", "rows lost a value for one cause")]
    [InlineData("sex,birth_date,birth_country", "F,1890-01-02,Sénégal", "left out as born_outside_territory")]
    [InlineData("sex,birth_date,birth_country,birth_place_code", "F,1890-01-02,Hexagone,01053", null)]
    [InlineData("sex,birth_date,birth_country", "F,1890-01-02,99100", null)]
    public async Task A_run_says_what_a_file_may_have_lost(string columns, string values, string concern)
    {
        _desk.Put("isle/population.json", """{ "territory": "metropolitan-france" }""");
        _desk.Put(
            "isle/deaths/a.csv",
            $"id,death_date,{columns}\n"
                + string.Concat(Enumerable.Range(1, 9).Select(n => $"{n},1985-06-0{n},{values}\n"))
        );

        Pipeline.Releases.PopulationSummary isle = (await _desk.RunAsync()).Manifest.Populations[0];

        Assert.Equal(concern is not null, isle.Inputs[0].Concerns.Count > 0);
        Assert.Contains(concern ?? "", string.Concat(isle.Inputs[0].Concerns));
        Assert.Equal(
            concern is not null,
            File.ReadAllText(_desk.Latest("report.html")).Contains("Check isle/deaths/a.csv")
        );
    }
}
