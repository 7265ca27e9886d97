using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Linkage;
using Mortality.Linkage.Evidence;
using Mortality.Linkage.Merging;
using Mortality.Validation.Review;

namespace Mortality.Validation.Tests;

/// <summary>
/// Doubt never counts as proof. Each test draws dossiers whose records agree, and spoils one record of each.
/// </summary>
public class DoubtPropertyTests
{
    private const int Draws = 20_000;

    private static readonly Validator Validator = new(
        new Population
        {
            Name = "isle",
            ValidateFromAge = 100,
            FurtherEvidenceFromAge = 105,
        },
        new ValidationOptions()
    );

    [Fact]
    public void Blurring_a_date_never_helps() => AssertNeverHelps(1, Blur, leastHarmed: 0.05);

    [Fact]
    public void Blanking_a_field_never_helps() => AssertNeverHelps(2, Blank, leastHarmed: 0.02);

    [Fact]
    public void Adding_a_contradiction_never_helps() => AssertNeverHelps(3, Contradict, leastHarmed: 0.2);

    [Fact]
    public void Repeating_a_record_changes_nothing()
    {
        Random random = new(4);
        for (int draw = 0; draw < Draws; draw++)
        {
            Life life = Life.Draw(random);
            Life repeated =
                life.Sightings.Length > 0 && random.Next(2) == 0
                    ? life with
                    {
                        Sightings = [.. life.Sightings, life.Sightings[0]],
                    }
                    : life with
                    {
                        Deaths = [life.Deaths[0], life.Deaths[0] with { Id = "again" }],
                    };

            Assert.Equal(Outcome(life), Outcome(repeated));
        }
    }

    private static (Verdict, Flag, Grade, PartialDate, double) Outcome(Life life)
    {
        Case person = Validator.Validate(life.ToDossier());
        return (
            person.Verdict,
            person.Flags,
            person.Assessment.Grade,
            person.BirthDate,
            person.Assessment.OverstatementProbability
        );
    }

    /// <param name="leastHarmed">
    /// The share of cases that must lose something, which shows that the spoiling bites.
    /// </param>
    private static void AssertNeverHelps(int seed, Func<Life, Random, Life> spoil, double leastHarmed)
    {
        Random random = new(seed);
        int harmed = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            Life life = Life.Draw(random);
            Life spoilt = spoil(life, random);
            Case before = Validator.Validate(life.ToDossier());
            Case after = Validator.Validate(spoilt.ToDossier());

            bool gainedVerdict =
                after.Verdict is Verdict.Confirmed or Verdict.Corrected && after.Verdict != before.Verdict;
            bool gainedProof = after.Assessment.HasProof && !before.Assessment.HasProof;
            if (gainedVerdict || gainedProof || after.Assessment.Grade < before.Assessment.Grade)
            {
                Assert.Fail(
                    $"{before.Verdict} {before.Assessment.Grade} became {after.Verdict} "
                        + $"{after.Assessment.Grade}:\n{life}\n{spoilt}"
                );
            }

            if (after.Assessment.Grade > before.Assessment.Grade)
            {
                harmed++;
            }
        }

