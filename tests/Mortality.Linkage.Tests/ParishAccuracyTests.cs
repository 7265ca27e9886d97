using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Model;

namespace Mortality.Linkage.Tests;

public class ParishAccuracyTests
{
    [Theory]
    [InlineData("burzyn_exact", 0.995, 0.997)]
    [InlineData("burzyn", 0.99, 0.97)]
    [InlineData("burzyn_adults", 0.97, 0.88)]
    [InlineData("sondondo", 0.97, 0.88)]
    [InlineData("sondondo_no_parents", 0.90, 0.55)]
    public void Real_families_meet_their_targets(string name, double precision, double f1)
    {
        var registers = Registers.Reference(name, ".gz");

        var (links, _) = registers.Link();

        var scores = registers.Score(links);
        Assert.InRange(scores.Precision.Value, precision, 1);
        Assert.InRange(scores.F1.Value, f1, 1);

        // With exact dates, hardly a link falls in the band.
        if (name != "burzyn_exact")
        {
            AssertCalibrated(registers, links);
        }
    }

    [Theory]
    [InlineData("old-man-becomes-infant", null)]
    [InlineData("linked-to-own-son", null)]
    [InlineData("patronymic-father", null)]
    [InlineData("patronymic-sisters", null)]
    [InlineData("married-name", "HERSELF")]
    [InlineData("brothers-reordered", "ELDER")]
    [InlineData("sister-as-namesake", "BROTHER")]
    [InlineData("child-given-to-baby-sister", "B1")]
    [InlineData("parent-slip-in-one-act", "HERSELF")]
    [InlineData("age-only-search", "HERSELF")]
    public void Faults_met_on_real_families_are_linked_rightly(string folder, string birth)
    {
        Registers registers = new(
            Registers.Read<DeathRecord>($"faults/links/{folder}/deaths.csv", RecordKind.Deaths),
            Registers.Read<BirthRecord>($"faults/links/{folder}/births.csv", RecordKind.Births),
            []
        );

        Assert.Equal(birth, registers.Link().Links[0].LinkedId());
    }

    [Theory]
    [InlineData(1, 0.05)]
    [InlineData(2.5, 0.1)]
    public void Simulated_parishes_are_linked_and_their_age_errors_learned(double roughness, double tolerance)
    {
        var registers = Registers.Parishes(2500, seed: 21, roughness);
        var births = registers.Births.ToDictionary(
            birth => birth.SourceId,
            birth => birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate
        );
        (int True, int Stated)[] adults =
        [
            .. registers
                .Deaths.Where(death => registers.Truth[death.SourceId].BirthId is not null)
                .Select(death =>
                    (
                        True: Domain
                            .Dates.Age.Between(
                                births[registers.Truth[death.SourceId].BirthId].Earliest,
                                death.DeathDate.Earliest
                            )
                            .Years,
                        Stated: death.StatedAge.Value.Years
                    )
                )
                .Where(ages => ages.True >= 15),
        ];

        var (links, model) = registers.Link();

        var scores = registers.Score(links);
        Assert.InRange(scores.Precision.Value, 0.985, 1);
        Assert.InRange(scores.F1.Value, 0.97, 1);
        AssertCalibrated(registers, links);
        foreach (int years in (int[])[0, 2, 9])
        {
            double learned = adults.Average(ages =>
                Enumerable
                    .Range(ages.True - years, (2 * years) + 1)
                    .Sum(stated => AgeErrors.Chance(model.Rates, ages.True, stated))
            );
            Assert.Equal(
                adults.Average(ages => Math.Abs(ages.Stated - ages.True) <= years ? 1.0 : 0),
                learned,
                tolerance
            );
        }
    }

    [Fact]
    public void Coverage_is_learned_by_year_and_parish()
    {
        var model = Registers.Parishes(4000, seed: 22).Link().Model;
        Coverage coverage = new(model.Coverage, new Rarity(model.Frequencies));
        IdentityReader reader = new(Records.Options);
        double OfChild(string parish, int born) =>
            coverage
                .Of(
                    reader
                        .Read(
                            Records.Death with
                            {
                                BirthDate = default,
                                BirthPlace = default,
                                DeathPlace = new Domain.Places.Place(parish),
                                StatedAge = new StatedAge(1),
                                DeathDate = Records.On($"{born + 2}-01-01"),
                            }
                        )
                        .Straight
                )
                .IfBornIn(born);

        // The registers open in 1700, but those of Zavelrode only in 1760.
        Assert.InRange(OfChild("Zavelrode", 1735), 0, 0.5);
        Assert.InRange(OfChild("Zavelrode", 1835), 0.8, 1);
        Assert.InRange(OfChild("Moerzelaar", 1735), 0.8, 1);
        Assert.InRange(OfChild("Moerzelaar", 1665), 0, 0.3);
    }

