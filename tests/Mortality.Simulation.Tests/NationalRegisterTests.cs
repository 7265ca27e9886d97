using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Simulation.Lives;
using Mortality.Simulation.National;

namespace Mortality.Simulation.Tests;

public sealed class NationalRegisterTests : IDisposable
{
    private static readonly SimulationOptions Options = new()
    {
        AllAges = true,
        Deaths = 10_000,
        BirthsPerDeath = 1,
        Seed = 11,
    };

    private readonly TempFolder _out = new();

    [Fact]
    public void Deaths_come_at_every_age_and_the_oldest_follow_the_true_hazard()
    {
        var source = new NationalLives(new SeededRandom(5));
        Life[] lives =
        [
            .. Enumerable.Range(0, 200_000).Select(_ => source.DyingBetween(new(1970, 1, 1), new(2024, 12, 31))),
        ];

        Assert.InRange(Share(lives, life => AgeOf(life) == 0), 0.009, 0.011);
        Assert.InRange(Share(lives, life => AgeOf(life) >= 85), 0.32, 0.35);
        Assert.InRange(lives.Min(life => life.Birth.Year), 1855, 1869);
        Assert.DoesNotContain(lives, life => life.ClaimedBirth.Latest > life.Death);
        Assert.Equal(Enum.GetValues<DateError>(), lives.Select(life => life.Error).Distinct().Order());

        // Gompertz's survival from 90 to 95.
        int[] men = [.. lives.Where(life => life.Sex == Sex.Male).Select(AgeOf).Where(age => age >= 90)];
        Simulated.AssertCount(
            men.Length * Math.Exp(-0.22 / 0.08 * (Math.Exp(0.08 * 5) - 1)),
            men.Count(age => age >= 95)
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Most_of_the_dead_have_a_birth_and_a_dead_sibling_whatever_the_number_of_births(double birthsPerDeath)
    {
        List<SimulatedFamily> families =
        [
            .. new NationalRegisters(Options with { BirthsPerDeath = birthsPerDeath }).Families(),
        ];
        var people = families.People();

        Assert.Equal(Options.Deaths, people.Count);
        Assert.InRange(families.Sum(family => family.Births.Count) / birthsPerDeath / Options.Deaths, 0.99, 1.01);
        Assert.InRange(
            Share([.. people.Where(death => !death.Life.BornAbroad)], death => death.BirthId is not null),
            0.83,
            0.87
        );
        Assert.InRange(
            families.Where(family => family.Deaths.Count > 1).Sum(family => family.Deaths.Count),
            0.6 * Options.Deaths,
            Options.Deaths
        );
        Assert.All(families.Select(family => family.Household.Children), children =>
            Assert.DoesNotContain(
                children.Zip(children.Skip(1), (elder, younger) => younger.Birth.DayNumber - elder.Birth.DayNumber),
                days => days is > 0 and < 330
            )
        );
    }

    [Fact]
    public void The_files_hold_late_and_repeated_lines_and_agree_with_the_counts_and_the_truth()
    {
        SimulationSummary summary = Write(_out.Root, Options);
        var deaths = Simulated.Read<DeathRecord>(_out.PathOf("inbox/france/deaths"));
        var births = Simulated.Read<BirthRecord>(_out.PathOf("inbox/france/births"));
        var counts = Simulated.Read<DeathCount>(_out.PathOf("inbox/france/counts"));

        Assert.Equal(new SimulationSummary(deaths.Count, births.Count, counts.Count, 0), summary);
        Assert.InRange(deaths.Count - Options.Deaths, 10, 55);
        Assert.Equal(
            deaths.Select(death => death.SourceId).Distinct().Order(),
            Truth("france").Select(row => row[0]).Order()
        );

        int[] delays =
        [
            .. Enumerable
                .Range(1970, 55)
                .SelectMany(year =>
                    File.ReadLines(_out.PathOf($"inbox/france/deaths/deces-{year}.txt"))
                        .Select(line => year - int.Parse(line[154..158], CultureInfo.InvariantCulture))
                ),
        ];
        Assert.Equal(0, delays.Min());
        Assert.InRange(Share(delays, delay => delay > 0), 0.02, 0.04);

        var individuals = deaths
            .Where(death => death.BirthPlace.Code[0] != '9' || death.BirthPlace.Code[1] == '0')
            .DistinctBy(death => (death.Surname, death.GivenNames, death.BirthDate, death.DeathDate))
            .Select(death =>
                (
                    death.Sex,
                    Age: death.ClaimedLifespan.Value.Age.Years,
                    Cohort: death.BirthDate.Earliest.Year,
                    death.DeathDate.Earliest.Year
                )
            )
            .Where(cell => cell.Age is >= 90 and < 105);
        var counted = counts.SelectMany(count =>
            Enumerable.Repeat(
                (count.Sex, count.Age, Cohort: count.BirthYear.Value, Year: count.DeathYear.Value),
                (int)count.Deaths
            )
        );
        Assert.Equal(individuals.Order(), counted.Order());
    }

    [Fact]
    public void The_next_month_holds_new_people_whose_births_are_in_the_inbox()
    {
        Write(_out.Root, Options with { Deaths = 500, NextMonth = 2000 });
        var month = Simulated.Read<DeathRecord>(_out.PathOf("next"));
        var births = Simulated.Read<BirthRecord>(_out.PathOf("inbox/france/births")).ToDictionary(birth => birth.Id);
        string[][] truth = Truth("france-next");

        Assert.Equal(2000, month.Count);
        Assert.Equal(month.Select(death => death.SourceId), truth.Select(row => row[0]));
        Assert.Empty(truth.Select(row => row[0]).Intersect(Truth("france").Select(row => row[0])));
        Assert.InRange(Share(month, death => death.DeathDate.Earliest is { Year: 2025, Month: 1 }), 0.96, 0.995);
        Assert.Contains(month, death => death.DeathDate.Earliest.Year < 2023);
        Assert.InRange(
            Share(truth, row => births.TryGetValue(row[1], out var birth) && birth.BirthDate.ToString() == row[2]),
            0.78,
            0.88
        );
    }

    [Fact]
    public void The_same_seed_gives_the_same_bytes()
    {
        SimulationOptions options = Options with { Deaths = 3000, NextMonth = 100 };

        Assert.Equal(Written("one"), Written("two"));

        string[] Written(string name)
        {
            Write(_out.PathOf(name), options);
            return
            [
                .. Directory
                    .GetFiles(_out.PathOf(name), "*", SearchOption.AllDirectories)
                    .Order(StringComparer.Ordinal)
                    .Select(File.ReadAllText),
            ];
        }
    }

    [Fact]
    public void A_cancelled_write_leaves_no_file()
    {
        Assert.ThrowsAny<OperationCanceledException>(() =>
            SimulatedInbox.Write(_out.Root, Country.France, Options, new CancellationToken(canceled: true))
        );

        Assert.Empty(Directory.GetFiles(_out.Root, "*", SearchOption.AllDirectories));
    }

    public void Dispose() => _out.Dispose();

    private static int AgeOf(Life life) => Domain.Dates.Age.Between(life.Birth, life.Death).Years;

    private static double Share<T>(IReadOnlyCollection<T> items, Func<T, bool> holds) =>
        (double)items.Count(holds) / items.Count;

    private static SimulationSummary Write(string folder, SimulationOptions options) =>
        SimulatedInbox.Write(folder, Country.France, options, TestContext.Current.CancellationToken);

    private string[][] Truth(string name) =>
        [.. File.ReadLines(_out.PathOf($"truth/{name}.csv")).Skip(1).Select(row => row.Split(','))];
}
