using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using static Mortality.Linkage.Tests.Records;

namespace Mortality.Linkage.Tests;

public class DeathMergerTests
{
    private static readonly DeathRecord Act = Records.Death with
    {
        DeathPlace = new Place(Code: "69383"),
        ActNumber = "000000937",
    };
    private static readonly DeathRecord Nameless = new() { BirthDate = On("1890-01-01"), DeathDate = On("1996-01-01") };

    [Fact]
    public void Folded_name_and_both_dates_make_one_case()
    {
        var death = Assert.Single(
            Merge(
                Act with
                {
                    FatherName = null,
                },
                Act with
                {
                    Id = "again",
                    GivenNames = "LEOCADIE",
                    MotherName = null,
                    ActNumber = "937",
                }
            )
        );

        Assert.Equal(["again", "death"], death.SourceIds);
        Assert.Equal(
            (Act.FatherName, Act.MotherName, false),
            (death.Record.FatherName, death.Record.MotherName, death.SourcesDisagree)
        );
    }

    [Fact]
    public void Another_field_that_differs_is_flagged() =>
        Assert.True(
            Assert
                .Single(
                    Merge(
                        Act with
                        {
                            BirthPlace = new Place(Code: "75050"),
                        },
                        Act with
                        {
                            BirthPlace = new Place(Code: "92050"),
                        }
                    )
                )
                .SourcesDisagree
        );

    [Fact]
    public void One_act_and_close_names_make_one_case_that_either_claim_finds()
    {
        var other = Act with { Surname = "Queneville", BirthDate = On("1889-05-14"), ActNumber = "937" };

        var death = Assert.Single(Merge(Act, other));

        Assert.True(death.SourcesDisagree);
        Assert.Equal(Merge(Act).Concat(Merge(other)).Select(alone => alone.CaseId).Order(), death.Keys);
    }

    [Fact]
    public void Records_that_only_look_alike_stay_apart()
    {
        Assert.Equal(2, Merge(Act, Act with { DeathDate = On("1996-02-04") }).Count);
        Assert.Equal(2, Merge(Act, Act with { Surname = "Ouimet" }).Count);
        Assert.Equal(
            2,
            Merge(Act with { ActNumber = "0" }, Act with { ActNumber = "0", BirthDate = On("1889-05-14") }).Count
        );
        var years = Act with { BirthDate = On("1888"), DeathDate = On("1996"), ActNumber = null };
        Assert.Equal(2, Merge(years, years with { Id = "other" }).Count);
    }

    [Fact]
    public void Records_without_names_merge_only_on_their_id()
    {
        var deaths = Merge(
            Nameless with
            {
                Id = "a",
            },
            Nameless with
            {
                Id = "b",
            },
            Nameless with
            {
                Id = "a",
            },
            Nameless,
            Nameless
        );

        Assert.Equal([1, 1, 1, 2], deaths.Select(death => death.Sources.Count).Order());
        Assert.Equal(4, deaths.Select(death => death.CaseId).Distinct().Count());
    }

    [Fact]
    public void The_order_of_the_records_plays_no_part()
    {
        DeathRecord[] records =
        [
            Act,
            Act with
            {
                Id = "b",
                Surname = "Queneville",
                BirthDate = On("1889-05-14"),
            },
            Act with
            {
                Id = "c",
                SpouseName = "Omer Séguin",
            },
        ];

        var (forward, backward) = (Assert.Single(Merge(records)), Assert.Single(Merge([.. records.Reverse()])));

        Assert.Equal((forward.CaseId, forward.Record), (backward.CaseId, backward.Record));
    }

    [Theory]
    [InlineData("29019", "29019", 1)]
    [InlineData("06088", "29019", 1)]
    [InlineData("29019", "06088", 1)]
    [InlineData("06088", null, 1)]
    [InlineData("06088", "06088", 2)]
    public void Namesakes_are_two_only_if_born_and_dead_in_different_places(string bornIn, string diedIn, int people)
    {
        DeathRecord first = Act with { BirthPlace = new Place(Code: "29019"), DeathPlace = new Place(Code: "29019") };
        List<Merging.Death> deaths = Merge(
            first,
            first with
            {
                Id = "other",
                BirthPlace = new Place(Code: bornIn),
                DeathPlace = new Place(Code: diedIn),
            }
        );

        Assert.Equal(people, deaths.Select(death => death.CaseId).Distinct().Count());
        Assert.Contains(Merge(first)[0].CaseId, deaths.Select(death => death.CaseId));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_namesake_who_comes_later_does_not_take_over_a_decided_case(int decided)
    {
        DeathRecord[] both =
        [
            .. ((string[])["29019", "06088"]).Select(code =>
                Act with
                {
                    Id = code,
                    BirthPlace = new Place(Code: code),
                    DeathPlace = new Place(Code: code),
                }
            ),
        ];
        string id = Merge(both[decided])[0].CaseId;
        Decision refusal = new()
        {
            Population = "test",
            CaseId = id,
            CaseKeys = [id],
            Kind = DecisionKind.Refute,
            By = "Ada",
            At = DateTime.UnixEpoch,
            Seen = [Namesakes.PlacesOf(both[decided])],
        };

        Assert.Equal(
            both[decided],
            DeathMerger.Merge("test", both, Options.Placeholders, [refusal]).Single(death => death.CaseId == id).Record
        );
    }

    [Fact]
    public void Two_called_NN_are_one_only_by_their_id_and_a_placeholder_contradicts_nothing()
    {
        DeathRecord unnamed = Act with { Surname = "N.N.", GivenNames = "inconnue" };
        Assert.Equal(
            2,
            Merge(unnamed, unnamed, unnamed with { Id = "other" }).Select(death => death.CaseId).Distinct().Count()
        );

        Merging.Death death = Assert.Single(Merge(Act with { Id = "a", FatherName = "père inconnu" }, Act));
        Assert.Equal((Act.FatherName, false), (death.Record.FatherName, death.SourcesDisagree));
    }

    [Theory]
    [InlineData("1878-05-14", "1888-05-14", true)]
    [InlineData("1978-05-14", "1978-05-14", true)]
    [InlineData("1998-05-14", "1888-05-14", true)]
    [InlineData("1888-05-15", "1888-05-15", false)]
    [InlineData("1888", "1888-05-14", false)]
    public void Of_two_birth_dates_the_later_possible_one_stands(string other, string stands, bool agesDisagree)
    {
        Merging.Death death = Assert.Single(Merge(Act, Act with { Id = "again", BirthDate = On(other) }));

        Assert.Equal((On(stands), agesDisagree), (death.Record.BirthDate, death.AgesDisagree));
    }

    private static List<Merging.Death> Merge(params DeathRecord[] records) =>
        DeathMerger.Merge("test", records, Options.Placeholders, []);
}
