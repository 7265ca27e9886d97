using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Linkage.Model;
using static Mortality.Linkage.Tests.Burials;

namespace Mortality.Linkage.Tests;

public class StatedAgeTests
{
    [Theory]
    [InlineData("1801-05-12", "herself")]
    [InlineData("1801-05-20", "herself")]
    [InlineData("1802-04-12", null)]
    [InlineData("1802-05-12", null)]
    public void A_baby_of_three_days_is_not_a_child_of_a_year(string died, string birth) =>
        Assert.Equal(
            birth,
            Link(
                    Buried("Ursule", "Malbrec", Sex.Female, died, 0) with
                    {
                        StatedAge = new StatedAge(0, 3),
                        FatherName = Herself.FatherName,
                        MotherName = Herself.MotherName,
                    },
                    [Herself]
                )
                .LinkedId()
        );

    [Fact]
    public void An_error_of_age_costs_more_the_larger_it_is()
    {
        int[] ages = [92, 90, 85, 75];
        double[] weights =
        [
            .. ages.Select(age =>
                Link(
                    Buried("Ursule", "Malbrec", Sex.Female, $"{1801 + age}-11-20", 92) with
                    {
                        FatherName = Herself.FatherName,
                        MotherName = Herself.MotherName,
                    },
                    [Herself]
                )
                    .Candidates[0]
                    .Evidence.Single(evidence => evidence.Field == Field.BirthDate)
                    .Weight
            ),
        ];

        Assert.Equal(weights.OrderDescending(), weights);
        Assert.Equal(
            LinkStatus.Unlinked,
            Link(Buried("Ursule", "Malbrec", Sex.Female, "1803-11-20", 92), [Herself]).Status
        );
    }

    [Fact]
    public void The_ages_that_someone_may_be_given_add_up_and_heap_on_round_numbers()
    {
        double Chance(int age, int stated) => AgeErrors.Chance(ErrorRates.Prior, age, stated);

        Assert.All([0, 1, 14, 15, 47, 90], age =>
            Assert.Equal(1, Enumerable.Range(0, 131).Sum(stated => Chance(age, stated)), 0.003)
        );
        Assert.True(Chance(47, 50) > 3 * Chance(47, 44));
        Assert.True(Chance(83, 91) > Chance(23, 31));
    }

    [Fact]
    public void A_death_with_only_an_age_is_found_in_a_large_family_despite_a_slip()
    {
        var kin = Enumerable
            .Range(0, 150)
            .Select(i => Born($"k{i}", "Pierre", "Malbrec", Sex.Male, $"{1740 + i}-03-01", null, null));

        Assert.Equal(
            "herself",
            Link(
                Buried("Ursulle", "Malbrec", Sex.Female, "1893-11-20", 95),
                [Herself with { GivenNames = "Urzule" }, .. kin]
            ).Best.Birth.Id
        );
        Assert.Equal(
            "herself",
            Link(
                Buried("Scolastigue", "Malbrec", Sex.Female, "1893-11-20", 95),
                [Herself with { GivenNames = "Scholastique" }, .. kin]
            ).Best.Birth.Id
        );
    }
}
