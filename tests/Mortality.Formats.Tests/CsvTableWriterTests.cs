namespace Mortality.Formats.Tests;

public class CsvTableWriterTests
{
    [Theory]
    [InlineData(null, "")]
    [InlineData("a,\"b\"", "\"a,\"\"b\"\"\"")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@home", "'@home")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("\tx", "'\tx")]
    [InlineData("-1.5E-07", "-1.5E-07")]
    [InlineData("'t Kint", "'t Kint")]
    public void Only_text_that_would_run_as_a_formula_is_guarded(string? field, string written)
    {
        using var text = new StringWriter();
        using (var table = new CsvTableWriter(text, "a", "b"))
        {
            table.WriteRow("1", field);
        }

        text.Write("still open");
        Assert.Equal($"a,b\n1,{written}\nstill open", text.ToString());
    }
}
