using System.Text;
using Mortality.Pipeline.Releases.Standing;

namespace Mortality.Pipeline.Tests.Releases;

public sealed class SortedTableTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(200)]
    public void Bisection_finds_every_row_and_no_other_whatever_is_quoted(int rows)
    {
        string[] awkward = ["d1", "\"a,true\"", "\"say \"\"no\"\"\"", "\"two\nlines\"", "é", new string('x', 3000)];
        using MemoryStream table = Table(
            Enumerable.Range(0, rows).Select(n => $"{(2 * n) + 1:x16},{awkward[n % awkward.Length]},r{n}\n")
        );

        for (int n = 0; n <= rows; n++)
        {
            Assert.Null(SortedTable.Bisect(table, $"{2 * n:x16}"));
            Assert.Equal(n < rows ? $"r{n}" : null, SortedTable.Bisect(table, $"{(2 * n) + 1:x16}")?["reason"]);
        }
    }

    [Fact]
    public void A_line_of_a_quoted_field_is_not_taken_for_a_row()
    {
        using MemoryStream table = Table([
            $"{1:x16},\"{new string('x', 200)}\n{2:x16},a\nb\",first\n",
            $"{2:x16},d,second\n",
        ]);

        Assert.Equal(
            "second",
            (SortedTable.Bisect(table, $"{2:x16}") ?? SortedTable.Scan(table, $"{2:x16}"))["reason"]
        );
    }

    private static MemoryStream Table(IEnumerable<string> rows) =>
        new(Encoding.UTF8.GetBytes("case_id,death_id,reason\n" + string.Concat(rows)));
}
