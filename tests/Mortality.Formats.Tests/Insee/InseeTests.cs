using CsCheck;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Insee;

namespace Mortality.Formats.Tests.Insee;

public class InseeTests
{
    private static readonly DeathRecord[] Expected =
    [
        new()
        {
            Surname = "BREVANNE",
            GivenNames = "ZELIE MARTHE",
            Sex = Sex.Female,
            BirthDate = PartialDate.Of(1893, 4, 24),
            BirthPlace = new Place("PONT-D'AIN", "01304"),
            DeathDate = PartialDate.Of(1999, 11, 2),
            DeathPlace = new Place(Code: "06088"),
            ActNumber = "112",
        },
        new()
        {
            Surname = "QUEREL",
            GivenNames = "NOEL",
            Sex = Sex.Male,
            BirthDate = PartialDate.Of(1902),
            BirthPlace = new Place("LIÈGE", "99131", "BELGIQUE"),
            DeathDate = PartialDate.Of(2003, 6),
            DeathPlace = new Place(Code: "2A004"),
            ActNumber = "14/R8",
        },
    ];

    private static readonly string First = Samples.FixedWidth.Split('\n')[0];

    [Fact]
    public void Both_editions_and_a_copy_without_quotes_or_leading_zeros_give_the_same_deaths() =>
        Assert.All(
            [
                Samples.FixedWidth,
                Samples.InseeCsv,
                Samples.InseeCsv.Replace("\"0", "").Replace("\"", "").Replace(';', ','),
            ],
            text => Assert.Equal(Expected, Extract.Read(text).Unnumbered)
        );

    [Fact]
    public void A_title_an_indent_and_characters_after_the_act_are_passed_over() =>
        Assert.Equal([Expected[0]], Extract.Read($"Décès 1999\n  {First, -176}0@1 x\n").Unnumbered);

    [Theory]
    [InlineData(40)]
    [InlineData(130)]
    public void A_line_that_slid_is_rejected_however_far(int place) => Assert.All(Enumerable.Range(1, 12), shift =>
        {
            string padded = First.PadRight(198);
            var read = Extract.Read(
                $"{padded.Remove(place, shift)}\n{padded.Insert(place, new string(' ', shift))}\n{padded}\n"
            );
            Assert.Equal(
                [true, true, false],
                read.Rows.Select(row => row.Rejection?.Contains("out of place") ?? false)
            );
        });

    [Fact]
    public void A_cut_line_and_two_joined_lines_are_rejected() =>
        Assert.Equal(
            [0, 0, 1],
            Extract.Read($"{First[..160]}\n{First}{First}\n{First}").Rows.Select(row => row.Records.Count)
        );

    [Fact]
    public void A_seven_digit_date_is_reported_and_left_unknown()
    {
        var read = Extract.Read(First.Replace("19991102", "2020080 "));
        Assert.Equal([Expected[0] with { DeathDate = default }], read.Unnumbered);
        Assert.StartsWith("datedeces '2020080'", read.Complaints.Single());
    }

    [Fact]
    public void Fillers_for_an_unknown_place_are_blank() =>
        Assert.True(
            Extract.Read(First.Replace("01304PONT-D'AIN     ", "00000COMMUNE FICTIVE")).Deaths[0].BirthPlace.IsEmpty
        );

    [Fact]
    public void The_writers_give_the_published_layouts()
    {
        (string fixedWidth, string csv) = Write(Expected);
        Assert.Equal(Samples.FixedWidth.Split('\n'), fixedWidth.Split('\n').Select(line => line.TrimEnd()));
        Assert.Equal(Samples.InseeCsv.ReplaceLineEndings("\r\n"), csv);
    }

    [Fact]
    public void A_name_too_long_for_its_field_is_cut_and_moves_nothing() =>
        Assert.Equal(
            [Expected[0] with { GivenNames = new string('Z', 71) }],
            Extract.Read(Write([Expected[0] with { GivenNames = new string('Z', 90) }]).FixedWidth).Unnumbered
        );

    [Fact]
    public void Deaths_read_back_as_written_in_both_editions()
    {
        Gen<string> words = Gen.String[Gen.Char["BCÉØ'\";,"], 1, 9].Null();
        Gen<string> codes = Gen.Int[1001, 99_999].Select(code => $"{code:00000}").Null();
        Gen<PartialDate> dates = Gen.Select(Gen.Int[1850, 2030], Gen.Int[0, 12], Gen.Int[0, 31], PartialDate.FromParts);
        DeathRecord[] deaths =
        [
            .. Gen.Select(words.Array[5], codes.Array[2], dates.Array[2], Gen.Enum<Sex>(), (text, code, date, sex) =>
                    new DeathRecord
                    {
                        Surname = text[0],
                        GivenNames = text[1],
                        Sex = sex,
                        BirthDate = date[0],
                        BirthPlace = new Place(text[2], code[0], text[3]),
                        DeathDate = date[1],
                        DeathPlace = new Place(Code: code[1]),
                        ActNumber = text[4],
                    }
                )
                .Values(1000),
        ];

        (string fixedWidth, string csv) = Write(deaths);
        Assert.Equal(deaths, Extract.Read(fixedWidth).Unnumbered);
        Assert.Equal(deaths, Extract.Read(csv).Unnumbered);
    }

    private static (string FixedWidth, string Csv) Write(DeathRecord[] deaths)
    {
        using StringWriter fixedWidth = new(),
            csv = new();
        using (var first = new InseeFixedWidthWriter(fixedWidth))
        using (var second = new InseeCsvWriter(csv))
        {
            Array.ForEach(deaths, first.Write);
            Array.ForEach(deaths, second.Write);
        }

        return (fixedWidth.ToString(), csv.ToString());
    }
}
