using CsCheck;
using Mortality.Domain.Dates;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.Tests;

public class SimulatedRegistersTests
{
    public static TheoryData<string> Countries => [.. Enum.GetNames<Country>()];

    [Fact]
    public void Any_options_give_the_deaths_asked_for_and_at_least_the_births()
    {
        Gen.Select(Gen.Enum<Country>(), Gen.Int[1, 60], Gen.Int, Gen.Double[1, 20])
            .Sample(
                (country, deaths, seed, ratio) =>
                {
                    var families = Simulated.Families(
                        country,
                        new SimulationOptions
                        {
                            Deaths = deaths,
                            Seed = seed,
                            BirthsPerDeath = ratio,
                        }
                    );

                    Assert.Equal(deaths, families.People().Count);
                    Assert.True(families.Sum(family => family.Births.Count) >= deaths * ratio);
                },
                seed: "0000000000a1",
                iter: 20,
                threads: 1
            );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2.5)]
    [InlineData(12)]
    public void Births_come_within_two_percent_of_the_ratio(double ratio)
    {
        var families = Simulated.Families(
            Country.Quebec,
            new SimulationOptions { Deaths = 2000, BirthsPerDeath = ratio }
        );

        Assert.InRange(families.Sum(family => family.Births.Count), 2000 * ratio, 2040 * ratio);
    }

    [Theory]
    [InlineData(0, 3)]
    [InlineData(10, 0.5)]
    [InlineData(10, double.NaN)]
    [InlineData(100_000_000, 1000)]
    public void Options_out_of_range_are_refused(int deaths, double ratio) =>
        Assert.Throws<ArgumentException>(() =>
            new SimulatedRegisters(Country.France, new SimulationOptions { Deaths = deaths, BirthsPerDeath = ratio })
        );

    [Fact]
    public void Another_seed_gives_other_people_and_another_ratio_the_same()
    {
        var options = new SimulationOptions { Deaths = 100 };

        Assert.Empty(Lives(options).Intersect(Lives(options with { Seed = 2 })));
        Assert.Equal(Lives(options), Lives(options with { BirthsPerDeath = 9 }));

        static HashSet<Life> Lives(SimulationOptions options) =>
            [.. Simulated.Families(Country.Belgium, options).People().Select(death => death.Life)];
    }

    [Theory]
    [MemberData(nameof(Countries))]
    public void Every_kind_of_date_error_occurs_and_is_what_its_label_says(string country)
    {
        var people = Simulated.Families(Enum.Parse<Country>(country)).People();

        Assert.Equal(Enum.GetValues<DateError>(), people.Select(death => death.Life.Error).Distinct().Order());
        Assert.All(people, death => Assert.True(Fits(death.Life.Error, death.Life.Birth, death.Record.BirthDate)));
    }

    [Theory]
    [MemberData(nameof(Countries))]
    public void The_true_birth_is_the_child_born_on_the_true_date(string country)
    {
        var families = Simulated.Families(Enum.Parse<Country>(country));
        var births = families.SelectMany(family => family.Births).ToDictionary(birth => birth.Id);
        var found = families.People().Where(death => death.BirthId is not null).ToList();

        Assert.InRange((double)found.Count / Simulated.Deaths, 0.9, 0.93);
        Assert.Equal(found.Count, found.DistinctBy(death => death.BirthId).Count());
        Assert.All(found, death =>
        {
            var birth = births[death.BirthId];
            Assert.True(
                birth.BirthDate.IsKnown
                    ? birth.BirthDate == PartialDate.Of(death.Life.Birth)
                    : birth.BaptismDate.Earliest.DayNumber - death.Life.Birth.DayNumber is >= 0 and <= 3
            );
            Assert.True(death.Life.Error != DateError.Days || birth.ActDate == death.Record.BirthDate);
        });
    }

    [Fact]
    public void An_elder_sibling_error_claims_the_date_of_a_dead_namesake()
    {
        var cases = (
            from family in Simulated.Families(Country.Quebec)
            from child in family.Household.Children
            where child.Life?.Error == DateError.ElderSibling
            select (child, family.Household.Children)
        ).ToList();

        Assert.NotEmpty(cases);
        Assert.All(cases, c =>
            Assert.Contains(c.Children, elder =>
                elder.DiedInInfancy
                && PartialDate.Of(elder.Birth) == c.child.Life.Value.ClaimedBirth
                && elder.Sex == c.child.Sex
                && elder.GivenNames.SequenceEqual(c.child.GivenNames)
            )
        );
    }

    [Fact]
    public void Siblings_are_twins_or_a_pregnancy_apart_and_share_names_only_after_a_death()
    {
        var families = Simulated.Families(Country.Belgium);
        List<(Child Elder, Child Younger)> pairs =
        [
            .. families
                .Select(family => family.Household.Children)
                .SelectMany(children =>
                    children.SelectMany((elder, i) => children.Skip(i + 1).Select(younger => (elder, younger)))
                ),
        ];
        var namesakes = pairs.Where(pair => pair.Elder.GivenNames.SequenceEqual(pair.Younger.GivenNames)).ToList();

        Assert.DoesNotContain(pairs, pair =>
            pair.Younger.Birth.DayNumber - pair.Elder.Birth.DayNumber is not (0 or >= 300)
        );
        Assert.Contains(pairs, pair => pair.Elder.Birth == pair.Younger.Birth);
        Assert.Contains(pairs, pair => pair.Elder.Life is not null && pair.Younger.Life is not null);
        Assert.Contains(namesakes, pair => pair.Younger.Life?.Error == DateError.Exact);
        Assert.All(namesakes, pair => Assert.True(pair.Elder.DiedInInfancy));
    }

    private static bool Fits(DateError error, DateOnly truth, PartialDate claim)
    {
        DateOnly claimed = claim.Earliest;
        int days = claimed.DayNumber - truth.DayNumber;
        int years = (claimed.Month, claimed.Day) == (truth.Month, truth.Day) ? claimed.Year - truth.Year : 0;
        return claim.IsExact == (error != DateError.Partial)
            && error switch
            {
                DateError.Exact => days == 0,
                DateError.Days => days is >= 1 and <= 3,
                DateError.Swap => days != 0
                    && (claimed.Year, claimed.Month, claimed.Day) == (truth.Year, truth.Day, truth.Month),
                DateError.Digit => claimed.Year == truth.Year
                    && $"{claimed:O}".Zip($"{truth:O}").Count(pair => pair.First != pair.Second) == 1,
                DateError.Years => Math.Abs(years) is >= 1 and <= 5,
                DateError.Decade => Math.Abs(years) == 10,
                DateError.Century => years == -100,
                DateError.ElderSibling => days < -300,
                _ => claim.Overlaps(PartialDate.Of(truth)),
            };
    }
}
