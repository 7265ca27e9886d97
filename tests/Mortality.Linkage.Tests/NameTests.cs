using CsCheck;
using Mortality.Domain;
using Mortality.Domain.Places;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

public class NameTests
{
    [Theory]
    [InlineData("THIBAULT", "TIBEAU")]
    [InlineData("GAUTHIER", "GOTIER")]
    [InlineData("RENAUD", "RENAULT")]
    [InlineData("MARCEAU", "MARSOT")]
    [InlineData("HENDRICKX", "HENDRIKS")]
    [InlineData("CLAES", "KLAAS")]
    [InlineData("DESMEDT", "DESMET")]
    [InlineData("VANDIJCK", "VANDYK")]
    [InlineData("PHILIPPE", "FILIPE")]
    [InlineData("TREMBLAY", "TRAMBLAI")]
    public void Spellings_of_one_sound_share_a_key(string a, string b) => Assert.Equal(SoundKey.Of(a), SoundKey.Of(b));

    [Theory]
    [InlineData("MARTIN", "MORTON")]
    [InlineData("GAGNON", "GAGNE")]
    [InlineData("CARON", "CHARON")]
    public void Other_names_do_not(string a, string b) => Assert.NotEqual(SoundKey.Of(a), SoundKey.Of(b));

    [Fact]
    public void The_bounded_distance_agrees_with_the_full_table()
    {
        var word = Gen.String[Gen.Char["ABC"], 0, 7];
        Gen.Select(word, word, Gen.Int[0, 3])
            .Sample(
                (a, b, slips) => EditDistance.IsWithin(a, b, slips) == (TableDistance(a, b) <= slips),
                seed: "0000000000b2",
                iter: 5000,
                threads: 1
            );
    }

    [Theory]
    [InlineData("Anne Lamy", "ANNE", "LAMY")]
    [InlineData("Marie-Louise De La Tour", "MARIE LOUISE", "DELATOUR")]
    [InlineData("Jean Baptiste Roy dit Lauzon", "JEAN BAPTISTE", "ROYLAUZON")]
    [InlineData("VAN DAMME Pieter Jan", "PIETER JAN", "VANDAMME")]
    [InlineData("Roy, Jean", "JEAN", "ROY")]
    [InlineData("Quenneville Anselme", "ANSELME", "QUENNEVILLE")]
    [InlineData("Anselme", "ANSELME", null)]
    [InlineData("? Zirel", "", "ZIREL")]
    public void A_parents_name_is_split_however_it_is_written(string written, string givenNames, string surname)
    {
        var vocabulary = new Vocabulary(NameEquivalents.None, Spellings.None);

        var parent = new ParentNames(vocabulary).Split(written, vocabulary.SurnameOf("Quenneville"));

        Assert.Equal(
            (givenNames, surname),
            (string.Join(' ', parent.GivenNames.Select(name => name.Text)), parent.Surname?.Whole.Text)
        );
    }

    [Theory]
    [InlineData("Lebœuf", "LEBOEUF", "same")]
    [InlineData("Van den Berghe", "VANDENBERGHE", "same")]
    [InlineData("Saint-Cyr", "St Cyr", "same")]
    [InlineData("de la Villemure", "Villemure", "part")]
    [InlineData("Hunault dit Deschamps", "Deschamps", "part")]
    [InlineData("Martin-Lavigne", "Lavigne", "part")]
    [InlineData("Thibault", "Tibeau", "sounds_alike")]
    [InlineData("Quenneville", "Quennevlile", "one_slip")]
    public void Forms_of_a_surname_agree(string born, string died, string level) =>
        AssertAgrees(
            Field.Surname,
            level,
            LinkOne(DeathWithoutParents with { Surname = died }, Birth with { Surname = born, FatherName = null })
        );

    [Theory]
    [InlineData("Marie Anne Léocadie", "Léocadie", "last_names")]
    [InlineData("Léocadie Anne Marie", "LEOCADIE", "first_names")]
    [InlineData("Anne Léocadie", "Léocadie Anne", "reordered")]
    [InlineData("Léocadie", "Léocadie Anne", "more_names")]
    [InlineData("Anne-Léocadie", "ANNE LEOCADIE", "same")]
    [InlineData("Ludovica Margaretha", "Louise Marguerite", "same")]
    [InlineData("Katrien", "Catherine", "same")]
    [InlineData("Elizabeth Mary", "Élisabeth Marie", "same")]
    public void Forms_of_given_names_agree(string born, string died, string level) =>
        AssertAgrees(
            Field.GivenNames,
            level,
            LinkOne(DeathWithoutParents with { GivenNames = died }, Birth with { GivenNames = born })
        );

