using System.Text.Json;
using Mortality.Domain.Documents;

namespace Mortality.Simulation.Tests;

public sealed class SimulatedInboxTests : IDisposable
{
    private readonly TempFolder _out = new();

    public static TheoryData<string> Countries => [.. Enum.GetNames<Country>()];

    [Fact]
    public void The_samples_are_byte_for_byte_what_the_simulator_writes()
    {
        Samples.Write(_out.Root, TestContext.Current.CancellationToken);

        string samples = Repository.PathOf("samples");
        Assert.Equal(FilesIn(_out.Root), FilesIn(samples));
        Assert.All(FilesIn(samples), file =>
            Assert.True(
                File.ReadAllBytes(Path.Combine(samples, file)).SequenceEqual(File.ReadAllBytes(_out.PathOf(file))),
                $"samples/{file} is stale."
            )
        );
        Assert.InRange(FilesIn(samples).Sum(file => new FileInfo(Path.Combine(samples, file)).Length), 1, 5_000_000);
    }

    [Theory]
    [InlineData("France", 110)]
    [InlineData("Belgium", 100)]
    [InlineData("Quebec", 105)]
    public void The_defaults_give_wrong_years_and_missing_births_where_a_document_is_required(
        string country,
        int validateFromAge
    )
    {
        var oldest = Simulated
            .Families(Enum.Parse<Country>(country), new SimulationOptions())
            .People()
            .Where(death => !death.Life.BornAbroad && death.Record.ClaimedLifespan?.Age.Years >= validateFromAge)
            .ToList();

        Assert.InRange(
            oldest.Count(death =>
                death.BirthId is not null && death.Record.BirthDate.Earliest.Year != death.Life.Birth.Year
            ),
            3,
            25
        );
        Assert.InRange(oldest.Count(death => death.BirthId is null), 2, 25);
    }

    [Theory]
    [MemberData(nameof(Countries))]
    public void The_files_read_back_as_the_stream_and_the_truth_names_each_record_once(string name)
    {
        var country = Enum.Parse<Country>(name);
        var options = new SimulationOptions
        {
            Deaths = 4000,
            Seed = 3,
            BirthsPerDeath = 1.5,
        };
        var families = Simulated.Families(country, options);

        SimulationSummary summary = Write(country, options);

        var deaths = Read<DeathRecord>(country, "deaths");
        var births = Read<BirthRecord>(country, "births");
        var evidence = Read<EvidenceRecord>(country, "evidence");
        Assert.Equal(
            new SimulationSummary(
                deaths.Count,
                births.Count,
                Read<DeathCount>(country, "counts").Count,
                evidence.Count
            ),
            summary
        );
        Assert.Equal(families.SelectMany(family => family.Births), births.Select(birth => birth with { Line = 0 }));
        Assert.Equal(
            families.SelectMany(family => family.Evidence),
            evidence.Select(census => census with { Line = 0 })
        );
        var drawn = families
            .SelectMany(family => family.Deaths)
            .ToDictionary(death => death.Record.SourceId, death => death.Record);
        Assert.All(deaths, death => Assert.Equal(SingleSpaced(drawn[death.SourceId]), death with { Line = 0 }));

        string[] truth = File.ReadAllLines(_out.PathOf($"truth/{country.Population()}.csv"));
        Assert.Equal("death_id,birth_id,true_birth_date,date_error", truth[0]);
        Assert.Equal(
            deaths.Select(death => death.SourceId).Distinct().Order(),
            truth[1..].Select(row => row.Split(',')[0]).Order()
        );
        Assert.Subset(
            births.Select(birth => birth.Id).Append("").ToHashSet(),
            truth[1..].Select(row => row.Split(',')[1]).ToHashSet()
        );
    }

