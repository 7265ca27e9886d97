using System.Globalization;
using System.Text.Json.Nodes;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Rectangularisation;

namespace Mortality.Estimation.Tests.Rectangularisation;

/// <summary>
/// The reference tables close at 100+ and take Coale and Demeny's a0. These do the same, so that only the indicators
/// are on trial: where infant mortality is high, the HMD's a0 moves the first quartile by up to 0.4 year.
/// </summary>
public class FrenchIndicatorTests
{
    private const int OpenAge = 100;

    [Fact]
    public void Tables_made_as_the_reference_made_them_give_its_indicators()
    {
        JsonArray entries = Assert.IsType<JsonArray>(
            JsonNode.Parse(File.ReadAllText(Repository.Reference("expected/life_tables.json")))
        );
        Dictionary<string, string> rates = File.ReadLines(Repository.Reference("data/france_rates_1816_2006.csv"))
            .Select(line => line.Split(','))
            .ToDictionary(row => $"{row[0]} {row[1]} {row[2]}", row => row[3]);

        Assert.NotEmpty(entries);
        Assert.All(entries.OfType<JsonObject>(), entry =>
        {
            string[] args = $"{entry["args"]}".Split(' ');
            JsonObject ours = SurvivalIndicators
                .Of(Table(rates, args[1], args[2] == "--cohort", int.Parse(args[3], CultureInfo.InvariantCulture)))
                .ToJson();
            Assert.All(entry.Where(pair => pair.Key is not ("file" or "args")), pair =>
                Curves.Near((double?)pair.Value ?? double.NaN, (double?)ours[pair.Key], 0.02)
            );
        });
    }

    private static LifeTable Table(Dictionary<string, string> rates, string sex, bool isCohort, int year)
    {
        return LifeTable.Period(new RateSurface(Enumerable.Range(0, OpenAge + 1).Select(Cell)), year);

        double Rate(int inYear, int age) => double.Parse(rates[$"{inYear} {age} {sex}"], CultureInfo.InvariantCulture);

        RateCell Cell(int age)
        {
            double mx = isCohort ? (Rate(year + age, age) + Rate(year + age + 1, age)) / 2 : Rate(year, age);
            double ax = age == 0 ? CoaleDemeny(mx, sex) : 0.5;
            return new RateCell(year, age, mx)
            {
                Ax = ax,
                Qx = age == OpenAge ? 1 : mx / (1 + ((1 - ax) * mx)),
                IsOpenAge = age == OpenAge,
            };
        }
    }

    private static double CoaleDemeny(double m0, string sex) =>
        (sex, m0) switch
        {
            ("F", >= 0.107) => 0.35,
            ("F", _) => 0.053 + (2.8 * m0),
            (_, >= 0.107) => 0.33,
            _ => 0.045 + (2.684 * m0),
        };
}
