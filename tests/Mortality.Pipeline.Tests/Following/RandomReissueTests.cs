using Mortality.Domain.Dates;
using Mortality.Domain.Review;

namespace Mortality.Pipeline.Tests.Following;

/// <summary>Nights on which the source respells, redates, renumbers, reorders, moves and drops its records.</summary>
public sealed class RandomReissueTests
{
    private const int People = 90;
    private const int Nights = 10;

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    public async Task No_decision_lands_on_another_person_and_none_is_published_against(int seed, bool onServer)
    {
        Random random = new(seed);
        using Study study = new(onServer);
        study.Desk.Put("isle/population.json", """{ "deathsFrom": "1970-01-01", "deathsTo": "2020-12-31" }""");
        Person[] people = Invent(random);
        Dictionary<int, (string Verdict, Person AsSeen)> decided = [];
        int held = 0;
        int couldHold = 0;
        for (int night = 0; night < Nights; night++)
        {
            Dictionary<string, Person> byId = Deliver(study, people, random);
            await study.RunAsync();
            Assert.Equal(byId.Keys.Order(), study.Cases.Keys.Order());
            foreach ((string id, Dictionary<string, string> row) in study.Cases)
            {
                bool isDecided = decided.TryGetValue(byId[id].Number, out (string Verdict, Person AsSeen) earlier);
                bool datesStand =
                    isDecided && (earlier.AsSeen.Born, earlier.AsSeen.Died) == (byId[id].Born, byId[id].Died);
                couldHold += datesStand ? 1 : 0;
                if (row["flags"].Contains("record_changed"))
                {
                    Assert.Equal(("pending", "false"), (row["verdict"], row["included"]));
                }
                else if (isDecided)
                {
                    Assert.True(
                        datesStand && earlier.Verdict == row["verdict"],
                        $"Night {night}: {byId[id]} is {row["verdict"]}, after {earlier}."
                    );
                    held++;
                }
                else
                {
                    Assert.True(
                        row["verdict"] is "unchecked" or "pending",
                        $"Night {night}: {byId[id]} is {row["verdict"]}."
                    );
                }
            }

            foreach (string id in byId.Keys.Where(id => !decided.ContainsKey(byId[id].Number)).Take(6))
            {
                (DecisionKind kind, string verdict) = random.GetItems(
                    [
                        (DecisionKind.Refute, "refuted"),
                        (DecisionKind.KeepClaim, "confirmed"),
                        (DecisionKind.CorrectDate, "corrected"),
                    ],
                    1
                )[0];
                study.Decide(id, kind, request => request with { BirthDate = PartialDate.Of(1896, 1, 1) });
                decided[byId[id].Number] = (verdict, byId[id]);
            }
        }

        // To make every case wait would be no answer.
        Assert.True(held > 0.9 * couldHold, $"{held} held, of {couldHold} whose dates stood.");
    }

    // A third have no name, and a third an act. Some are twins, and some died on one day.
    private static Person[] Invent(Random random)
    {
        string[] names = [.. Village.Names];
        List<Person> people = [];
        for (int number = 0; number < People; number++)
        {
            DateOnly born = number % 10 == 5 ? people[^1].Born : new DateOnly(1890, 1, 1).AddDays(random.Next(1400));
            DateOnly died = number % 10 == 8 ? people[^1].Died : new DateOnly(1988, 1, 1).AddDays(random.Next(1400));
            bool isNamed = number % 3 != 0;
            people.Add(
                new Person(
                    number,
                    isNamed ? names[number / 2 % 11] : "",
                    isNamed ? names[11 + (number % 7)] : "",
                    born,
                    died,
                    number % 3 == 1 ? $"24001,{number}" : ","
                )
            );
        }

        return [.. people];
    }

    private static Dictionary<string, Person> Deliver(Study study, Person[] people, Random random)
    {
        int[] ids = [.. Enumerable.Range(0, People)];
        if (random.Next(2) == 0)
        {
            random.Shuffle(ids);
        }

        Dictionary<string, Person> byId = people
            .Where(_ => random.Next(20) > 0)
            .OrderBy(_ => random.Next())
            .ToDictionary(person => $"{ids[person.Number]}", person => Miscopy(person, random));
        ILookup<int, string> files = byId.ToLookup(
            _ => random.Next(2),
            one =>
                $"{one.Key},{one.Value.Surname},{one.Value.GivenName},F,{one.Value.Born:O},{one.Value.Died:O},{one.Value.Act}\n"
        );
        study.Desk.Put("isle/deaths/a.csv", Study.Header + string.Concat(files[0]));
        study.Desk.Put("isle/deaths/b.csv", Study.Header + string.Concat(files[1]));
        return byId;
    }

    private static Person Miscopy(Person person, Random random)
    {
        if (person.Surname != "" && random.Next(3) == 0)
        {
            person =
                random.Next(2) == 0
                    ? person with
                    {
                        Surname = person.Surname + "s",
                    }
                    : person with
                    {
                        GivenName = person.GivenName[..^1] + "a",
                    };
        }

        if (random.Next(5) > 0)
        {
            return person;
        }

        return person.Number % 2 == 0
            ? person with
            {
                Died = person.Died.AddDays(random.Next(1, 4)),
            }
            : person with
            {
                Born = person.Born.AddYears(-random.Next(1, 3)),
            };
    }

    private sealed record Person(
        int Number,
        string Surname,
        string GivenName,
        DateOnly Born,
        DateOnly Died,
        string Act
    );
}
