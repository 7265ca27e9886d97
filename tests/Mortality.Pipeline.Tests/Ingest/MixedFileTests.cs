using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class MixedFileTests : IDisposable
{
    private const string Tree = """
        0 HEAD
        1 GEDC
        2 VERS 7.0
        0 @I1@ INDI
        1 NAME Zélie /Orvel/
        1 SEX F
        1 BIRT
        2 DATE 7 MAR 1890
        1 DEAT
        2 DATE 1 JUN 1985
        0 @I2@ INDI
        1 NAME Côme /Orvel/
        1 BIRT
        2 DATE 1892
        0 TRLR

        """;

    private readonly Desk _study = new();

    public void Dispose() => _study.Dispose();

    [Fact]
    public async Task Rows_of_another_kind_are_accounted_for_and_a_tree_may_not_vouch_for_itself_unnoticed()
    {
        _study.Put("isle/deaths/tree.ged", Tree);
        _study.Put("isle/births/tree.ged", Tree);

        var population = (await _study.RunAsync()).Manifest.Populations[0];

        var deaths = population.Inputs.Single(input => input.Kind == "deaths");
        Assert.Equal((2, 0, 1), (deaths.Rows, deaths.Rejected, deaths.Excluded["skipped"]));
        Assert.Empty(_study.Table("warnings.csv"));
        Assert.Contains(population.Notices, notice => notice.Contains("confirm themselves", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_line_that_gives_four_triangles_is_stored_whole_and_counted_once()
    {
        _study.Put("isle/population.json", """{ "minAge": 100, "individualFromAge": 125 }""");
        _study.Put(
            "isle/counts/Deaths_1x1.txt",
            "Isle, Deaths (period 1x1)\n\n  Year  Age  Female  Male  Total\n  1990  100   40.00  10.00  50.00\n"
        );

        var input = (await _study.RunAsync()).Manifest.Populations[0].Inputs[0];

        Assert.Equal((1, 1), (input.Rows, input.Included + input.Excluded.Values.Sum()));
        Assert.Equal(
            ["1889", "1889", "1890", "1890"],
            _study.Table("isle/cohorts.csv").Select(row => row["birth_year"])
        );
        Assert.Equal(
            50,
            _study
                .Table("isle/cohorts.csv")
                .Sum(row => double.Parse(row["deaths"], System.Globalization.CultureInfo.InvariantCulture)),
            1e-4
        );
    }
}
