using Mortality.Domain;
using Mortality.Domain.Places;
using Mortality.Linkage.Model;
using static Mortality.Linkage.Tests.Burials;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

public class BurialNameTests
{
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
}
