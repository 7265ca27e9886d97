using System.Text;
using Mortality.Domain.Populations;
using Mortality.Pipeline.Ingest;
using Mortality.Pipeline.Settings;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Settings;

public sealed class PopulationSettingsTests : IDisposable
{
    private readonly Desk _desk = new();

    public void Dispose() => _desk.Dispose();

    [Theory]
    [InlineData("France", 105, 110, "metropolitan-france")]
    [InlineData("belgium", 90, 100, "belgium")]
    [InlineData("quebec", 90, 105, "quebec")]
    [InlineData("Québec", 90, 105, "quebec")]
    [InlineData("isle", 90, 105, null)]
    public void A_population_has_the_protocol_of_its_name(
        string name,
        int individualFrom,
        int validateFrom,
        string? territory
    )
    {
        Population population = Read(name, null);

        Assert.Equal(
            (90, individualFrom, validateFrom, territory),
            (population.MinAge, population.IndividualFromAge, population.ValidateFromAge, population.Territory?.Name)
        );
    }

    [Fact]
    public void Its_own_keys_override_the_profile_and_null_undoes_one()
    {
        Population population = Read(
            "france",
            """
            { // as typed by hand
              "MinAge": "95", "validateFromAge": 110.0, "territory": null, "sample": null, "cohorts": "1883 – 1901", "deathsTo": "2022-12-31",
            }
            """
        );

        Assert.Equal(
            new Population
            {
                Name = "france",
                MinAge = 95,
                IndividualFromAge = 105,
                ValidateFromAge = 110,
                Centre = 1891,
                Cohorts = new(1883, 1901),
                DeathsTo = new(2022, 12, 31),
                ErrorRates = population.ErrorRates,
            },
            population
        );
        Assert.Contains(population.ErrorRates, band => band.FromAge == 105);
    }

    [Fact]
    public void A_profile_in_the_config_folder_takes_the_place_of_the_built_in_one()
    {
        _desk.Folder.Write("config/populations/france.json", """{ "minAge": 100 }""");

        Assert.Equal(new Population { Name = "france", MinAge = 100 }, Read("france", null));
    }

    [Theory]
    [InlineData("{\n\"min_age\": 90 }", "line 2: there is no key 'min_age'. Did you mean minAge?")]
    [InlineData("{ \"minAge\": 90.5 }", "a whole number from 0 to 150")]
    [InlineData("{ \"cohorts\": [1883, 1901] }", "a single value")]
    [InlineData("{ \"cohorts\": \"1901-1883\" }", "birth years such as")]
    [InlineData("{ \"deathsFrom\": \"01/02/1987\" }", "a day such as")]
    [InlineData("{ \"deathsFrom\": \"1990-01-01\", \"deathsTo\": \"1980-01-01\" }", "deathsTo comes before deathsFrom")]
    [InlineData("{ \"territory\": \"belgum\" }", "Did you mean belgium?")]
    [InlineData("{ \"minAge\": 90,\n\"MinAge\": 95 }", "line 2: minAge is given twice")]
    [InlineData("{ \"minAge\": 90\n\"centre\": 1891 }", "line 2")]
    [InlineData("[]", "between { and }")]
    [InlineData("", "line 1")]
    public void A_mistake_is_named_with_its_file(string json, string advice)
    {
        SettingsException error = Assert.Throws<SettingsException>(() => Read("isle", json));

        Assert.StartsWith("isle/population.json", error.Message);
        Assert.Contains(advice, error.Message);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void It_is_read_as_an_editor_saved_it(string encodingName)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        _desk.Folder.Write(
            "inbox/isle/population.json",
            [.. encoding.GetPreamble(), .. encoding.GetBytes("{\r\n\"note\": \"Décès\"\r\n}")]
        );

        Assert.Equal("Décès", Read("isle", Inbox.Scan(_desk.StudySettings.Folders).Populations[0].Settings).Note);
    }

    private Population Read(string name, string own) =>
        PopulationSettings.Read(name, own, new ConfigFolder(_desk.StudySettings)).Population;
}
