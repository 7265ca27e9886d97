using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests;

public class ReferenceFileTests
{
    [Fact]
    public void The_French_IDL_file_states_the_ages_that_its_dates_give()
    {
        var idl = Extract.Reference("real/inbox/france/deaths/idl_fra_death_105.txt");
        Assert.Empty(idl.Complaints);
        Assert.Equal(13_884, idl.Deaths.Count);
        Assert.Equal(373 + 99, idl.Deaths.Count(death => death.ValidatedAtSource));
        Assert.All(idl.Deaths, death =>
            Assert.Equal(death.StatedAge.Value.Years, death.ClaimedLifespan.Value.Age.Years)
        );
    }

    [Fact]
    public void The_French_triangles_add_up_to_the_total_column()
    {
        const string Path = "real/inbox/france/counts/Deaths_lexis.txt";
        double[] totals =
        [
            .. File.ReadLines(Repository.Reference(Path))
                .Skip(3)
                .Select(line => double.Parse(line.AsSpan(line.LastIndexOf(' ')), provider: null)),
        ];
        var lexis = Extract.Reference(Path);
        Assert.Empty(lexis.Complaints);
        Assert.Equal(
            totals,
            lexis.Rows.Select(row => row.Records.Cast<DeathCount>().Sum(count => count.Deaths)),
            (a, b) => Math.Abs(a - b) < 0.02
        );
    }

    [Theory]
    [InlineData("linkage/febrl4/deaths.csv", 5000)]
    [InlineData("linkage/historical/deaths.csv", 5156)]
    [InlineData("linkage/quebec/deaths.csv", 10_000)]
    [InlineData("data/france_105plus.csv", 9853)]
    [InlineData("linkage/insee_pairs/deaths.csv", 2147)]
    public void Every_row_of_a_file_of_deaths_is_kept(string path, int rows) =>
        Assert.Equal(rows, Extract.Reference(path, RecordKind.Deaths).Deaths.Count);
}
