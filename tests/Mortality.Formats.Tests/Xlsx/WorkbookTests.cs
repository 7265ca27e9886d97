using System.IO.Compression;
using CsCheck;
using Mortality.Domain.Documents;
using Mortality.Formats.Tests.Archives;

namespace Mortality.Formats.Tests.Xlsx;

public class WorkbookTests
{
    private const string Mac = "<workbookPr date1904='1'/>";
    private const string Calc = "<fileVersion appName='Calc'/><workbookPr date1904='false'/>";
    private const string Calc1904 = "<fileVersion appName='Calc'/><workbookPr date1904='true'/>";

    [Fact]
    public void A_sheet_reads_as_the_clean_CSV_even_when_packed_again()
    {
        foreach (string csv in (string[])[Samples.Deaths, Samples.Counts])
        {
            byte[] book = Book.Of(Book.Rows(csv));
            Assert.All([book, Extract.Gzip(book), Zipped.Bytes(CompressionLevel.Optimal, ("a.xlsx", book))], file =>
                Assert.Equal(Extract.Read(csv).Records, Assert.Single(Packed.Read(file)).Records)
            );
        }
    }

    [Fact]
    public void Lines_are_the_rows_of_the_sheet()
    {
        Packed sheet = Packed.Read(
            Book.Of(
                Book.Row(2, "Births, 1893")
                    + Book.Row(4, "surname", "birth_date")
                    + Book.Row(5, "Orvel,\n\"Ti\"", "1893")
                    + Book.Row(9, "Tassin")
            )
        )[0];

        Assert.Equal(
            [(5, "Orvel, \"Ti\""), (9, "Tassin")],
            sheet.Records.Cast<BirthRecord>().Select(birth => (birth.Line, birth.Surname))
        );
    }

