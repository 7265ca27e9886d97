using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;

namespace Mortality.Formats.Tests.Gedcom;

public class GedcomTests
{
    private const string Dead = "1 NAME Zélie /Brévanne/|1 DEAT|2 DATE 1999";
    private const string TwoCouples =
        "0 @F1@ FAM|1 HUSB @A@|1 WIFE @I1@|1 MARR|2 DATE 1930|0 @F2@ FAM|1 HUSB @B@|1 WIFE @I1@|1 MARR|2 DATE 1920|0 "
        + "@A@ INDI|1 NAME Abel /Orsel/|0 @B@ INDI|1 NAME Blaise /Ternay/";

    private static readonly Place Born = new("Besançon, Doubs", null, "France");

    [Fact]
    public void A_tree_gives_births_with_parents_defined_later()
    {
        Extract read = Trees.Read(Trees.Sample, RecordKind.Births);
        Assert.Equal(
            [
                Zelie(
                    new BirthRecord
                    {
                        BirthDate = PartialDate.Of(1893, 4, 24),
                        BaptismDate = PartialDate.Of(1893, 4, 26),
                        NotedDeathDate = PartialDate.Of(1999, 11, 2),
                    }
                ),
            ],
            read.Records
        );
        Assert.Equal([false, true, true, true], read.Rows.Select(row => row.Skipped is not null));
        Assert.Empty(read.Complaints);
    }

    [Fact]
    public void A_tree_gives_deaths_with_what_they_claim()
    {
        DeathRecord death = new()
        {
            BirthDate = PartialDate.Of(1893, 4, 24),
            DeathDate = PartialDate.Of(1999, 11, 2),
            BaptismDate = PartialDate.Of(1893, 4, 26),
            DeathPlace = new Place("Nîmes, Gard", null, "France"),
            StatedAge = new StatedAge(106),
            SpouseName = "Côme Quérel",
        };
        Assert.Equal([Zelie(death)], Trees.Read(Trees.Sample, RecordKind.Deaths).Records);
    }

    [Fact]
    public void Evidence_has_its_own_age_and_never_the_birth_date_of_the_tree() =>
        Assert.Equal(
            [
                "I1-1 census 1911-03-05 17 ",
                "I1-2 marriage 1919-06-07 26 Côme Quérel",
                "I1-3 census 1921  Côme Quérel",
                "I4-1 census 1921 31 Zélie Marthe Brévanne",
            ],
            Trees
                .Read(Trees.Sample, RecordKind.Evidence)
                .Records.Cast<EvidenceRecord>()
                .Select(e => $"{e.Id} {e.Kind} {e.Date}{e.BirthDate} {e.Age} {e.SpouseName}")
        );

    [Theory]
    [InlineData(Dead, "deaths")]
    [InlineData("1 BIRT|2 DATE 1893|1 DEAT Y", "births")]
    public void The_kind_chosen_when_none_is_asked_is_told(string lines, string kind)
    {
        Extract read = Extract.Read(Trees.With(lines));
        Assert.Equal(kind, read.Kind.Folder());
        Assert.Contains($"for its {kind}", read.Notes);
    }

    [Theory]
    [InlineData("1 DEAT|2 DATE 2 NOV 1999|1 DEAT|2 DATE 4 NOV 1989", "1989-11-04/1999-11-02", "disagree")]
    [InlineData("1 DEAT|2 DATE ABT 1998|1 DEAT|2 DATE 2 NOV 1999", "1999-11-02", null)]
    [InlineData("1 BIRT|2 DATE 1835|1 DEAT|2 DATE BEF 1950", "", "only one end")]
    [InlineData("1 DEAT Y|1 BURI|2 DATE 9 NOV 1999", "1999-11-02/1999-11-09", "only by the burial")]
    [InlineData(Dead + "|2 PLAC Nîmes|1 DEAT|2 PLAC Alès", "1999", "places on lines 9 and 11 disagree")]
    [InlineData(Dead + "|2 PLAC Nîmes|1 DEAT|2 PLAC NIMES, Gard", "1999", null)]
    [InlineData(Dead + "|2 AGE 106y|1 DEAT|2 AGE 96y", "1999", "ages on lines 9 and 11 disagree")]
    [InlineData(Dead + "|2 AGE > 90y", "1999", "no age in completed years")]
    [InlineData(Dead + "|1 FAMC @F9@", "1999", "FAMC on line 9")]
    public void Doubts_are_reported_and_not_settled_by_order(string lines, string died, string? warning)
    {
        Extract read = Extract.Read(Trees.With(lines));
        Assert.Equal((died, null), (read.Deaths[0].DeathDate.ToString(), read.Deaths[0].StatedAge));
        Assert.Equal(warning is null ? 0 : 1, read.Complaints.Count);
        Assert.All(read.Complaints, complaint => Assert.Contains(warning, complaint));
    }

