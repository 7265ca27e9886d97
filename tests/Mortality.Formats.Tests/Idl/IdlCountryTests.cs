using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;

namespace Mortality.Formats.Tests.Idl;

public class IdlCountryTests
{
    [Fact]
    public void A_row_gives_a_death_without_a_name()
    {
        var expected = new DeathRecord
        {
            Line = 2,
            Id = "X1",
            Sex = Sex.Female,
            BirthDate = PartialDate.Of(1893, 4, 24),
            BirthPlace = new Place(Code: "BE332", Country: "BEL"),
            DeathDate = PartialDate.Of(1999, 11, 2),
            DeathPlace = new Place(Code: "FRK26", Country: "FRA"),
            StatedAge = new StatedAge(106, 192),
            ValidatedAtSource = true,
        };
        var read = Extract.Read(Samples.Idl);
        Assert.Equal([expected], read.Deaths);
        Assert.Empty(read.Complaints);
    }

    [Theory]
    [InlineData("EXHAUSTIVE", true, 0)]
    [InlineData("Yes", true, 0)]
    [InlineData("SAMPLE OUT", false, 0)]
    [InlineData("", false, 0)]
    [InlineData("PENDING", false, 1)]
    public void Only_a_checked_age_is_validated_at_source(string status, bool validated, int warnings)
    {
        var read = Extract.Read(Samples.Idl.Replace("YES", status));
        Assert.Equal((validated, warnings), (read.Deaths[0].ValidatedAtSource, read.Complaints.Count));
    }

    [Fact]
    public void Columns_are_found_by_name_and_days_may_be_blank()
    {
        DeathRecord death = Extract
            .Read("IDL_ID,DEATH_YEAR,BIRTH_YEAR,BIRTH_DAY,AGEYEARS,DAYSSINCEBD\nU1,2001,1890,,110,300")
            .Deaths.Single();
        Assert.Equal(
            (PartialDate.Of(1890), PartialDate.Of(2001), new StatedAge(110, 300)),
            (death.BirthDate, death.DeathDate, death.StatedAge.Value)
        );
    }

    [Theory]
    [InlineData("38907", "38908", "AGEDAYS '38908' disagrees with the dates, which are 38907 days apart")]
    [InlineData("24;4;1893", "31;4;1893", "kept as 1893-04")]
    [InlineData("1893", "93", "no possible year")]
    public void A_doubtful_date_is_reported(string right, string wrong, string warning) =>
        Assert.Contains(warning, Extract.Read(Samples.Idl.Replace(right, wrong)).Rows[0].Warnings.Single());
}
