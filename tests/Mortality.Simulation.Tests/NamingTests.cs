using System.Globalization;
using Mortality.Domain;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.Tests;

public class NamingTests
{
    [Fact]
    public void Surnames_have_a_common_head_and_a_tail_that_grows_with_the_register()
    {
        string[] surnames = [.. Simulated.Families(Country.France).Select(family => family.Household.Father.Surname)];
        int inTenth = surnames[..(surnames.Length / 10)].Distinct().Count();

        Assert.InRange((double)surnames.Distinct().Count() / inTenth, 4, 9);
        Assert.InRange((double)surnames.CountBy(name => name).Max(name => name.Value) / surnames.Length, 0.002, 0.01);
    }

    [Fact]
    public void Two_families_of_one_village_share_a_surname_far_more_often_than_any_two()
    {
        var villagers = Simulated
            .Families(Country.France)
            .Select(family => family.Household)
            .Where(household => household.Home.IsVillage)
            .ToList();

        double anywhere = Pairs(villagers.CountBy(h => h.Father.Surname)) / Pairs(villagers.CountBy(_ => 0));
        double nearby =
            Pairs(villagers.CountBy(h => (h.Home.Code, h.Father.Surname))) / Pairs(villagers.CountBy(h => h.Home.Code));

        Assert.True(nearby > 20 * anywhere, $"{nearby} against {anywhere}");

        static double Pairs<T>(IEnumerable<KeyValuePair<T, int>> groups) =>
            groups.Sum(group => group.Value * (group.Value - 1.0));
    }

    [Fact]
    public void French_deaths_are_written_as_INSEE_writes_them()
    {
        var deaths = Simulated.Families(Country.France).People().ConvertAll(death => death.Record);

        Assert.All(deaths, death => Assert.Matches("^[A-Z' -]+$", death.Surname + death.GivenNames));
        Assert.Equal(30, deaths.Max(death => death.BirthPlace.Label?.Length));
        Assert.Contains(deaths, death => death.BirthPlace is { Label: "PARIS 14E  ARRONDISSEMENT", Code: "75114" });
        Assert.Contains(deaths, death => death.BirthPlace is { Code: "97209", Country: "MARTINIQUE" });
    }

    [Fact]
    public void Belgian_numbers_are_unique_with_a_valid_key_and_the_right_sex_and_date()
    {
        var numbered = Simulated
            .Families(Country.Belgium)
            .People()
            .Where(death => death.Record.NationalNumber is not null)
            .ToList();

        Assert.Equal(numbered.Count, numbered.DistinctBy(death => death.Record.NationalNumber).Count());
        Assert.All(numbered, death =>
        {
            string number = death.Record.NationalNumber;
            long digits = long.Parse(number, CultureInfo.InvariantCulture);
            Assert.Equal(11, number.Length);
            Assert.Equal(97, (digits / 100 % 97) + (digits % 100));
            Assert.Equal(death.Life.Sex == Sex.Male, digits / 100 % 2 == 1);
            Assert.True(
                death.Life.Error != DateError.Exact
                    || number[..6] == death.Life.Birth.ToString("yyMMdd", CultureInfo.InvariantCulture)
            );
        });
    }

    [Theory]
    [InlineData("Joannes", "Jan")]
    [InlineData("Pierre", "Pieter")]
    public void A_Belgian_born_in_Latin_or_French_may_die_in_Dutch(string atBirth, string atDeath) =>
        Assert.Contains(Simulated.Families(Country.Belgium), family =>
            family.Deaths.Any(death =>
                death.Record.GivenNames == atDeath
                && family.Births.Any(birth => birth.Id == death.BirthId && birth.GivenNames == atBirth)
            )
        );

    [Fact]
    public void Quebecers_are_baptised_Marie_or_Joseph_and_die_under_the_names_they_went_by()
    {
        var pairs = (
            from family in Simulated.Families(Country.Quebec)
            from death in family.Deaths
            from birth in family.Births
            where birth.Id == death.BirthId && birth.GivenNames is not null
            select (Birth: birth, Names: birth.GivenNames.Split(' '), Death: death.Record, family.Household.DitName)
        ).ToList();

        Assert.InRange(pairs.Average(pair => pair.Names[0] is "Marie" or "Joseph" ? 1 : 0), 0.85, 0.92);
        Assert.InRange(pairs.Average(pair => pair.Names[^1] == pair.Death.GivenNames ? 1 : 0), 0.6, 0.72);
        Assert.Contains(pairs, pair =>
            pair.Birth.Surname.EndsWith($" dite {pair.DitName}", StringComparison.Ordinal)
            && pair.Death.Surname == pair.DitName
        );
        Assert.Contains(pairs, pair =>
            pair.Death.Surname != pair.Birth.Surname && pair.Death.SpouseName?.Split(' ')[^1] == pair.Death.Surname
        );
        Assert.Contains(pairs, pair =>
            pair.Death.BirthPlace.Label?.StartsWith("St-", StringComparison.Ordinal) == true
            && pair.Birth.BirthPlace.Label == "Saint" + pair.Death.BirthPlace.Label[2..]
        );
    }

    [Fact]
    public void A_census_is_within_a_year_of_the_true_age()
    {
        var counted = Simulated.Families(Country.Quebec).Where(family => family.Evidence.Count > 0).ToList();

        Assert.NotEmpty(counted);
        Assert.All(counted, family =>
            Assert.All(family.Evidence, census =>
                Assert.Contains(family.Deaths, death =>
                    Math.Abs(
                        ((census.Date.Earliest.DayNumber - death.Life.Birth.DayNumber) / 365.25)
                            - 0.5
                            - census.Age.Value
                    ) < 1.51
                )
            )
        );
    }
}
