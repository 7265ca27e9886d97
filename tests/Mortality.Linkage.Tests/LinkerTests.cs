using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Linkage.Model;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

public class LinkerTests
{
    private static readonly Domain.Documents.BirthRecord YoungerNamesake = Birth with
    {
        Id = "younger",
        BirthDate = On("1890-09-02"),
    };

    [Theory]
    [InlineData("1888-05-14", "1888-05-14", "same")]
    [InlineData("1888-05-16", "1888-05-14", "few_days")]
    [InlineData("1888-11-05", "1888-05-11", "day_month_swapped")]
    [InlineData("1888-08-14", "1888-05-14", "one_digit")]
    [InlineData("1887-05-14", "1888-05-14", "one_year")]
    [InlineData("1885-05-14", "1888-05-14", "whole_years")]
    [InlineData("1878-05-14", "1888-05-14", "decade")]
    [InlineData("1888-05-14", "1988-05-14", "century")]
    [InlineData("1888", "1888-05-14", "same")]
    [InlineData("1888-05-14", "1888-05", "same")]
    public void The_true_birth_is_found_and_the_error_named(string claimed, string born, string level)
    {
        var link = LinkOne(Death with { BirthDate = On(claimed) }, Birth with { BirthDate = On(born) });

        Assert.Equal("birth", link.LinkedId());
        Assert.Equal(level, Wording.Of(link.Best.Evidence.Single(evidence => evidence.Field == Field.BirthDate).Level));
    }

