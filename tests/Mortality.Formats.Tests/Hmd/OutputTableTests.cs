using CsCheck;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Plain;
using static System.FormattableString;

namespace Mortality.Formats.Tests.Hmd;

public class OutputTableTests
{
    // By hand, at 100: 0.4710 + 0.0190 + 0.0112 * ln 100 for women, 0.4838 + 0.0313 + 0.0088 * ln 100 for men.
    [Fact]
    public void Squares_are_split_into_triangles_and_a_note_says_so()
    {
        Assert.Equal(
            [
                ("F", 79, 1901, 150),
                ("F", 79, 1900, 150),
                ("M", 79, 1901, 50.5),
                ("M", 79, 1900, 50.5),
                ("F", 100, 1880, 541.58),
                ("F", 100, 1879, 458.42),
                ("M", 100, 1880, 55.56),
                ("M", 100, 1879, 44.44),
                ("F", 110, null, 0.75),
                ("M", 110, null, 0),
            ],
            Extract.Read(Demography.Squares).Counts().Select(c => (c.Sex, c.Age, c.Born, Math.Round(c.Deaths, 2)))
        );
        Assert.Contains("split into Lexis triangles", Extract.Read(Demography.Squares).Notes);
    }

    [Theory]
    [InlineData(
        "sex,age,death_year,deaths\nF,79,1980,300\nM,79,1980,101\nF,100,1980,1000\nM,100,1980,100\nF,110+,1980,0.75\nM,110+,1980,0"
    )]
    [InlineData(
        "sex,age,birth_year,year,deaths\nF,79,,1980,300\nM,79,,1980,101\nF,100,,1980,1000\nM,100,,1980,100\nF,110+,,1980,0.75\nM,110+,,1980,0"
    )]
    public void Plain_counts_without_birth_years_are_split_alike(string text)
    {
        Assert.Equal(Extract.Read(Demography.Squares).Unnumbered, Extract.Read(text).Unnumbered);
        Assert.Contains("split into Lexis triangles", Extract.Read(text).Notes);
    }

    [Fact]
    public void A_square_among_triangles_is_rejected() =>
        Assert.Equal(["birth_year is missing"], Extract.Read(Samples.Counts + "F,90,,1980,9").Complaints);

    [Fact]
    public void Any_square_keeps_its_deaths_and_any_rate_its_value()
    {
        List<DeathCount> rows = [.. Demography.AnyTriangle.Values(500)];
        string Table(double scale) =>
            " Year Age Female Male\n"
            + string.Concat(rows.Select(row => Invariant($"{row.DeathYear} {row.Age} {row.Deaths * scale} 0\n")));
        Assert.Equal(
            rows.Select(row => (row.DeathYear, row.Age, row.Deaths)),
            Extract
                .Read("Deaths\n" + Table(1))
                .Rows.Select(row => row.Records.Cast<DeathCount>())
                .Select(parts =>
                    (parts.First().DeathYear, parts.First().Age, Math.Round(parts.Sum(part => part.Deaths), 2))
                )
        );
        Assert.Equal(
            rows.Select(row => (double?)(row.Deaths * 1e-4)),
            Extract.Read("Death rates\n" + Table(1e-4)).Rows.Select(row => ((RateRecord)row.Records[0]).Rate)
        );
    }

    [Fact]
    public void A_missing_rate_stays_missing() =>
        Assert.Equal(
            [(Sex.Female, false, 0.612345), (Sex.Male, false, 1.25), (Sex.Female, true, 0.75), (Sex.Male, true, null)],
            Extract
                .Read(Demography.Rates)
                .Records.Cast<RateRecord>()
                .Select(rate => (rate.Sex, rate.IsOpenAge, rate.Rate))
        );

    [Theory]
    [InlineData("Total Population, Exposure to risk (cohort 1x1)\n", "Deaths_1x1.txt", "HMD cExposures_1x1")]
    [InlineData("Total Population, Population size (abridged)\n", "x.txt", "HMD Population")]
    [InlineData("", "NWH.Exposures_1x1.txt.gz", "HMD Exposures_1x1")]
    [InlineData("", "cMx_1x1.txt", "HMD cMx_1x1")]
    [InlineData("", "Population.txt", "HMD Population")]
    [InlineData("Nowhere, Total Population\n", "deaths_1x1.csv", "HMD Deaths_1x1")]
    public void The_title_or_else_the_name_says_what_a_table_holds(string title, string name, string format) =>
        Assert.Equal(
            format,
            Extract.Read(title + Demography.Untitled(Demography.Squares), Demography.Named(name)).Format
        );

    [Fact]
    public void A_table_that_nothing_names_is_deaths_only_if_the_caller_says_so()
    {
        string bare = Demography.Untitled(Demography.Squares).Replace("110+", "110");
        var counts = new ReadOptions { Kind = RecordKind.Counts };
        Assert.Contains("lost its title", Extract.Refusal(bare));
        Assert.Equal(Extract.Read(Demography.Squares).Unnumbered, Extract.Read(bare, counts).Unnumbered);
        Assert.Contains("taken for deaths", Extract.Read(bare, counts).Notes);
    }

    [Fact]
    public void Rates_are_never_taken_for_deaths()
    {
        string bare = Demography.Untitled(Demography.Rates);
        Assert.Equal(Extract.Read(Demography.Rates).Unnumbered, Extract.Read(bare).Unnumbered);
        Assert.EndsWith("not counts", Extract.Refusal(bare, new ReadOptions { Kind = RecordKind.Counts }));
        Assert.Contains("as rates do", Extract.Refusal("Deaths\n" + bare));
    }

