using Mortality.Domain.Dates;
using Mortality.Linkage.Model;
using Mortality.Simulation;

namespace Mortality.Linkage.Tests;

public class AccuracyTests
{
    [Theory]
    [InlineData("france", 0.996, 0.995, 0.97, 0.01)]
    [InlineData("quebec", 0.995, 0.98, 0.88, 0.03)]
    public void Reference_families_meet_their_targets(
        string name,
        double precision,
        double recall,
        double wrongYearRecall,
        double review
    )
    {
        var registers = Registers.Reference(name);

        var scores = registers.Score(registers.Link().Links);

        Assert.InRange(scores.Precision.Value, precision, 1);
        Assert.InRange(scores.Recall.Value, recall, 1);
        Assert.InRange(scores.WrongYearRecall.Value, wrongYearRecall, 1);
        Assert.InRange(scores.ElderSiblingLinked.Value, 0, 0.02);
        Assert.InRange(scores.Review.Value, 0, review);
    }

    [Theory]
    [InlineData("insee_pairs", 0.998)]
    [InlineData("febrl4", 0.99)]
    [InlineData("historical", 0.93)]
    public void Public_benchmarks_meet_their_targets(string name, double f1)
    {
        var registers = Registers.Reference(name);

        var scores = registers.Score(registers.Link().Links);

        Assert.InRange(scores.F1.Value, f1, 1);
        Assert.InRange(scores.Precision.Value, 0.99, 1);
    }

    [Theory]
    [InlineData("France")]
    [InlineData("Belgium")]
    [InlineData("Quebec")]
    public void Simulated_registers_are_linked_and_their_error_rates_found_without_labels(string country)
    {
        var registers = Registers.Simulated(Enum.Parse<Country>(country), 4000, seed: 11);
        double TrueShare(string error) =>
            registers
                .Truth.Values.Where(link => link.BirthId is not null)
                .Average(link => link.DateError == error ? 1.0 : 0);

        var (links, model) = registers.Link();
        var scores = registers.Score(links);

        Assert.InRange(scores.Precision.Value, 0.995, 1);
        Assert.InRange(scores.Recall.Value, 0.98, 1);
        Assert.InRange(scores.WrongYearRecall.Value, 0.88, 1);
        Assert.True(model.Training.Converged);
        Assert.Equal(
            registers.Truth.Values.Average(link => link.BirthId is null ? 0.0 : 1),
            model.Rates[Factor.Presence, Level.Registered],
            0.01
        );
        Assert.Equal(TrueShare("decade"), model.Rates[Factor.BirthDate, Level.Decade], 0.004);
        Assert.Equal(
            TrueShare("years"),
            model.Rates[Factor.BirthDate, Level.OneYear] + model.Rates[Factor.BirthDate, Level.WholeYears],
            0.004
        );
    }

    [Fact]
    public void Row_order_threads_and_saving_the_model_change_nothing()
    {
        var registers = Registers.Simulated(Country.Quebec, 1500, seed: 12);
        var shuffled = registers with { Deaths = [.. registers.Deaths], Births = [.. registers.Births] };
        new Random(1).Shuffle(shuffled.Deaths);
        new Random(2).Shuffle(shuffled.Births);
        static IEnumerable<string> Described(Registers source, Link[] links) =>
            source
                .Deaths.Zip(links, (death, link) =>
                    $"{death.SourceId} {link.Status} "
                    + $"{string.Join(' ', link.Candidates.Select(c => $"{c.Birth.Id} {c.Probability:F9} {string.Join(' ', c.Evidence)}"))}"
                )
                .Order();

        var (links, model) = registers.Link(threads: 1);

        Assert.Equal(Described(registers, links), Described(shuffled, shuffled.Link(threads: 4).Links));
        Assert.Equal(
            Described(registers, links),
            Described(shuffled, shuffled.Link(LinkageModel.FromJson(model.ToJson())).Links)
        );
    }

    [Fact]
    public void The_candidates_of_one_death_do_not_grow_with_a_crowd_of_namesakes()
    {
        var crowd = Enumerable
            .Range(0, 50_000)
            .Select(i =>
                Records.Birth with
                {
                    Id = $"{i}",
                    BirthDate = PartialDate.Of(new DateOnly(1870, 1, 1).AddDays(i % 12_000)),
                }
            )
            .ToList();
        var register = new Register(crowd, Records.Options, TestContext.Current.CancellationToken);
        Search.Found found = new();

        register.Finder.Wide(register.Reader.Read(Records.Death).Straight, found);

        Assert.Contains(found.Births, index => crowd[index].BirthDate == Records.Death.BirthDate);
        Assert.InRange(found.Births.Distinct().Count(), 1, 300);
    }
}
