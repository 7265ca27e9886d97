using System.Text.Json.Nodes;
using Mortality.Domain;
using Mortality.Estimation.LifeTables;
using static Mortality.Estimation.FitJson;

namespace Mortality.Estimation.Projections;

internal static class ProjectionJson
{
    public static JsonObject Of(Projection projection, IEnumerable<VariantTable> tables, bool withRows)
    {
        JsonObject json = Settings(projection);
        json["trends"] = List(projection.Trends, trend =>
            Table([
                ("age", trend.Age),
                ("startQ", SixDigits(trend.Start)),
                ("slope", SixDigits(trend.Slope)),
                ("years", trend.Years),
            ])
        );
        json["variants"] = List(tables.GroupBy(table => table.Variant), variant => new JsonObject
        {
            ["variant"] = Wording.Of(variant.Key),
            ["periods"] = List(variant.Where(table => table.Cohort is null), table => Of(table, withRows)),
            ["cohorts"] = List(variant.Where(table => table.Cohort is not null), table => Of(table, withRows)),
        });
        json["warnings"] = FitJson.Of(projection.Warnings);
        return json;
    }

    public static JsonObject Of(BackTest test)
    {
        JsonObject json = Settings(test.Projection);
        json["summary"] = List(test.Scores, score =>
            Table([
                ("age", score.Age),
                ("years", score.Years),
                ("bias", SixDigits(score.Bias)),
                ("meanAbsoluteError", SixDigits(score.Error)),
                ("noChangeMeanAbsoluteError", SixDigits(score.NoChangeError)),
                ("yearsBetweenVariants", score.YearsBetweenVariants),
            ])
        );
        json["lifeExpectancy"] = List(test.Years, Of);
        json["errorByAge"] = List(test.Ages, age =>
            Table([
                ("age", age.Age),
                ("bias", SixDigits(age.Bias)),
                ("meanAbsoluteError", SixDigits(age.Error)),
                ("noChangeBias", SixDigits(age.NoChangeBias)),
                ("noChangeMeanAbsoluteError", SixDigits(age.NoChangeError)),
            ])
        );
        json["warnings"] = FitJson.Of(test.Warnings);
        return json;
    }

    private static JsonObject Settings(Projection projection) =>
        new()
        {
            ["sex"] = projection.Sex switch
            {
                LifeTableSex.Female => "F",
                LifeTableSex.Male => "M",
                _ => null,
            },
            ["lastYear"] = projection.LastYear,
            ["toYear"] = projection.ToYear,
            ["trendYears"] = List(projection.TrendYears, year => year),
            ["jumpOff"] = Wording.Of(projection.Options.JumpOff),
            ["extendRises"] = projection.Options.ExtendRises,
            ["highShare"] = projection.Options.HighShare,
            ["lowSlope"] = SixDigits(projection.Basis.LowSlope),
            ["tailLaw"] = Wording.Of(projection.Options.TailLaw),
            ["closure"] = projection.Basis.Last.Closing.ToJson(),
        };

    private static JsonObject Of(VariantTable table, bool withRows)
    {
        JsonObject json = new() { [table.Cohort is null ? "year" : "birthYear"] = table.Year };
        if (table.Cohort is { } cohort)
        {
            json["firstProjectedAge"] = cohort.FirstProjectedAge;
            json["projectedDeaths"] = SixDigits(cohort.ProjectedDeaths);
            json["projectedYears"] = SixDigits(cohort.ProjectedYears);
        }

        json["e65"] = SixDigits(table.E65);
        json["indicators"] = table.Indicators.ToJson();
        if (withRows)
        {
            json["rows"] = List(table.Table.Rows, LifeTableColumn.ToJson);
        }

        return json;
    }

    private static JsonObject Of(BackTestYear year) =>
        new()
        {
            ["year"] = year.Year,
            ["age"] = year.Age,
            ["observed"] = SixDigits(year.Observed),
            ["projected"] = Table(year.Projected.Select(pair => (Wording.Of(pair.Key), SixDigits(pair.Value)))),
            ["noChange"] = SixDigits(year.NoChange),
            ["error"] = FourDecimals(year.Error),
            ["noChangeError"] = FourDecimals(year.NoChangeError),
            ["betweenVariants"] = year.IsBetweenVariants,
        };
}