    // Day 36526 is 1 January 2000, and 35064 in the 1904 system.
    [Theory]
    [InlineData("", 36526, "2000-01-01", null)]
    [InlineData(Mac, 35064, "2000-01-01", null)]
    [InlineData(Calc1904, 35064, "2000-01-01", null)]
    [InlineData(Mac, 0, "1904-01-01", null)]
    [InlineData(Calc1904, 1, "1904-01-02", null)]
    [InlineData("", 1, "1900-01-01", null)]
    [InlineData(Calc, 2, "1900-01-01", null)]
    [InlineData(Calc, 0, "1899-12-30", null)]
    [InlineData(Calc, -363, "1899-01-01", null)]
    [InlineData("", 61, "1900-03-01", null)]
    [InlineData("", 60, "1900-02", "day 59 or 60")]
    [InlineData("", 0, "", "day 0")]
    [InlineData("", 1893, "1905-03-07", "may be the year 1893")]
    [InlineData("", 18930424, "1893-04-24", null)]
    public void A_date_cell_gives_the_day_that_its_program_shows(
        string settings,
        int serial,
        string date,
        string warning
    )
    {
        Packed sheet = Born(settings, Book.Date(serial));

        Assert.Equal([date], Dates(sheet));
        Assert.Equal(
            warning is null ? [] : [true],
            sheet.Warnings.Select(said => said.Contains(warning, StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("", 36526)]
    [InlineData(Mac, 35064)]
    public void One_column_may_mix_text_dates_date_cells_and_bare_numbers(string settings, int serial) =>
        Assert.Equal(
            ["1893-04-24", "2000-01-01", "2000-01-01", "2000-01"],
            Dates(Born(settings, "24/04/1893", Book.Date(serial), Book.Number(serial), Book.Month(serial)))
        );

    [Fact]
    public void Any_day_is_read_back()
    {
        DateOnly[] days = [.. Gen.Int[0, 46_000].Values(500).Select(new DateOnly(1900, 3, 1).AddDays)];

        Assert.Equal(
            days.Select(day => $"{day:O}"),
            Dates(
                Born("", [.. days.Select(day => Book.Date(day.DayNumber - new DateOnly(2000, 1, 1).DayNumber + 36526))])
            )
        );
    }

    [Fact]
    public void An_error_cell_is_reported() =>
        Assert.Contains("cells with errors", Assert.Single(Born("", "<c t=\"e\"><v>#REF!</v></c>").Notes));

    [Fact]
    public void Codes_get_back_their_zeros_where_the_sheet_shows_their_width()
    {
        Packed sheet = Packed.Read(
            Book.Of(
                Book.Row(1, "surname", "id", "birth_place_code", "death_place_code", "national_number")
                    + Book.Row(
                        2,
                        "Orvel",
                        Book.FiveDigits(7),
                        Book.Number(1304),
                        Book.Number(4000),
                        Book.Number(2030400155)
                    )
                    + Book.Row(3, "Tassin", "x", Book.Number(75056), Book.Number(1000))
            )
        )[0];

        DeathRecord death = (DeathRecord)sheet.Records[0];
        Assert.Equal(
            ("00007", "01304", "4000", "02030400155"),
            (death.Id, death.BirthPlace.Code, death.DeathPlace.Code, death.NationalNumber)
        );
        Assert.Equal(2, sheet.Notes.Count);
    }

    [Fact]
    public void Each_table_is_an_extract_and_other_sheets_are_named()
    {
        List<Packed> sheets = Packed.Read(
            Zipped.Texts(
                Book.Parts(
                    "",
                    ("Notes", Book.Rows("From the town hall")),
                    ("A", Book.Rows(Samples.Deaths)),
                    ("Empty", ""),
                    ("Hidden", Book.Rows(Samples.Deaths)),
                    ("B", Book.Rows(Samples.Counts))
                )
            )
        );

        Assert.Equal([("A", 2), ("B", 3)], sheets.Select(sheet => (sheet.Name, sheet.Records.Count)));
        Assert.Equal(
            ["sheet 'Notes' has no known header and was not read", "sheet 'Hidden' is hidden and was not read"],
            sheets[0].Notes
        );
    }

    [Fact]
    public void A_workbook_that_is_empty_damaged_or_past_a_limit_is_refused()
    {
        Assert.Contains("empty", Packed.RefusalOf(Book.Of("")));
        Assert.Contains("checksum", Packed.RefusalOf(Zipped.Damage(Book.Of(Book.Rows(Samples.Deaths)), "3-04-24")));
        Assert.Contains("1,048,576 rows", Packed.RefusalOf(Book.Of(Book.Row(2_000_000_000, "x"))));
        Assert.Contains("a cell", Packed.RefusalOf(Book.Of(Book.Row(1, new string('x', 1_200_000)))));
    }

    [Fact]
    public void Mangled_XML_gives_rows_or_a_reason()
    {
        (string Name, string Text)[] parts = Book.Parts(
            Mac,
            ("One", Book.Rows(Samples.Deaths) + Book.Row(7, "d3", "Orvel", "", "F", Book.Date(400)))
        );
        foreach (
            (int part, int place, char letter) in Gen.Select(
                    Gen.Int[1, parts.Length - 1],
                    Gen.Int[0, 9999],
                    Gen.OneOf("<>'/ 09-ex&".ToCharArray())
                )
                .Values(500)
        )
        {
            (string Name, string Text)[] mangled = [.. parts];
            int at = place % parts[part].Text.Length;
            mangled[part].Text = parts[part].Text.Remove(at, 1).Insert(at, $"{letter}");
            byte[] book = Zipped.Texts(mangled);

            Assert.True(
                Packed.RefusalOf(book) is { Length: > 0 }
                    || Packed.Read(book)[0].Rows.TrueForAll(row => row.Records.Count > 0 || row.Rejection is not null)
            );
        }
    }

    private static Packed Born(string settings, params string[] cells) =>
        Packed.Read(
            Book.Of(
                Book.Row(1, "surname", "birth_date")
                    + string.Concat(cells.Select((cell, i) => Book.Row(i + 2, "Orvel", cell))),
                settings
            )
        )[0];

    private static IEnumerable<string> Dates(Packed sheet) =>
        sheet.Records.Cast<BirthRecord>().Select(birth => birth.BirthDate.ToString());
}