    [Fact]
    public void Row_order_threads_and_saving_the_model_change_nothing()
    {
        var registers = Registers.Parishes(800, seed: 23);
        var reversed = registers with
        {
            Deaths = [.. registers.Deaths.Reverse()],
            Births = [.. registers.Births.Reverse()],
            Marriages = [.. registers.Marriages.Reverse()],
        };
        static IEnumerable<string> Described(IEnumerable<Link> links) =>
            links.Select(link =>
                string.Join(
                    ' ',
                    link.Candidates.Select(c => $"{c.Birth.Id} {c.Probability:F9} {string.Join(' ', c.Evidence)}")
                )
            );

        var (links, model) = registers.Link(threads: 1);

        Assert.Equal(Described(links), Described(reversed.Link(threads: 4).Links.Reverse()));
        Assert.Equal(Described(links), Described(reversed.Link(LinkageModel.FromJson(model.ToJson())).Links.Reverse()));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Blank_vague_and_absurd_fields_still_give_probabilities(int seed)
    {
        Random random = new(seed);
        PartialDate[] oddDates =
        [
            PartialDate.Of(4, 1, 1),
            PartialDate.Of(9999, 12, 31),
            Records.On("1800"),
            Records.On("1850-02"),
            new(new DateOnly(1700, 1, 1), new DateOnly(1900, 1, 1)),
        ];
        T Blanked<T>(T value) => random.Next(5) == 0 ? default : value;
        PartialDate Dated(PartialDate date) =>
            random.Next(15) == 0 ? oddDates[random.Next(oddDates.Length)] : Blanked(date);
        string Named(string name) => random.Next(10) == 0 ? name?.Split(' ')[^1] : Blanked(name);
        T Spoilt<T>(T record)
            where T : PersonRecord =>
            (T)(
                (PersonRecord)record with
                {
                    Surname = Blanked(record.Surname),
                    GivenNames = Named(record.GivenNames),
                    Sex = Blanked(record.Sex),
                    BirthDate = Dated(record.BirthDate),
                    BirthPlace = Blanked(record.BirthPlace),
                    FatherName = Named(record.FatherName),
                    MotherName = Named(record.MotherName),
                }
            );
        var clean = Registers.Parishes(500, seed);
        var registers = clean with
        {
            Deaths =
            [
                .. clean.Deaths.Select(death =>
                    Spoilt(death) with
                    {
                        DeathDate = Dated(death.DeathDate),
                        SpouseName = Named(death.SpouseName),
                        StatedAge = random.Next(30) == 0 ? new StatedAge(999) : Blanked(death.StatedAge),
                    }
                ),
            ],
            Births = [.. clean.Births.Select(birth => Spoilt(birth) with { BaptismDate = Dated(birth.BaptismDate) })],
            Marriages =
            [
                .. clean.Marriages.Select(wedding =>
                    Spoilt(wedding) with
                    {
                        Date = Dated(wedding.Date),
                        SpouseName = Named(wedding.SpouseName),
                    }
                ),
            ],
        };

        var (links, _) = registers.Link();

        Assert.All(links, link => Assert.InRange(link.Candidates.Sum(candidate => candidate.Probability), 0, 1.000001));
        Assert.All(links.SelectMany(link => link.Candidates).SelectMany(candidate => candidate.Evidence), evidence =>
            Assert.True(float.IsFinite(evidence.Weight))
        );
        Assert.InRange(registers.Score(links).Precision.Value, 0.85, 1);
    }

    // The wrong links among those given 0.9 to 0.99 are as many as they say, within three standard deviations.
    private static void AssertCalibrated(Registers registers, Link[] links)
    {
        var band = registers
            .Deaths.Zip(links)
            .Where(pair => pair.Second.Best?.Probability is >= 0.9 and < 0.99)
            .ToList();
        double expected = band.Sum(pair => 1 - pair.Second.Best.Probability);
        int wrong = band.Count(pair => registers.Truth[pair.First.SourceId].BirthId != pair.Second.Best.Birth.Id);
        Assert.Equal(expected, wrong, 1 + (3 * Math.Sqrt(expected)));
    }
}
