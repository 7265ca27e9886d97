using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Linkage.Model;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

/// <summary>Burials that give an age and a spouse, among a few hundred other people.</summary>
public class BurialTests
{
    private static readonly Registers Others = Registers.Parishes(300, seed: 24);

    private static readonly BirthRecord Herself = Born(
        "herself",
        "Ursule",
        "Malbrec",
        Sex.Female,
        "1801-05-09",
        "Denis Malbrec",
        "Anne Tavichon"
    );
    private static readonly BirthRecord HerChild = Born(
        "child",
        "Simon",
        "Quervalle",
        Sex.Male,
        "1826-02-01",
        "Zéphirin Quervalle",
        "Ursule Malbrec"
    );
    private static readonly BirthRecord InLaw = Born(
        "in-law",
        "Ursule",
        "Quervalle",
        Sex.Female,
        "1801-08-14",
        "Louis Quervalle",
        "Jeanne Gimaubert"
    );
    private static readonly DeathRecord Widow = Buried("Ursule", "Quervalle", Sex.Female, "1893-11-20", 92) with
    {
        SpouseName = "Zéphirin Quervalle",
    };

    private static readonly EvidenceRecord Wedding = new()
    {
        Kind = "marriage",
        Date = On("1821-06-12"),
        GivenNames = "Ursule",
        Surname = "Malbrec",
        Sex = Sex.Female,
        SpouseName = "Zéphirin Quervalle",
        FatherName = Herself.FatherName,
        MotherName = Herself.MotherName,
    };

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

    [Theory]
    [InlineData("Abraham", "Danielsson", "Abraham", "Isaksson", "Isak Danielsson", null)]
    [InlineData("Abraham", "Isaksson", "Abraham", "Isaksson", "Isak Danielsson", "birth")]
    [InlineData("Abraham", "Matinpoika", "Abraham", "Antinpoika", "Antti Juhonpoika", null)]
    [InlineData("Abraham Pieters", "Ypma", "Abraham Douwes", "Ypma", "Douwe Pieters Ypma", null)]
    [InlineData("Abraham Matinpoika", "Ypma", "Abraham Juhonpoika", "Ypma", "Juho Ypma", null)]
    [InlineData("Abraham", "Masson", "Abraham", "Ypma", "Douwe Masson", "birth")]
    public void Another_patronymic_is_another_father(
        string givenNames,
        string surname,
        string bornAs,
        string bornSurname,
        string father,
        string birth
    ) =>
        Assert.Equal(
            birth,
            Link(
                    Buried(givenNames, surname, Sex.Male, "1820-04-01", 60),
                    [Born("birth", bornAs, bornSurname, Sex.Male, "1760-03-04", father, null)]
                )
                .LinkedId()
        );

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

    [Theory]
    [InlineData("Wiggersdr", "Wigger Veldkamper")]
    [InlineData("Wiggers", "Wigger Veldkamper")]
    [InlineData("Wiggersdochter", null)]
    [InlineData("Matintytär", "Matti Veldkamper")]
    public void A_patronymic_shows_the_family_and_not_the_child(string patronymic, string father)
    {
        var grietje = Born(
            "grietje",
            $"Grietje {patronymic}",
            "Veldkamper",
            Sex.Female,
            "1803-06-01",
            father,
            "Aaltje Brinkhof"
        );
        var cousin = Born(
            "cousin",
            "Grietje Douwesdr",
            "Veldkamper",
            Sex.Female,
            "1803-08-01",
            "Douwe Veldkamper",
            "Sijke Postma"
        );
        var death = Buried($"Grietje {patronymic}", "Veldkamper", Sex.Female, "1893-11-20", 90);

        Assert.Equal("grietje", Link(death, [grietje, cousin]).LinkedId());
        Assert.Null(
            Link(
                    death with
                    {
                        GivenNames = $"Femmetje {patronymic}",
                        MotherName = grietje.MotherName,
                    },
                    [grietje, cousin]
                )
                .LinkedId()
        );
    }

    [Fact]
    public void A_slip_in_a_parents_name_is_covered_by_the_siblings_acts()
    {
        var siblings = Enumerable
            .Range(0, 3)
            .Select(i =>
                Born(
                    $"s{i}",
                    "Pierre",
                    "Malbrec",
                    Sex.Male,
                    $"{1797 + (6 * i)}-02-10",
                    "Denis Malbrec",
                    "Conception Tavichon"
                )
            );
        var death = Buried("Ursule", "Malbrec", Sex.Female, "1893-11-20", 92) with
        {
            FatherName = "Denis Malbrec",
            MotherName = "Conception Tavichon",
        };

        Assert.Equal("herself", Link(death, [Herself, .. siblings]).LinkedId());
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

    [Theory]
    [InlineData("Bega", "Vega", "Anna", "Anna", Field.Surname, Level.SoundsAlike)]
    [InlineData("Van der Straeten", "Verstraeten", "Anna", "Anna", Field.Surname, Level.Similar)]
    [InlineData("Vega", "Vega", "Annamaria", "Anna Maria", Field.GivenNames, Level.Similar)]
    internal void Spellings_and_names_of_several_words_are_recognised(
        string died,
        string born,
        string usual,
        string baptismal,
        Field field,
        Level level
    )
    {
        var link = LinkOne(
            Death with
            {
                Surname = died,
                GivenNames = usual,
                FatherName = null,
            },
            Birth with
            {
                Surname = born,
                GivenNames = baptismal,
                FatherName = null,
            }
        );

        Assert.Equal(level, link.Best.Evidence.Single(evidence => evidence.Field == field).Level);
    }

    [Fact]
    public void A_place_with_two_names_is_one_place()
    {
        var link = LinkOne(
            Death with
            {
                BirthPlace = new Place("ANVERS"),
            },
            Birth with
            {
                BirthPlace = new Place("Antwerpen"),
            }
        );

        Assert.Equal(Level.Same, link.Best.Evidence.Single(evidence => evidence.Field == Field.BirthPlace).Level);
    }

    private static Link Link(DeathRecord death, BirthRecord[] births, params EvidenceRecord[] marriages) =>
        LinkAll([death, .. Others.Deaths], [.. births, .. Others.Births], marriages: marriages)[0];

    private static BirthRecord Born(
        string id,
        string givenNames,
        string surname,
        Sex sex,
        string date,
        string father,
        string mother
    ) =>
        new()
        {
            Id = id,
            GivenNames = givenNames,
            Surname = surname,
            Sex = sex,
            BirthDate = On(date),
            FatherName = father,
            MotherName = mother,
        };

    private static DeathRecord Buried(string givenNames, string surname, Sex sex, string date, int age) =>
        new()
        {
            Id = "death",
            GivenNames = givenNames,
            Surname = surname,
            Sex = sex,
            DeathDate = On(date),
            StatedAge = new StatedAge(age),
        };
}
