using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Validation.Review;
using Parquet.Serialization;

namespace Mortality.Pipeline.Tests.Publishing;

public sealed class CohortExportTests : IDisposable
{
    private const string Deaths = """
        id,sex,birth_date,death_date
        lower,F,1890-03-01,1980-06-01
        upper,F,1890-09-01,1982-02-01
        leap,F,1892-02-29,1983-03-01
        vague,M,1890,1981-12

        """;

    private readonly Desk _study = new();

    public CohortExportTests()
    {
        _study.Put(
            "isle/population.json",
            """{ "minAge": 90, "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }"""
        );
        _study.Put("isle/deaths/deaths.csv", Deaths);
    }

    public void Dispose() => _study.Dispose();

    [Fact]
    public async Task The_idl_file_reads_back_as_the_same_lives()
    {
        await _study.RunAsync();

        using ExtractReader reader = ExtractReader.Open(_study.Latest("isle/people_idl.txt"), new ReadOptions());

        Assert.Equal(
            _study
                .Table("isle/people.csv")
                .Select(row =>
                    $"{row["id"]} {row["sex"]} {row["birth_date"]} {row["death_date"]} {row["age"]} {row["age_days"]}"
                ),
            reader
                .Rows()
                .SelectMany(row => row.Records)
                .Cast<DeathRecord>()
                .Select(death =>
                    $"{death.Id} {death.Sex.ToString()[0]} {death.BirthDate} {death.DeathDate} "
                    + $"{death.ClaimedLifespan?.Age.Years} {death.ClaimedLifespan?.Age.Days}"
                )
        );
    }

    [Fact]
    public async Task The_triangles_match_a_count_by_hand()
    {
        await _study.RunAsync();

        Assert.Equal(
            [
                "Year,Age,Triangle,Cohort,Population,Deaths",
                "1980,90,1,1890,2,1",
                "1981,90,2,1890,1,0",
                "1981,91,1,1890,1,0",
                "1982,90,1,1892,1,0",
                "1982,91,2,1890,1,1",
                "1983,90,2,1892,1,0",
                "1983,91,1,1892,1,1",
                "1984,91,2,1892,0,0",
            ],
            File.ReadLines(_study.Latest("isle/lexis/fisle.txt")).Select(line => line.Replace(" ", ""))
        );
    }

    [Fact]
    public async Task Parquet_holds_typed_dates_and_the_dictionary_names_every_column()
    {
        await _study.RunAsync();
        await using FileStream stream = File.OpenRead(_study.Latest("isle/people.parquet"));

        var table = await ParquetSerializer.DeserializeUntypedAsync(
            stream,
            cancellationToken: TestContext.Current.CancellationToken
        );

        Assert.Equal([90, 91, 91, 91], table.Data.Select(row => (int)row["age"]).Order());
        Assert.Equal(
            "1890",
            Assert.Single(table.Data, row => !row.TryGetValue("birth_date", out object day) || day is null)[
                "birth_date_text"
            ]
        );
        ILookup<string, string> described = _study
            .Table("dictionary.csv")
            .ToLookup(row => row["file"], row => row["column"]);
        Assert.Equal(table.Schema.Fields.Select(field => field.Name).Order(), described["people.parquet"].Order());
        Assert.All(["people.csv", "rates.csv", "cohorts.csv", "people_idl.txt", "lexis/*.txt"], file =>
            Assert.Equal(
                File.ReadLines(_study.Latest($"isle/{file.Replace("*", "fisle")}"))
                    .First()
                    .Split([',', ';'], StringSplitOptions.TrimEntries)
                    .Order(),
                described[file].Order()
            )
        );
    }
}