    [Fact]
    public void Any_one_field_may_be_missing_on_either_side()
    {
        Link[] links =
        [
            LinkOne(Death with { Surname = null }, Birth),
            LinkOne(Death, Birth with { Surname = null }),
            LinkOne(Death with { GivenNames = null }, Birth),
            LinkOne(Death, Birth with { GivenNames = null }),
            LinkOne(Death with { BirthDate = default }, Birth),
            LinkOne(Death, Birth with { BirthDate = default }),
            LinkOne(Death with { BirthPlace = default }, Birth),
            LinkOne(Death, Birth with { BirthPlace = default }),
            LinkOne(Death with { Sex = Sex.Unknown, DeathDate = default }, Birth),
            LinkOne(Death, Birth with { FatherName = null, MotherName = null }),
        ];

        Assert.All(links, link => Assert.Equal("birth", link.LinkedId()));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_dead_elder_sisters_date_leads_to_the_younger(bool parentsNamed)
    {
        var link = LinkOne(parentsNamed ? Death : DeathWithoutParents, Birth, YoungerNamesake);

        Assert.Equal("younger", link.LinkedId());
        Assert.True(link.Best.ClaimsElderSiblingsDate);
        Assert.Equal("birth", link.Candidates[1].Birth.Id);
    }

    [Fact]
    public void Rare_names_show_a_namesake_even_where_no_parent_is_named()
    {
        var elder = Birth with { GivenNames = "Léocadie Ursule", FatherName = null, MotherName = null };

        var link = LinkOne(
            DeathWithoutParents with
            {
                GivenNames = elder.GivenNames,
            },
            elder,
            elder with
            {
                Id = "younger",
                BirthDate = YoungerNamesake.BirthDate,
            }
        );

        Assert.Equal("younger", link.Best.Birth.Id);
    }

    [Fact]
    public void A_gap_in_the_younger_sisters_record_does_not_favour_the_elder() =>
        Assert.Equal("younger", LinkOne(Death, Birth, YoungerNamesake with { MotherName = null }).Best.Birth.Id);

    [Fact]
    public void An_elder_whose_act_gives_no_name_does_not_take_the_younger_sisters_death() =>
        Assert.Equal("younger", LinkOne(Death, Birth with { GivenNames = null }, YoungerNamesake).Best.Birth.Id);

    [Fact]
    public void A_younger_child_whose_act_gives_no_name_is_no_namesake() =>
        Assert.Equal("birth", LinkOne(Death, Birth, YoungerNamesake with { GivenNames = null }).LinkedId());

    [Fact]
    public void A_namesake_in_another_family_changes_nothing() =>
        Assert.Equal(
            "birth",
            LinkOne(
                    DeathWithoutParents,
                    Birth,
                    YoungerNamesake with
                    {
                        FatherName = "Moïse Quenneville",
                        MotherName = "Céline Lalonde",
                    }
                )
                .LinkedId()
        );

    [Fact]
    public void The_elders_own_burial_goes_to_the_elder()
    {
        var links = LinkAll(
            [Death with { Id = "infant", DeathDate = On("1888-12-01") }, Death],
            [Birth, YoungerNamesake]
        );

        Assert.Equal(["birth", "younger"], links.Select(link => link.LinkedId()));
        Assert.DoesNotContain(links, link => link.IsContested);
    }

    [Fact]
    public void A_sister_is_not_linked_in_place_of_a_missing_birth() =>
        Assert.Equal(
            LinkStatus.Unlinked,
            LinkOne(Death, Birth with { GivenNames = "Florestine", BirthDate = On("1890-09-02") }).Status
        );

    [Fact]
    public void Twins_are_told_apart_by_their_given_names()
    {
        var links = LinkAll(
            [Death, Death with { Id = "other", GivenNames = "Florestine" }],
            [Birth, Birth with { Id = "twin", GivenNames = "Florestine" }]
        );

        Assert.Equal(["birth", "twin"], links.Select(link => link.LinkedId()));
    }

    [Fact]
    public void Two_deaths_that_claim_one_birth_are_both_shown()
    {
        var links = LinkAll([Death, Death with { Id = "rival", DeathDate = On("1971-07-07") }], [Birth]);

        Assert.All(links, link =>
            Assert.Equal((LinkStatus.Review, true, "birth"), (link.Status, link.IsContested, link.Best.Birth.Id))
        );
    }

    [Fact]
    public void The_civil_act_and_the_baptism_of_one_child_do_not_compete()
    {
        var baptism = Birth with
        {
            Id = "baptism",
            ExtractId = 2,
            GivenNames = "Marie Léocadie",
            BirthDate = default,
            BaptismDate = On("1888-05-15"),
        };

        Assert.Equal("birth", LinkOne(Death, Birth, baptism).LinkedId());
    }

    [Fact]
    public void A_record_without_names_is_never_linked() =>
        Assert.Equal(Link.None, LinkOne(Death with { Surname = null, GivenNames = null }, Birth));

    [Fact]
    public void A_packed_birth_comes_back_as_it_went_in()
    {
        var births = Enumerable
            .Range(0, 17_000)
            .Select(i =>
                Birth with
                {
                    Id = $"b{i}",
                    Line = i,
                    GivenNames = i % 3 == 0 ? null : $"Anne N{i}",
                    BaptismDate = On("1888-06"),
                }
            )
            .ToList();
        using TempFolder folder = new();
        using FileStream file = File.Create(folder.PathOf("register"));
        new Register(births, [], Options, keepRepeats: true, TestContext.Current.CancellationToken).Save(file);
        using Domain.Packing.MappedArrays saved = new(file);
        var register = new Register(saved, Options, TestContext.Current.CancellationToken);

        Assert.All([0, 1, 16_383, 16_384, 16_999], i =>
            Assert.Equal(
                Describe(register.Reader.Read(births[i])),
                Describe(
                    register.Births[i] with
                    {
                        Source = register.Births[i].Source with { Id = register.Births.IdOf(i) },
                    }
                )
            )
        );

        static string Describe(Identity p) =>
            $"{p.Source} {p.Surname.Whole} "
            + $"{string.Join<object>('+', [.. p.GivenNames, "f", .. p.Father.GivenNames, "m", .. p.Mother.GivenNames])} {p.Mother.Surname.Whole} {p.Sex} {p.Birthday} {p.ActDate} {p.Place.Name}";
    }

    [Fact]
    public void Empty_registers_give_no_links()
    {
        var noBirths = new Linker([Death], new Register([], Options, TestContext.Current.CancellationToken));
        var noDeaths = new Linker(
            Array.Empty<DeathRecord>(),
            new Register([Birth], Options, TestContext.Current.CancellationToken)
        );

        Assert.Equal([Link.None], noBirths.Link(noBirths.Learn()));
        Assert.Empty(noDeaths.Link(noDeaths.Learn()));
    }

    [Theory]
    [InlineData(1000, 5000, false)]
    [InlineData(1099, 4501, false)]
    [InlineData(1100, 5000, true)]
    [InlineData(1000, 4500, true)]
    public void A_model_is_outgrown_by_a_change_of_a_tenth(int deaths, int births, bool outgrown) =>
        Assert.Equal(
            outgrown,
            new LinkageModel(ErrorRates.Prior, null, new Training(1000, 5000, 1000, 3, true)).IsOutgrown(deaths, births)
        );
}
