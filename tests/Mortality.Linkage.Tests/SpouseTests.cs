using Mortality.Domain;
using Mortality.Linkage.Model;
using static Mortality.Linkage.Tests.Burials;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

public class SpouseTests
{
    [Fact]
    public void A_widow_is_found_through_her_childs_baptism()
    {
        var link = Link(Widow, [Herself, InLaw, HerChild]);

        Assert.Equal("herself", link.LinkedId());
        Assert.Contains(link.Best.Evidence, evidence =>
            evidence is { Field: Field.Spouse, Level: Level.FromChildsBaptism }
        );
    }

    [Fact]
    public void A_widow_is_found_when_only_her_husbands_given_name_is_written() =>
        Assert.Equal("herself", Link(Widow with { SpouseName = "Zéphirin" }, [Herself, HerChild]).LinkedId());

    [Theory]
    [InlineData("veuve Quervalle", "Ursule", null)]
    [InlineData("Quervalle (veuve)", "Ursule", null)]
    [InlineData("Quervalle", "Ursule veuve", null)]
    [InlineData("veuve de Zéphirin Quervalle", "Ursule", null)]
    [InlineData("wed. van Zéphirin Quervalle", "Ursule", null)]
    [InlineData("Malbrec épouse Quervalle", "Ursule", null)]
    [InlineData("Malbrec", "Ursule veuve Quervalle", null)]
    [InlineData("Quervalle née Malbrec", "Ursule", null)]
    [InlineData("Quervalle", "Ursule", "Zéphirin Quervalle, laboureur")]
    [InlineData("Quervalle", "Ursule", "Zéphirin Quervalle laboureur")]
    [InlineData("Quervalle", "Ursule", "Quervalle Zéphirin")]
    public void A_married_name_is_known_however_it_is_written(string surname, string givenNames, string spouse)
    {
        var widow = Widow with { Surname = surname, GivenNames = givenNames, SpouseName = spouse };

        Assert.Equal("herself", Link(widow, [Herself, InLaw, HerChild]).LinkedId());
        Assert.Null(Link(widow, [InLaw]).LinkedId());
    }

    [Fact]
    public void A_wedding_that_names_other_parents_rules_a_birth_out()
    {
        var cousin = Herself with { Id = "cousin", FatherName = "Firmin Malbrec", MotherName = "Rose Cornuau" };

        Assert.Null(Link(Widow with { Surname = "Malbrec" }, [cousin], Wedding).LinkedId());
    }

    [Fact]
    public void A_child_who_marries_later_is_not_the_one_who_was_buried()
    {
        var child = Buried("Ursule", "Malbrec", Sex.Female, "1811-11-20", 10);

        Assert.Equal("herself", Link(child, [Herself]).LinkedId());
        Assert.Null(Link(child, [Herself], Wedding).LinkedId());
    }

    [Fact]
    public void A_wedding_gives_her_surname_and_tells_her_from_a_cousin()
    {
        var cousin = Herself with
        {
            Id = "cousin",
            BirthDate = On("1801-09-30"),
            FatherName = "Firmin Malbrec",
            MotherName = "Rose Cornuau",
        };

        Assert.Equal("herself", Link(Widow, [Herself, cousin, InLaw], Wedding).LinkedId());
        Assert.Equal(LinkStatus.Review, Link(Widow, [Herself, cousin, InLaw, HerChild]).Status);
    }

    [Fact]
    public void A_married_name_alone_does_not_pick_the_woman_who_was_born_with_it() =>
        Assert.Null(Link(Widow, [Herself, InLaw]).LinkedId());

    [Fact]
    public void Nobody_is_the_child_of_their_own_spouse()
    {
        var son = HerChild with { GivenNames = "Zéphirin" };
        var father = Buried("Zéphirin", "Quervalle", Sex.Male, "1890-11-20", 64);

        Assert.Equal("child", Link(father, [son]).LinkedId());
        Assert.Null(Link(father with { SpouseName = "Ursule Malbrec" }, [son]).LinkedId());
    }

    [Fact]
    public void Nobody_is_born_after_their_own_child()
    {
        var nephew = Born(
            "nephew",
            "Zéphirin",
            "Quervalle",
            Sex.Male,
            "1824-03-02",
            "Louis Quervalle",
            "Jeanne Gimaubert"
        );
        var father = Buried("Zéphirin", "Quervalle", Sex.Male, "1890-11-20", 80) with { SpouseName = "Ursule Malbrec" };

        Assert.Equal(LinkStatus.Unlinked, Link(father, [nephew, HerChild]).Status);
    }
}
