using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

internal static class ProjectionJson
{
    public static JsonObject Of(Projection projection, IEnumerable<VariantTable> tables, bool withRows)
    {
        JsonObject json = Settings(projection);
        json["trends"] = Array(projection.Trends, trend => FitJson.Table(
            [("age", trend.Age), ("startQ", FitJson.SixDigits(trend.Start)), ("slope", FitJson.SixDigits(trend.Slope)), ("years", trend.Years)]));
        json["variants"] = Array(tables.GroupBy(table => table.Variant), variant => new JsonObject
        {
            ["variant"] = Wording.Of(variant.Key),
            ["periods"] = Array(variant.Where(table => table.Cohort is null), table => Of(table, withRows)),
            ["cohorts"] = Array(variant.Where(table => table.Cohort is not null), table => Of(table, withRows)),
        });
        json["warnings"] = FitJson.Of(projection.Warnings);
        return json;
    }

    public static JsonObject Of(BackTest test)
    {
        JsonObject json = Settings(test.Projection);
        json["summary"] = Array(test.Scores, score => FitJson.Table(
        [
            ("age", score.Age),
            ("years", score.Years),
            ("bias", FitJson.SixDigits(score.Bias)),
            ("meanAbsoluteError", FitJson.SixDigits(score.Error)),
            ("noChangeMeanAbsoluteError", FitJson.SixDigits(score.NoChangeError)),
            ("yearsBetweenVariants", score.YearsBetweenVariants),
        ]));
        json["lifeExpectancy"] = Array(test.Years, Of);
        json["errorByAge"] = Array(test.Ages, age => FitJson.Table(
        [
            ("age", age.Age),
            ("bias", FitJson.SixDigits(age.Bias)),
            ("meanAbsoluteError", FitJson.SixDigits(age.Error)),
            ("noChangeBias", FitJson.SixDigits(age.NoChangeBias)),
            ("noChangeMeanAbsoluteError", FitJson.SixDigits(age.NoChangeError)),
        ]));
        json["warnings"] = FitJson.Of(test.Warnings);
        return json;
    }

    private static JsonObject Settings(Projection projection) => new()
    {
        ["sex"] = projection.Sex switch { LifeTableSex.Female => "F", LifeTableSex.Male => "M", _ => null },
        ["lastYear"] = projection.LastYear,
        ["toYear"] = projection.ToYear,
        ["trendYears"] = Array(projection.TrendYears, year => year),
        ["jumpOff"] = Wording.Of(projection.Options.JumpOff),
        ["extendRises"] = projection.Options.ExtendRises,
        ["highShare"] = projection.Options.HighShare,
        ["lowSlope"] = FitJson.SixDigits(projection.Basis.LowSlope),
        ["tailLaw"] = Wording.Of(projection.Options.TailLaw),
        ["closure"] = projection.Basis.Last.Closing.ToJson(),
    };

    private static JsonObject Of(VariantTable table, bool withRows)
    {
        JsonObject json = new() { [table.Cohort is null ? "year" : "birthYear"] = table.Year };
        if (table.Cohort is { } cohort)
        {
            json["firstProjectedAge"] = cohort.FirstProjectedAge;
            json["projectedDeaths"] = FitJson.SixDigits(cohort.ProjectedDeaths);
            json["projectedYears"] = FitJson.SixDigits(cohort.ProjectedYears);
        }

        json["e65"] = FitJson.SixDigits(table.E65);
        json["indicators"] = table.Indicators.ToJson();
        if (withRows)
        {
            json["rows"] = Array(table.Table.Rows, LifeTableColumn.ToJson);
        }

        return json;
    }

    private static JsonObject Of(BackTestYear year) => new()
    {
        ["year"] = year.Year,
        ["age"] = year.Age,
        ["observed"] = FitJson.SixDigits(year.Observed),
        ["projected"] = FitJson.Table(year.Projected.Select(pair => (Wording.Of(pair.Key), FitJson.SixDigits(pair.Value)))),
        ["noChange"] = FitJson.SixDigits(year.NoChange),
        ["error"] = FitJson.FourDecimals(year.Error),
        ["noChangeError"] = FitJson.FourDecimals(year.NoChangeError),
        ["betweenVariants"] = year.IsBetweenVariants,
    };

    private static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);
}