        Assert.InRange((double)harmed / Draws, leastHarmed, 1);
    }

    private static Life Blur(Life life, Random random)
    {
        PartialDate Wider(PartialDate date)
        {
            if (!date.IsKnown)
            {
                return date;
            }

            int reach = random.GetItems([30, 400, 4000], 1)[0];
            return random.Next(3) switch
            {
                0 => new PartialDate(
                    PartialDate.Of(date.Earliest.Year).Earliest,
                    PartialDate.Of(date.Latest.Year).Latest
                ),
                1 => new PartialDate(date.Earliest.AddDays(-random.Next(reach)), date.Latest),
                _ => new PartialDate(
                    date.Earliest.AddDays(-random.Next(reach)),
                    date.Latest.AddDays(random.Next(reach))
                ),
            };
        }

        return random.Next(6) switch
        {
            0 => life.WithDeath(death => death with { BirthDate = Wider(death.BirthDate) }),
            1 => life.WithDeath(death => death with { DeathDate = Wider(death.DeathDate) }),
            2 => life.WithBirth(birth => birth with { BirthDate = Wider(birth.BirthDate) }),
            3 => life.WithBirth(birth => birth with { BaptismDate = Wider(birth.BaptismDate) }),
            4 => life.WithSighting(seen => seen with { Date = Wider(seen.Date) }),
            _ => life.WithSighting(seen => seen with { BirthDate = Wider(seen.BirthDate) }),
        };
    }

    // The date of the act is never blanked. A birth record that has none is taken to have been written in time.
    private static Life Blank(Life life, Random random) =>
        random.Next(8) switch
        {
            0 => life.WithBirth(birth => birth with { BirthDate = default }),
            1 => life.WithBirth(birth => birth with { GivenNames = null }),
            2 => life.WithBirth(birth => birth with { BirthPlace = default }),
            3 => life.WithDeath(death => death with { Sex = Sex.Unknown, StatedAge = null }),
            4 => life.WithDeath(death => death with { ValidatedAtSource = false }),
            5 => life.WithSighting(seen => seen with { Date = default }),
            6 => life.WithSighting(seen => seen with { Age = null }),
            _ => life.WithSighting(seen => seen with { BirthDate = default }),
        };

    private static Life Contradict(Life life, Random random)
    {
        DeathRecord death = life.Deaths[0];
        DateOnly wrong = life.Born.AddYears(random.Next(4, 30) * (random.Next(2) == 0 ? 1 : -1));
        return random.Next(6) switch
        {
            0 => life with
            {
                Deaths =
                [
                    death,
                    death with
                    {
                        Id = "again",
                        BirthDate = PartialDate.Of(wrong),
                        StatedAge = null,
                        ValidatedAtSource = false,
                    },
                ],
            },
            1 => life with
            {
                Sightings =
                [
                    .. life.Sightings,
                    new()
                    {
                        Kind = "census",
                        Date = PartialDate.Of(wrong.AddYears(10)),
                        Age = 10,
                    },
                ],
            },
            2 => life with
            {
                Sightings =
                [
                    .. life.Sightings,
                    new()
                    {
                        Kind = "census",
                        Date = PartialDate.Of(life.Born.AddYears(130)),
                        Age = 130,
                    },
                ],
            },
            3 => life.WithBirth(birth =>
                birth with
                {
                    NotedDeathDate = PartialDate.Of(life.Born.AddYears(random.Next(60))),
                }
            ),
            4 => life.WithBirth(birth =>
                birth with
                {
                    RegistrationDate = PartialDate.Of(birth.BirthDate.Earliest.AddYears(-random.Next(1, 20))),
                }
            ),
            _ => life.WithDeath(record => record with { BurialDate = PartialDate.Of(life.Born.AddYears(50)) }),
        };
    }

    /// <summary>
    /// The records of one life, all true. Some are vague or late, and the ages lie on both sides of every limit.
    /// </summary>
    private sealed record Life(DateOnly Born, DeathRecord[] Deaths, BirthRecord Birth, EvidenceRecord[] Sightings)
    {
        public static Life Draw(Random random)
        {
            DateOnly born = new DateOnly(1870, 1, 1).AddDays(random.Next(7000));
            int years = random.GetItems([92, 99, 100, 104, 105, 110, 122], 1)[0];
            DateOnly died = born.AddYears(years).AddDays(random.Next(1, 364));
            PartialDate Written(DateOnly day) =>
                random.Next(8) switch
                {
                    0 => PartialDate.Of(day.Year),
                    1 => new PartialDate(day.AddYears(-2), day.AddYears(2)),
                    _ => PartialDate.Of(day),
                };

            DeathRecord death = new()
            {
                Id = "d",
                Surname = "Orvel",
                GivenNames = "Sidonie",
                Sex = Sex.Female,
                BirthPlace = new Place("Brizac"),
                BirthDate = random.Next(8) == 0 ? PartialDate.Of(born.Year) : PartialDate.Of(born),
                DeathDate = PartialDate.Of(died),
                ValidatedAtSource = random.Next(10) == 0,
            };

            // A late baptism agrees with the claim only beside a birth date that shows it to be late.
            PartialDate birthDate = Written(born);
            int delay = birthDate.IsWithinAYear ? random.GetItems([1, 2, 70, 1000, 9000], 1)[0] : 1;
            BirthRecord birth = new()
            {
                Id = "b",
                Surname = "Orvel",
                GivenNames = "Sidonie",
                Sex = Sex.Female,
                BirthPlace = new Place("Brizac"),
                BirthDate = birthDate,
                BaptismDate = random.Next(2) == 0 ? default : Written(born.AddDays(delay)),
            };
            EvidenceRecord Sighting(int age) =>
                random.Next(3) == 0
                    ? new()
                    {
                        Kind = "census",
                        Date = Written(born.AddYears(age).AddDays(40)),
                        BirthDate = Written(born),
                    }
                    : new()
                    {
                        Kind = "census",
                        Date = Written(born.AddYears(age).AddDays(40)),
                        Age = age,
                    };

            return new Life(
                born,
                [death],
                random.Next(4) == 0 ? null : birth,
                [.. random.GetItems([5, 19, 21, 40], random.Next(3)).Select(Sighting)]
            );
        }

        public Life WithDeath(Func<DeathRecord, DeathRecord> change) => this with { Deaths = [change(Deaths[0])] };

        public Life WithBirth(Func<BirthRecord, BirthRecord> change) =>
            Birth is null ? this : this with { Birth = change(Birth) };

        public Life WithSighting(Func<EvidenceRecord, EvidenceRecord> change) =>
            Sightings.Length == 0 ? this : this with { Sightings = [change(Sightings[0]), .. Sightings[1..]] };

        public Dossier ToDossier()
        {
            Link link = Birth is null
                ? Link.None
                : new Link(LinkStatus.Linked, [new Candidate(RecordRef.To(Birth), 0.99, [])], false);
            return new Dossier(RepeatedRecords.Combine(["c"], Deaths, Placeholders.None), link, Birth)
            {
                Evidence = Array.ConvertAll(Sightings, seen => new LinkedEvidence(seen, 1)),
            };
        }

        public override string ToString() =>
            string.Join(
                "; ",
                [
                    .. Deaths.Select(death =>
                        $"claim {death.BirthDate} died {death.DeathDate} validated {death.ValidatedAtSource}"
                    ),
                    $"birth {Birth?.BirthDate} baptism {Birth?.BaptismDate}",
                    .. Sightings.Select(seen => $"census {seen.Date} age {seen.Age} born {seen.BirthDate}"),
                ]
            );
    }
}
