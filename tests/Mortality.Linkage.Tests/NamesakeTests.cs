using Mortality.Domain;
using static Mortality.Linkage.Tests.Burials;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

public class NamesakeTests
{
    [Theory]
    [InlineData("Louis Pierre", Sex.Male)]
    [InlineData("Pierrette Louise", Sex.Female)]
    [InlineData("Pierre Louis", Sex.Female)]
    internal void A_younger_sibling_is_a_namesake_only_with_the_same_sex_and_names(string givenNames, Sex sex)
    {
        var elder = Birth with { GivenNames = "Pierre Louis", Sex = Sex.Male };
        var younger = elder with { Id = "younger", GivenNames = givenNames, Sex = sex, BirthDate = On("1890-09-02") };

        Assert.Equal(
            "birth",
            LinkOne(Death with { GivenNames = "Pierre Louis", Sex = Sex.Male }, elder, younger).LinkedId()
        );
    }

    [Fact]
    public void A_child_who_dies_is_not_given_to_a_baby_sister_of_her_name() =>
        Assert.Equal(
            "birth",
            LinkOne(
                    Death with
                    {
                        DeathDate = On("1900-07-02"),
                    },
                    Birth,
                    Birth with
                    {
                        Id = "younger",
                        BirthDate = On("1899-05-21"),
                    }
                )
                .LinkedId()
        );

    [Fact]
    public void An_elders_wedding_cancels_the_namesake_rule()
    {
        var younger = Herself with { Id = "younger", BirthDate = On("1812-01-20") };
        var death = Buried("Ursule", "Malbrec", Sex.Female, "1893-11-20", 92) with
        {
            BirthDate = Herself.BirthDate,
            FatherName = Herself.FatherName,
            MotherName = Herself.MotherName,
        };

        Assert.NotEqual("herself", Link(death, [Herself, younger]).LinkedId());
        var herself = Link(death, [Herself, younger], Wedding).Candidates[0];
        Assert.Equal("herself", herself.Birth.Id);
        Assert.InRange(herself.Probability, 0.9, 1);
    }
}
