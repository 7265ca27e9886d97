namespace Mortality.Formats.Tests.Tables;

public class CsvCursorTests
{
    private const string Header = "id,surname,given_names,death_date\n";

    [Theory]
    [InlineData("", ";")]
    [InlineData("", "\t")]
    [InlineData("", "|")]
    [InlineData("", " \u00A0, ")]
    [InlineData("sep=;\n", ";")]
    [InlineData("Deaths of centenarians, 1991\n\n", ",")]
    [InlineData("Deaths, sex, age\n;;;;;;\n", ";")]
    public void A_title_a_separator_or_stray_spaces_change_nothing(string title, string separator)
    {
        var read = Extract.Read(title + Samples.Deaths.Replace(",", separator) + $"\n{separator}{separator}\n");
        Assert.Equal(Extract.Read(Samples.Deaths).Unnumbered, read.Unnumbered);
        Assert.Empty(read.Complaints);
    }

    [Theory]
    [InlineData("10,\"Quérel,Noël,1999")]
    [InlineData("10,Qué\"rel,Noël,1999")]
    [InlineData("10,\"Qué\"rel,Noël,1999")]
    [InlineData("10,Quérel,Noël,\"1999")]
    [InlineData("10,Qué\"rel,Noël,\"1999")]
    public void One_stray_quote_costs_one_row(string row)
    {
        var read = Extract.Read(
            Header
                + string.Join(
                    '\n',
                    Enumerable.Range(1, 5000).Select(i => i == 10 ? row : $"{i},\"Brévanne\",Zélie,1999")
                )
        );
        Row rejected = Assert.Single(read.Rows, r => r.Rejection is not null);
        Assert.Equal(11, rejected.Line);
        Assert.Contains("quote", rejected.Rejection);
        Assert.Equal(4999, read.Deaths.Count(death => death.Id == $"{death.Line - 1}"));
    }

    [Fact]
    public void Two_stray_quotes_do_not_swallow_the_rows_between_them()
    {
        var read = Extract.Read(Header + "1,\"Quérel,Noël,1999\n2,Brévanne,Zélie,1999\n3,Quérel\",Anaïs,1999\n");
        Assert.Equal([0, 1, 0], read.Rows.Select(row => row.Records.Count));
    }

    [Fact]
    public void A_cell_may_hold_line_breaks_and_the_next_row_keeps_its_true_line()
    {
        var read = Extract.Read(Header + "1,Quérel,\"Noël,\n\nAimé\r\nRené\",1999\n\n2,Brévanne,Zélie \"Zaza\",1999\n");
        Assert.Equal(
            [(2, "Noël, Aimé René"), (7, "Zélie \"Zaza\"")],
            read.Deaths.Select(death => (death.Line, death.GivenNames))
        );
    }

    [Theory]
    [InlineData("1,Quérel,Noël,Aimé,1999", "the row has 5 fields where the header has 4")]
    [InlineData("1,Quérel,Noël,Aimé,", "the row has 5 fields where the header has 4")]
    [InlineData("1,Quérel,1999", "the row has 3 fields where the header has 4")]
    [InlineData("\uFEFFID,surname,given_names,death_date", "the row repeats the header")]
    public void A_row_that_does_not_fit_the_header_is_rejected(string row, string reason) =>
        Assert.Equal(reason, Assert.Single(Extract.Read(Header + row).Rows).Rejection);

    [Fact]
    public void A_row_that_slides_into_an_unnamed_last_column_is_rejected() =>
        Assert.Equal(
            [1, 0],
            Extract.Read("surname,death_date,\nQuérel,1999,\nQuérel,Noël,1999\n").Rows.Select(row => row.Records.Count)
        );

    [Fact]
    public void Excels_hint_under_the_header_costs_only_its_own_line() =>
        Assert.Equal(
            [(2, 0), (3, 1)],
            Extract.Read(Header + "sep=,\n1,Quérel,Noël,1999\n").Rows.Select(row => (row.Line, row.Records.Count))
        );

    [Fact]
    public void A_second_table_does_not_turn_the_first_into_a_title() =>
        Assert.Equal(
            [1, 0, 0, 0],
            Extract.Read("surname,death_date\nQuérel,1999\n" + Samples.Deaths).Rows.Select(row => row.Records.Count)
        );
}
