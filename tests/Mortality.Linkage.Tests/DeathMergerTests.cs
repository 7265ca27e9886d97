using Mortality.Domain.Documents;
using Mortality.Domain.Places;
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

    private static List<Merging.Death> Merge(params DeathRecord[] records) => DeathMerger.Merge("test", records);
}
