using Microsoft.Extensions.Configuration;
using Mortality.Pipeline.Settings;
using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Settings;

public sealed class StudySettingsTests
{
    [Fact]
    public void The_shipped_file_says_what_the_code_assumes() =>
        Assert.Equal(
            StudySettings.From(
                new ConfigurationBuilder().AddInMemoryCollection([new("Schedule:TimeZone", "")]).Build()
            ),
            StudySettings.From(new ConfigurationBuilder().AddJsonFile(Repository.PathOf("appsettings.json")).Build())
        );

    [Theory]
    [InlineData("Ingest:Retrys", "3")]
    [InlineData("Ingest:Retries", "many")]
    [InlineData("Ingest:Retries", "0")]
    [InlineData("Ingest:SettleTime", "2")]
    [InlineData("Linkage:LinkThreshold", "90")]
    [InlineData("Linkage:LinkThreshold", "0,9")]
    [InlineData("Linkage:ReviewThreshold", "0.95")]
    [InlineData("Storage:Provider", "Oracle")]
    [InlineData("Storage:Provider", null)]
    [InlineData("Validation:RecordYears", null)]
    public void A_wrong_setting_is_named(string key, string? value)
    {
        IConfiguration configuration = new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build();

        Assert.Contains(key, Assert.Throws<SettingsException>(() => StudySettings.From(configuration)).Message);
    }
}
