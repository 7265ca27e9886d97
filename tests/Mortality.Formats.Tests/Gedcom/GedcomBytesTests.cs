using System.Globalization;
using System.Text;
using CsCheck;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Formats.Tests.Gedcom;

public class GedcomBytesTests
{
    private const string Given = "Zélie Françoise Anaïs Thérèse";

    [Theory]
    [InlineData("UTF-8", 65001, "UTF-8")]
    [InlineData("ASCII", 28591, "Windows-1252")]
    [InlineData("IBM WINDOWS", 1252, "Windows-1252")]
    [InlineData("ANSI", 65001, "UTF-8")]
    [InlineData("IBMPC", 437, "DOS code page 850")]
    [InlineData("MACINTOSH", 10000, "Mac Roman")]
    [InlineData("ANSEL", 0, "ANSEL")]
    [InlineData("ANSEL", 65001, "UTF-8")]
    [InlineData("ANSEL", 1252, "Windows-1252")]
    public void The_letters_are_right_wherever_a_continuation_cuts_them(string declared, int codePage, string found)
    {
        // Latin-1 stands for the bytes themselves.
        string bytes =
            codePage == 0
                ? "Z\u00E2elie Fran\u00F0coise Ana\u00E8is Th\u00E2er\u00E1ese"
                : Encoding.Latin1.GetString(
                    (
                        CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)
                    ).GetBytes(Given)
                );
        Assert.All(Enumerable.Range(0, bytes.Length), cut =>
        {
            Extract read = Extract.Read(
                Encoding.Latin1.GetBytes(
                    Trees.With(
                        $"1 NAME {bytes[..cut]}|2 CONC {bytes[cut..]} /Orsel/|1 DEAT|2 DATE 1999",
                        characters: declared
                    )
                )
            );
            Assert.Equal((Given, found, 0), (read.Deaths[0].GivenNames, read.Encoding, read.Complaints.Count));
        });
    }

    [Fact]
    public void Ansel_has_letters_of_its_own() =>
        Assert.Equal(
            "Œ œ Ł ø ß",
            Extract
                .Read(
                    Encoding.Latin1.GetBytes(
                        Trees.With("1 NAME \u00A6 \u00B6 \u00A1 \u00B2 \u00CF|1 DEAT|2 DATE 1999", characters: "ANSEL")
                    )
                )
                .Deaths[0]
                .GivenNames
        );

    [Fact]
    public void An_unknown_character_set_is_refused() =>
        Assert.Contains("CP1251", Extract.Refusal(Trees.With("1 SEX F", characters: "CP1251")));

    [Fact]
    public void Every_way_of_saving_gives_the_same_records()
    {
        string wide = Trees.Sample.Replace("UTF-8", "UNICODE");
        byte[][] files =
        [
            Extract.Utf8(Trees.Sample.Replace("\n", "\r\n")),
            Extract.Utf8(Trees.Sample.Replace("\n", "\r")),
            Extract.Utf8(Trees.Sample.Replace("\n", "\n\r")),
            Extract.Utf8(Trees.Sample.Replace("\n", " \n  ") + "\u001A"),
            Extract.Utf8("\uFEFF" + Trees.Sample.Replace("UTF-8", "CP1251")),
            Extract.Utf8(Trees.Sample.Replace("5.5.1\n1 CHAR UTF-8", "7.0")),
            Extract.Gzip(Extract.Utf8(Trees.Sample)),
            Encoding.Unicode.GetBytes(wide),
            Encoding.Unicode.GetBytes("\uFEFF" + wide),
            Encoding.BigEndianUnicode.GetBytes(wide),
            Encoding.BigEndianUnicode.GetBytes("\uFEFF" + wide),
        ];
        SourceRecord clean = Assert.Single(Extract.Read(Trees.Sample).Unnumbered);
        Assert.All(files, file => Assert.Equal([clean], Extract.Read(file).Unnumbered));
    }

    [Fact]
    public void What_is_written_is_read_back()
    {
        Gen<string> word = Gen.Char["abcdeéèçœŁZ"].Array[1, 12].Select(letters => new string(letters));
        Gen<DateOnly> day = Gen.Int[0, 150_000].Select(new DateOnly(1600, 1, 1).AddDays);
        static string Written(DateOnly date) =>
            date.ToString("d MMM yyyy", CultureInfo.InvariantCulture).ToUpperInvariant();
        foreach (var people in Gen.Select(word, word, word, day, day).Array[1, 5].Values(100))
        {
            StringBuilder tree = new("0 HEAD\n");
            List<SourceRecord> expected = [];
            foreach (
                (int i, (string given, string surname, string mother, DateOnly born, DateOnly died)) in people.Index()
            )
            {
                tree.Append(
                    CultureInfo.InvariantCulture,
                    $"0 @F{i}@ FAM\n1 WIFE @M{i}@\n0 @{i}@ INDI\n1 NAME {given} /{surname}/\n1 FAMC @F{i}@\n"
                );
                tree.Append(
                    CultureInfo.InvariantCulture,
                    $"1 DEAT\n2 DATE {Written(died)}\n1 BIRT\n2 DATE {Written(born)}\n0 @M{i}@ "
                        + $"INDI\n1 NAME /{mother}/\n"
                );
                expected.Add(
                    new DeathRecord
                    {
                        Id = $"{i}",
                        GivenNames = given,
                        Surname = surname,
                        MotherName = mother,
                        BirthDate = PartialDate.Of(born),
                        DeathDate = PartialDate.Of(died),
                    }
                );
            }

            Assert.Equal(expected, Extract.Read(tree + "0 TRLR").Unnumbered);
        }
    }

    [Fact]
    public void Mangled_bytes_give_records_or_reasons()
    {
        string[] trees =
        [
            Trees.Sample,
            Trees
                .Sample.Replace("UTF-8", "ANSEL")
                .Replace("DATE 2", "DATE BEF @#DJULIAN@ 2")
                .Replace("DATE 1921", "DATE ABT FRENCH_R 4 GERM 7"),
        ];

        int rows = Mangling
            .Of([.. trees.Select(Extract.Utf8)], "@@/,\r\n\n 01239()", mostEdits: 6)
            .Values(1500)
            .Select((file, turn) => Mangling.AssertOutcomes(file, Mangling.AnyKind(turn)))
            .Sum();

        Assert.True(rows > 3000, "Most of the mangled files should still reach the row reader.");
    }
}
