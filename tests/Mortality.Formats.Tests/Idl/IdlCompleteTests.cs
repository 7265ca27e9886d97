using CsCheck;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Tests.Hmd;
using static System.FormattableString;

namespace Mortality.Formats.Tests.Idl;

public class IdlCompleteTests
{
    private const string Header = "IDNUMBER;AGEYEARS;DAYSSINCEBD;BDATE;DDATE\n";

    [Theory]
    [InlineData(';')]
    [InlineData(',')]
    public void Dates_are_day_first_even_where_none_shows_it(char separator)
    {
        var expected = new DeathRecord
        {
            Line = 2,
            Id = "X1",
            Sex = Sex.Female,
            BirthDate = PartialDate.Of(1893, 4, 4),
            BirthPlace = new Place(Country: "BEL"),
            DeathDate = PartialDate.Of(1999, 11, 2),
            DeathPlace = new Place(Code: "CA-QC", Country: "CAN"),
            StatedAge = new StatedAge(106, 212),
            ValidatedAtSource = true,
        };
        var read = Extract.Read(
            Demography.IdlComplete.Replace(';', separator),
            new ReadOptions { DateOrder = DateOrder.MonthFirst }
        );
        Assert.Equal(expected, read.Deaths[0]);
        Assert.Empty(read.Complaints);
    }

    [Theory]
    [InlineData(Demography.IdlComplete)]
    [InlineData(
        "IDL_ID;AGEYEARS;DAYSSINCEBD;AGEDAYS;SEX;BIRTH_DAY;BIRTH_MONTH;BIRTH_YEAR;DEATH_DAY;DEATH_MONTH;DEATH_YEAR\nX2;110;300;40477;M;;;1890;;;2001"
    )]
    public void Bare_years_keep_the_stated_age_and_gain_no_day(string text)
    {
        DeathRecord death = Extract.Read(text).Deaths[^1];
        Age age = death.ClaimedLifespan.Value.Age;
        Assert.Equal(
            (PartialDate.Of(1890), PartialDate.Of(2001), 110, 300),
            (death.BirthDate, death.DeathDate, age.Years, age.Days)
        );
        Assert.Contains("does not fit the years", Extract.Read(text.Replace(";110;", ";115;")).Complaints.Single());
    }

    [Theory]
    [InlineData("105;10", "10/03/2001", 105, 9)]
    [InlineData("105;1", "01/03/2001", 105, 0)]
    [InlineData("105;0", "28/02/2001", 104, 365)]
    [InlineData("106;0", "28/02/2002", 105, 364)]
    [InlineData("108;10", "10/03/2004", 108, 10)]
    [InlineData("105;50", "10/03/2001", 105, 50)]
    public void A_birthday_of_29_February_is_moved_to_1_March(string stated, string died, int years, int days) =>
        Assert.Equal(
            new StatedAge(years, days),
            Extract.Read($"{Header}X;{stated};29/02/1896;{died}").Deaths[0].StatedAge
        );

    [Fact]
    public void Dates_read_back_as_written()
    {
        List<(DateOnly Born, DateOnly Died)> lives =
        [
            .. Gen.Select(Gen.Int[0, 15_000], Gen.Int[38_400, 44_000], (day, lived) =>
                    (new DateOnly(1870, 1, 1).AddDays(day), new DateOnly(1870, 1, 1).AddDays(day + lived))
                )
                .Values(500),
        ];
        var read = Extract.Read(
            Header
                + string.Concat(
                    lives.Select(life => Invariant($"X;.;.;{life.Born:dd/MM/yyyy};{life.Died:dd/MM/yyyy}\r\n"))
                )
        );
        Assert.Equal(lives, read.Deaths.Select(death => (death.BirthDate.Earliest, death.DeathDate.Latest)));
    }
}
