namespace Mortality.Formats.Tests;

public sealed class NamedTableTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_blank_that_R_writes_is_text_but_no_value()
    {
        List<NamedRow> rows = Read("\"\",\"death_id\",\"birth_id\"\n\"1\",\"d1\",\"b1\"\n\"2\",\"d2\",NA\n");

        Assert.Equal([("b1", "b1"), ("NA", null)], rows.Select(row => (row["birth_id"], row.Value("birth_id"))));
    }

    [Theory]
    [InlineData("death_id,birth_id\nd1,b1\nd2\n", "line 3: the row has 1 field")]
    [InlineData("death_id,birth_id,Birth ID\n", "names the column Birth ID twice")]
    [InlineData("id,birth\n", "no header with the columns death_id and birth_id")]
    public void One_fault_refuses_the_table(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<IOException>(() => Read(text)).Message);

    private List<NamedRow> Read(string text) =>
        NamedTable.Read(_folder.Write("truth.csv", text), ["death_id", "birth_id"]);
}