    [Fact]
    public void French_counts_list_every_year_and_equal_the_individuals_where_both_exist()
    {
        Write(Country.France, new SimulationOptions { Deaths = 2000, BirthsPerDeath = 1 });
        var counts = Read<DeathCount>(Country.France, "counts");
        var deaths = Read<DeathRecord>(Country.France, "deaths");

        var individuals = deaths
            .Where(death => death.BirthPlace.Code[0] != '9' || death.BirthPlace.Code[1] == '0')
            .DistinctBy(death => (death.Surname, death.GivenNames, death.BirthDate, death.DeathDate))
            .Select(death =>
                (
                    death.Sex,
                    Age: death.ClaimedLifespan.Value.Age.Years,
                    Cohort: death.BirthDate.Earliest.Year,
                    death.DeathDate.Earliest.Year
                )
            )
            .Where(cell => cell.Age < 105);
        var counted = counts
            .Where(count => count.Age >= 100)
            .SelectMany(count =>
                Enumerable.Repeat(
                    (count.Sex, count.Age, Cohort: count.BirthYear.Value, Year: count.DeathYear.Value),
                    (int)count.Deaths
                )
            );

        Assert.Equal(individuals.Order(), counted.Order());
        Assert.Equal(Enumerable.Range(1973, 40), counts.Select(count => count.DeathYear.Value).Distinct().Order());
        Assert.True(deaths.Count > deaths.DistinctBy(death => death.SourceId).Count(), "The files should overlap.");
    }

    [Theory]
    [MemberData(nameof(Countries))]
    public void The_profile_says_that_people_are_invented_and_its_window_holds_every_death(string name)
    {
        var country = Enum.Parse<Country>(name);
        Write(country, new SimulationOptions { Deaths = 300 });
        using var profile = JsonDocument.Parse(
            File.ReadAllText(_out.PathOf($"inbox/{country.Population()}/population.json"))
        );

        Assert.Contains("invented", profile.RootElement.GetProperty("note").GetString(), StringComparison.Ordinal);
        Assert.All(Read<DeathRecord>(country, "deaths"), death =>
            Assert.InRange(death.DeathDate.Earliest, Day("deathsFrom"), Day("deathsTo"))
        );

        DateOnly Day(string key) => DateOnly.FromDateTime(profile.RootElement.GetProperty(key).GetDateTime());
    }

    [Theory]
    [InlineData("inbox/quebec/deaths/mine.csv")]
    [InlineData("truth/quebec.csv")]
    public void Existing_files_are_never_overwritten(string existing)
    {
        string path = _out.Write(existing, "mine");

        var refusal = Assert.Throws<IOException>(() => Write(Country.Quebec, new SimulationOptions()));

        Assert.Contains("already", refusal.Message, StringComparison.Ordinal);
        Assert.Equal("mine", File.ReadAllText(path));
        Assert.Single(FilesIn(_out.Root));
    }

    [Fact]
    public void A_cancelled_write_leaves_no_file_and_can_be_tried_again()
    {
        var options = new SimulationOptions { Deaths = 1 };

        Assert.Throws<OperationCanceledException>(() =>
            SimulatedInbox.Write(_out.Root, Country.France, options, new CancellationToken(canceled: true))
        );

        Assert.Empty(FilesIn(_out.Root));
        Assert.Equal(Write(Country.France, options).Deaths, Read<DeathRecord>(Country.France, "deaths").Count);
    }

    public void Dispose() => _out.Dispose();

    // The reader closes up the two spaces that INSEE puts before ARRONDISSEMENT.
    private static DeathRecord SingleSpaced(DeathRecord death) =>
        death with
        {
            BirthPlace = death.BirthPlace with
            {
                Label = death.BirthPlace.Label?.Replace("  ", " ", StringComparison.Ordinal),
            },
        };

    private static string[] FilesIn(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(folder, path))
                .Order(StringComparer.Ordinal),
        ];

    private SimulationSummary Write(Country country, SimulationOptions options) =>
        SimulatedInbox.Write(_out.Root, country, options, TestContext.Current.CancellationToken);

    private List<T> Read<T>(Country country, string kind)
        where T : SourceRecord => Simulated.Read<T>(_out.PathOf($"inbox/{country.Population()}/{kind}"));
}
