using System.Globalization;
using System.IO.Compression;
using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

public class ReferenceTests
{
    public static TheoryData<string> Populations => ["Dutch women", "Dutch men", "French women", "French men"];

    [Theory]
    [MemberData(nameof(Populations))]
    public void The_five_laws_match_a_separate_implementation(string population)
    {
        JsonNode expected = Expected(population);
        JsonObject actual = Fit(expected).ToJson();

        Assert.Equal((double)expected["deaths"], (double)actual["deaths"]);
        Assert.Equal(5, actual["models"].AsArray().Count);
        foreach ((JsonNode want, JsonNode got) in expected["models"].AsArray().Zip(actual["models"].AsArray()))
        {
            Assert.Equal(
                ((string)want["model"], (int)want["k"], true),
                ((string)got["model"], (int)got["k"], (bool)got["converged"])
            );
            Assert.All(["logLikelihood", "aic", "bic", "chiSquare"], key =>
                Assert.Equal((double)want[key], (double)got[key], 0.01)
            );
            Assert.Equal((double)want["rmse"], (double)got["rmse"], 0.002);
            Assert.All(want["hazard"].AsObject(), age =>
                Assert.Equal(1, (double)got["hazard"][age.Key] / (double)age.Value, 0.001)
            );
        }
    }

    [Theory]
    [InlineData("Dutch women", "The data lean towards a slowing", "by 5.0 in AIC", null)]
    [InlineData("Dutch men", "The data cannot tell", "Weibull", null)]
    [InlineData("French women", "The data lean towards a slowing", "22.6 in AIC (8.4 once", "poor_fit")]
    [InlineData("French men", "The data support Gompertz", "Gompertz fits best", "on_boundary poor_fit")]
    public void Real_populations_get_their_conclusion_and_no_false_warning(
        string population,
        string opening,
        string detail,
        string? warning
    )
    {
        LawComparison laws = Fit(Expected(population));

        Assert.StartsWith(opening, laws.Conclusion);
        Assert.Contains(detail, laws.Conclusion);
        Assert.Equal(warning ?? "", string.Join(' ', laws.Warnings.Select(each => each.Code)));
    }

    [Fact]
    public void Dutch_women_from_92_lack_a_Lexis_triangle()
    {
        using var file = new StreamReader(
            new GZipStream(
                File.OpenRead(Repository.Reference("data/netherlands_92plus.csv.gz")),
                CompressionMode.Decompress
            )
        );
        List<double> ages = [];
        while (file.ReadLine() is { } line)
        {
            if (line.Split(',') is [_, "F", var born, var died] && Date(born).Year is >= 1894 and <= 1900)
            {
                ages.Add(Age.Between(Date(born), Date(died)).Exact);
            }
        }

        LawComparison laws = LawComparison.Fit([
            .. Enumerable
                .Range(92, 21)
                .Select(x => new AgeRate(
                    x,
                    ages.Count(age => (int)age == x),
                    ages.Sum(age => Math.Clamp(age - x, 0, 1))
                )),
        ]);

        Assert.EndsWith("fit from age 93.", Assert.Single(laws.Messages(FitWarning.IncompleteFirstAge)));
        Assert.StartsWith("No conclusion", laws.Conclusion);
    }

    [Theory]
    [MemberData(nameof(Populations))]
    public void No_later_first_age_of_a_complete_population_is_called_incomplete(string population)
    {
        AgeRate[] rates = Rates(Expected(population));

        Assert.All(Enumerable.Range(0, rates.Length), skipped => Assert.Null(FirstAgeCheck.Run(rates[skipped..])));
    }

    private static DateOnly Date(string text) => DateOnly.ParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static JsonNode Expected(string population) =>
        population switch
        {
            "Dutch women" => Read("laws.json")[0],
            "Dutch men" => Read("laws.json")[1],
            "French women" => Read("real_france.json")["laws"]["F"],
            _ => Read("real_france.json")["laws"]["M"],
        };

    private static JsonNode Read(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.Reference($"expected/{name}")));

    private static AgeRate[] Rates(JsonNode entry) =>
        [
            .. entry["rates"]
                .AsArray()
                .Select(rate => new AgeRate((int)rate["age"], (double)rate["deaths"], (double)rate["exposure"])),
        ];

    private static LawComparison Fit(JsonNode entry) => LawComparison.Fit(Rates(entry));
}
