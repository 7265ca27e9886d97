using Mortality.Domain;
using Mortality.Domain.Documents;

namespace Mortality.Simulation.Parishes;

/// <summary>The baptisms, marriages and burials of a few neighbouring parishes, each in order of date.</summary>
internal sealed class ParishRegisters
{
    public const string Population = "parish";

    private const double BaptismUnrecorded = 0.03;
    private const double MarriageUnrecorded = 0.05;

    // A little under the true ratio, so that a few burials are left over to go unrecorded.
    private const double BurialsPerWedding = 4.45;
    private const double FewestWeddingsPerYear = 0.25;

    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public ParishRegisters(ParishOptions options, CancellationToken cancellation = default)
    {
        if (options.Problem is { } problem)
        {
            throw new ArgumentException(problem, nameof(options));
        }

        // The countries have the streams from 1 up.
        var random = SeededRandom.For(options.Seed, 0);

        // Ages have a stream of their own, so that their roughness changes nothing else.
        var ages = new AgeReporting(new SeededRandom(random.Next()), options.AgeRoughness);
        var clerk = new ParishClerk(random, ages);
        Generations generations = WithEnoughBurials(options.Deaths, random, cancellation);
        People = generations.People;

        List<BirthRecord> births = [];
        Dictionary<Villager, string?> birthIds = [];
        foreach (Villager child in People.OrderBy(person => person.Birth))
        {
            if (
                child.Parents?.Parish is { } parish
                && parish.HasBaptismsOf(child.Birth.Year)
                && !random.Chance(BaptismUnrecorded)
            )
            {
                BirthRecord baptism = clerk.Baptism(child, parish);
                births.Add(baptism);
                birthIds.Add(child, baptism.Id);
            }
        }

        List<EvidenceRecord> marriages = [];
        foreach (Marriage marriage in generations.Marriages.OrderBy(marriage => marriage.Date))
        {
            if (Parish.Years.Contains(marriage.Date.Year) && !random.Chance(MarriageUnrecorded))
            {
                (EvidenceRecord groom, EvidenceRecord bride) = clerk.Wedding(marriage);
                marriages.Add(groom);
                marriages.Add(bride);
            }
        }

        Births = births;
        Marriages = marriages;
        Burials =
        [
            .. People
                .Where(IsBuriedHere)
                .OrderBy(_ => random.Next())
                .Take(options.Deaths)
                .OrderBy(person => person.Death)
                .Select(person => new ParishBurial(clerk.Burial(person), person, birthIds.GetValueOrDefault(person))),
        ];
    }

    public IReadOnlyList<BirthRecord> Births { get; }

    /// <summary>Two rows for each wedding: the groom's, then the bride's.</summary>
    public IReadOnlyList<EvidenceRecord> Marriages { get; }

    public IReadOnlyList<ParishBurial> Burials { get; }

    /// <summary>Everyone as they truly were, whether or not an act names them.</summary>
    public IReadOnlyList<Villager> People { get; }

    private static bool IsBuriedHere(Villager person) =>
        !person.HasEmigrated && Parish.Years.Contains(person.Death.Year);

    private static Generations WithEnoughBurials(int burials, SeededRandom random, CancellationToken cancellation)
    {
        double weddingsPerYear = Math.Max(FewestWeddingsPerYear, burials / BurialsPerWedding / Parish.Years.Count);
        while (true)
        {
            Generations generations = new(random, weddingsPerYear, cancellation);
            if (generations.People.Count(IsBuriedHere) >= burials)
            {
                return generations;
            }

            weddingsPerYear *= 1.05;
        }
    }
}