    [Theory]
    [InlineData("105", 105, null)]
    [InlineData("105y 12d", 105, 12)]
    [InlineData("105y 2m 12d", 105, null)]
    [InlineData("18m", 1, null)]
    [InlineData("INFANT", 0, null)]
    public void An_age_is_in_completed_years(string age, int years, int? days) =>
        Assert.Equal(new StatedAge(years, days), Extract.Read(Trees.With($"{Dead}|2 AGE {age}")).Deaths[0].StatedAge);

    [Theory]
    [InlineData("1 FAMC @F1@|2 PEDI adopted|1 FAMC @F2@", "Blaise Ternay")]
    [InlineData("1 ADOP|2 FAMC @F1@|1 FAMC @F1@|1 FAMC @F2@", "Blaise Ternay")]
    [InlineData("1 BIRT|2 FAMC @F2@|1 FAMC @F1@|1 FAMC @F2@", "Blaise Ternay")]
    [InlineData("1 FAMC @F3@|0 @F3@ FAM|1 HUSB @A@|1 CHIL @I1@|2 _FREL Step", null)]
    [InlineData("1 FAMC @F1@|1 FAMC @F2@", null)]
    public void Only_a_father_by_birth_is_given(string links, string? father) =>
        Assert.Equal(father, Extract.Read(Trees.With($"{Dead}|{links}|{TwoCouples}")).Deaths[0].FatherName);

    [Fact]
    public void The_spouse_is_the_one_married_last() =>
        Assert.Equal(
            "Abel Orsel",
            Extract.Read(Trees.With($"{Dead}|1 FAMS @F1@|1 FAMS @F2@|{TwoCouples}")).Deaths[0].SpouseName
        );

    [Theory]
    [InlineData("1 NAME Zélie /Quérel/|2 TYPE married|1 NAME Zélie /Brévanne/")]
    [InlineData("1 NAME /Brévanne/ Zélie")]
    [InlineData("1 NAME Zélie Brévanne|2 SURN Brévanne")]
    [InlineData("1 NAME|2 GIVN Zélie|2 SURN Brévanne")]
    [InlineData("1 NAME Zélie|2 CONT /Bré|2 CONC vanne/")]
    public void The_name_is_that_of_birth(string lines)
    {
        DeathRecord death = Extract.Read(Trees.With(lines + "|1 DEAT|2 DATE 1999")).Deaths[0];
        Assert.Equal(("Zélie", "Brévanne"), (death.GivenNames, death.Surname));
    }

    [Theory]
    [InlineData("1 BIRT|DATE 1893", "line 10 does not start")]
    [InlineData("1 BIRT|3 DATE 1893", "line 10 skips a level")]
    [InlineData("1 NOTE x|@I2@ INDI|1 BIRT|2 DATE 1893", "line 10 does not start")]
    [InlineData("1 NOTE She had|0 children and|12 cats|1 BIRT|2 DATE 1893", null)]
    public void A_broken_line_rejects_its_individual_unless_it_is_prose(string lines, string? reason)
    {
        Extract read = Extract.Read(Trees.With($"{Dead}|{lines}|0 @I3@ INDI|{Dead}"));
        Assert.Equal(reason is null ? ["1893", ""] : [""], read.Deaths.Select(death => death.BirthDate.ToString()));
        Assert.StartsWith(reason ?? "", read.Rows[0].Rejection ?? "");
    }

    [Fact]
    public void A_file_cut_anywhere_is_refused() =>
        Assert.All(Enumerable.Range(6, Trees.Sample.Length - 7), length =>
            Assert.NotEmpty(Extract.Refusal(Trees.Sample[..length]))
        );

    [Fact]
    public void Files_that_are_damaged_joined_or_past_a_limit_are_refused()
    {
        Assert.Contains("truncated", Extract.Refusal(Trees.Sample.Replace("0 TRLR", "")));
        Assert.Contains("damaged: line 6", Extract.Refusal(Trees.Sample.Replace("FORM ", "FORM\u00A0")));
        Assert.Contains("second GEDCOM", Extract.Refusal(Trees.Sample + Trees.Sample));
        Assert.Contains(
            "64 levels",
            Extract.Refusal(Trees.With(string.Join('|', Enumerable.Range(1, 65).Select(level => $"{level} _X"))))
        );
        Assert.Contains(
            "65,536",
            Extract.Refusal(
                Trees.With("1 NAME x" + string.Concat(Enumerable.Repeat("|2 CONC " + new string('x', 200), 400)))
            )
        );
        Assert.Contains(
            "1,048,576",
            Extract.Refusal(Trees.With(string.Join('|', Enumerable.Repeat("1 NAME " + new string('x', 2000), 600))))
        );
        Assert.Contains("not counts", Extract.Refusal(Trees.Sample, new ReadOptions { Kind = RecordKind.Counts }));
        Assert.Contains("not rates", Extract.Refusal(Trees.Sample, new ReadOptions { Kind = RecordKind.Rates }));
    }

    private static PersonRecord Zelie(PersonRecord record) =>
        record with
        {
            Line = 7,
            Id = "I1",
            Surname = "Brévanne",
            GivenNames = "Zélie Marthe",
            Sex = Sex.Female,
            BirthPlace = Born,
            FatherName = "Noël Brévanne",
            MotherName = "Anaïs Lœuillard",
        };
}
