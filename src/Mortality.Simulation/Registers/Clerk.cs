using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Simulation.Families;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.Registers;

/// <summary>Writes a country's records, with its habits and its slips.</summary>
internal abstract class Clerk(SeededRandom random)
{
    protected const double NameSlips = 0.025;
    protected const double PlaceSlips = 0.015;

    protected SeededRandom Random { get; } = random;

    protected Misspeller Misspeller { get; } = new(random);

    protected IdSequence BirthIds { get; } = new('B', (uint)random.Next());

    protected IdSequence DeathIds { get; } = new('D', (uint)random.Next());

    public abstract BirthRecord Birth(Household household, Child child);

    public abstract DeathRecord Death(Deceased deceased);

    /// <summary>The same death sent in again, with the same names and dates but less around them.</summary>
    public virtual DeathRecord Repeat(DeathRecord death) =>
        death with
        {
            Id = DeathIds.Next(),
            SpouseName = null,
            BirthPlace = Random.Chance(0.3) ? death.BirthPlace with { Label = null, Code = null } : death.BirthPlace,
        };

    public virtual IEnumerable<EvidenceRecord> Evidence(Deceased deceased) => [];

    /// <summary>
    /// The day of the baptism or registration, which is the claimed date of those who mistake one for the other.
    /// </summary>
    protected PartialDate ActDate(Child child) =>
        child.Life is { Error: DateError.Days } life
            ? life.ClaimedBirth
            : PartialDate.Of(child.Birth.AddDays(Random.Chance(0.002) ? Random.Between(400, 4000) : Random.Rank(4, 2)));

    protected string ActNumber() => (1 + Random.Rank(3000, 20)).ToString(CultureInfo.InvariantCulture);

    /// <summary>A death record often has only some of the given names, or has them in another order.</summary>
    protected string Recalled(IEnumerable<string> givenNames)
    {
        string[] names = [.. givenNames];
        string[] recalled = Random.Below(100) switch
        {
            < 8 => names[..1],
            < 14 when names.Length > 1 => names[..^1],
            < 16 => names[^1..],
            < 20 => [names[^1], .. names[..^1]],
            _ => names,
        };
        return string.Join(' ', recalled);
    }

    protected DeathRecord SometimesSwapped(DeathRecord death) =>
        Random.Chance(0.002) && death.GivenNames is not null
            ? death with
            {
                Surname = death.GivenNames,
                GivenNames = death.Surname,
            }
            : death;
}