    [Theory]
    [InlineData("1980-1984", "90 91")]
    [InlineData("1816 1820 1825 1830 1835", "90")]
    public void Grouped_years_are_refused(string years, string ages) =>
        Assert.Contains(
            "groups its years",
            Extract.Refusal(
                "Deaths (period 1x1)\nYear Age Female Male\n"
                    + string.Concat(
                        from year in years.Split(' ')
                        from age in ages.Split(' ')
                        select $"{year} {age} 5 5\n"
                    )
            )
        );

    [Theory]
    [InlineData("1914- 1914+", 2)]
    [InlineData("1914+ 1914-", 1)]
    [InlineData("1914- 1914", 2)]
    [InlineData("1914-", 1)]
    public void A_year_with_a_border_change_counts_once(string years, double kept)
    {
        string table =
            "Year Age Female Male\n"
            + string.Concat(years.Split(' ').Select((year, index) => $"{year} 90 {index + 1} 0\n"));
        var sizes = Extract.Read(table);
        Assert.Equal(
            [(1914, kept), (1914, 0)],
            sizes.Records.Cast<RateRecord>().Select(size => (size.Year.Value, size.Population.Value))
        );
        Assert.Equal(sizes.Rows.Count - 1, sizes.Rows.Count(row => row.Skipped is not null));
        Assert.Equal(kept, Extract.Read("Deaths\n" + table).Counts().Sum(count => count.Deaths), 6);
    }

    [Fact]
    public void A_life_table_keeps_survivors_apart_from_years_lived()
    {
        var expected = new RateRecord
        {
            Year = 1880,
            IsCohort = true,
            Age = 109,
            Sex = Sex.Female,
            Rate = 0.66667,
            LifeTable = new(0.5, 0.45, 40, 20, 30, 55, 1.38),
        };
        Assert.Equal(expected, Extract.Read(Demography.LifeTable).Unnumbered[0]);
        Assert.Equal(
            expected,
            Extract
                .Read(Demography.Untitled(Demography.LifeTable).ToUpperInvariant(), Demography.Named("fltcoh_1x1.txt"))
                .Unnumbered[0]
        );
        Assert.Contains("gives the sex", Extract.Read(Demography.Untitled(Demography.LifeTable)).Notes);
    }

    [Fact]
    public void A_life_table_that_states_its_basis_is_read_by_it()
    {
        const string Figures = "1880,0,0.6,0.5,0.45,40,20,30,55,1.38";

        var read = Extract.Read(
            $"sex,basis,year,age,mx,qx,ax,lx,dx,person_years,tx,ex\nF,cohort,{Figures}\nF,period,{Figures}\nF,both,{Figures}\n"
        );

        Assert.Equal([true, false], read.Unnumbered.Cast<RateRecord>().Select(rate => rate.IsCohort));
        Assert.Contains("neither period nor cohort", read.Rows[2].Rejection);
    }

    [Fact]
    public void Rates_read_back_as_written()
    {
        Gen<double?> figure = Gen.Select(Gen.Int[0, 9_999_999], Gen.Int[0, 7], (digits, places) =>
            places == 7 ? null : (double?)(digits / Math.Pow(10, places))
        );
        List<SourceRecord> records =
        [
            .. Gen.Select(Demography.AnyTriangle, Gen.Bool.Array[5], figure.Array[11], (cell, flags, f) =>
                    new RateRecord
                    {
                        Year = flags[0] ? cell.DeathYear : null,
                        IsCohort = flags[1],
                        Age = cell.Age,
                        IsOpenAge = flags[2],
                        Sex = flags[3] ? cell.Sex : Sex.Unknown,
                        BirthYear = flags[4] ? cell.BirthYear : null,
                        Rate = f[0],
                        Exposure = f[1],
                        Deaths = f[2],
                        Population = f[3],
                        LifeTable = new(f[4], f[5], f[6], f[7], f[8], f[9], f[10]),
                    }
                )
                .Values(500),
        ];
        using var text = new StringWriter();
        using (var writer = new PlainCsvWriter(text, RecordKind.Rates))
        {
            records.ForEach(writer.Write);
        }

        Assert.StartsWith("year,age,sex,rate,exposure,", text.ToString());
        Assert.Equal(records, Extract.Read(text.ToString()).Unnumbered);
    }

    [Theory]
    [InlineData(Demography.Squares)]
    [InlineData(Demography.Rates)]
    [InlineData(Demography.LifeTable)]
    [InlineData(Demography.Input)]
    [InlineData(Demography.Triangles)]
    [InlineData(Demography.IdlComplete)]
    [InlineData("1980,90,1,1890,900.00,81.00\n1980,90,2,1889,800.00,77.00\n1981,90,2,1890,819.00,-1.00\n")]
    [InlineData("year,age,sex,rate,exposure\n1980,90,F,0.2,400\n1980,91,M,,0\n")]
    public void Mangled_tables_give_records_or_reasons(string sample)
    {
        int rows = Mangling
            .Of([Extract.Utf8(sample)], "\",;\t\n -+./019e", mostEdits: 4)
            .Values(400)
            .Sum(file => Mangling.AssertOutcomes(file, Demography.Named("fNWH.txt")));

        Assert.True(rows > 100, "Many of the mangled files should still reach the row readers.");
    }
}