    [Theory]
    [InlineData("Saint-Polycarpe", "ST POLYCARPE", "same")]
    [InlineData("Le Mans", "MANS (LE)", "same")]
    [InlineData("Saint-Remy-en-Bouzemont-Saint-Genest-et-Isson", "SAINT-REMY-EN-BOUZEMONT-SAINT-", "same")]
    [InlineData("Paris 14e Arrondissement", "PARIS QUATORZIEME ARRONDISSEME", "same")]
    [InlineData("Paris XIVe", "PARIS 14EME", "same")]
    [InlineData("Lyon 3e", "LYON", "same")]
    [InlineData("Bellerive-sur-Allier", "BELLERIVE", "shortened")]
    [InlineData("Sainte-Anne-de-Bellevue", "Bellevue", "part")]
    public void Forms_of_a_place_agree(string born, string died, string level) =>
        AssertAgrees(
            Field.BirthPlace,
            level,
            LinkOne(Death with { BirthPlace = new Place(died) }, Birth with { BirthPlace = new Place(born) })
        );

    [Fact]
    public void Another_arrondissement_weighs_less_than_the_same()
    {
        var birth = Birth with { BirthPlace = new Place("Paris 14e") };
        var same = Evidence(LinkOne(Death with { BirthPlace = new Place("PARIS 14") }, birth), Field.BirthPlace);
        var other = Evidence(LinkOne(Death with { BirthPlace = new Place("PARIS 5") }, birth), Field.BirthPlace);

        Assert.Equal(Level.OtherDistrict, other.Level);
        Assert.True(other.Weight < same.Weight - 5);
    }

    [Theory]
    [InlineData("49901", "49902")]
    [InlineData("2A901", "2A902")]
    public void The_list_of_commune_changes_joins_an_old_commune_to_its_successor(string oldCode, string newCode)
    {
        var options = Options with
        {
            CommuneChanges = new CommuneChanges([new CommuneChange(oldCode, "Vieux-Bourg", newCode, "Val-du-Layon")]),
        };
        var birth = Birth with { BirthPlace = new Place("Vieux-Bourg") };
        var death = Death with { BirthPlace = new Place("VAL-DU-LAYON", newCode) };

        Assert.Equal(Level.Different, Evidence(LinkOne(death, birth), Field.BirthPlace).Level);
        AssertAgrees(Field.BirthPlace, "former_commune", LinkAll([death], [birth], options)[0]);
    }

    [Fact]
    public void A_married_name_is_seen_through_by_the_father() =>
        Assert.Equal("birth", LinkOne(Death with { Surname = "Larivière" }, Birth).LinkedId());

    [Fact]
    public void Surname_and_given_name_may_be_swapped()
    {
        var link = LinkOne(DeathWithoutParents with { Surname = "Léocadie", GivenNames = "Quenneville" }, Birth);

        Assert.Equal("birth", link.LinkedId());
        Assert.Equal(Level.Swapped, Evidence(link, Field.NameOrder).Level);
    }

    private static FieldEvidence Evidence(Link link, Field field) =>
        link.Candidates[0].Evidence.Single(evidence => evidence.Field == field);

    private static void AssertAgrees(Field field, string level, Link link)
    {
        Assert.Equal("birth", link.LinkedId());
        Assert.Equal(level, Wording.Of(Evidence(link, field).Level));
        Assert.True(Evidence(link, field).Weight > 0, $"{Evidence(link, field)}");
    }

    // The optimal string alignment distance, as textbooks give it.
    private static int TableDistance(string a, string b)
    {
        var d = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                d[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(d[i - 1, j], d[i, j - 1]) + 1,
                            d[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    d[i, j] = Math.Min(d[i, j], d[i - 2, j - 2] + 1);
                }
            }
        }

        return d[a.Length, b.Length];
    }
}
