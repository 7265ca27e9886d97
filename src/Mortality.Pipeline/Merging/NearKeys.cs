using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Names;

namespace Mortality.Pipeline.Merging;

/// <summary>
/// Short hashes of a record's name and of its two dates. Records that may repeat each other share two of the three.
/// </summary>
/// <param name="Number">Of its act number and place, or failing those of its id; zero for neither.</param>
internal readonly record struct NearKeys(uint Name, uint Birth, uint Death, uint Number)
{
    private const uint Exact = 1;

    public ulong? NameAndBirth => Name == 0 ? null : Pair(Name, Birth);

    public ulong? NameAndDeath => Name == 0 ? null : Pair(Name, Death);

    /// <summary>Null unless both are full dates, since whole cohorts share two years.</summary>
    public ulong? BothDates => Name != 0 && (Birth & Death & Exact) != 0 ? Pair(Birth, Death) : null;

    public static NearKeys Of(DeathRecord record)
    {
        // The surname without its spaces, and only the first given name, which is the least often left out.
        string firstName = Folding.Fold(record.GivenNames).Split(' ', 2)[0];
        uint name = StableHash.Combine(StableHash.Of(Folding.Compact(record.Surname)), StableHash.Of(firstName));
        return new NearKeys(
            record.HasName ? name | 1 : 0,
            Of(record.ClaimedBirthDate),
            Of(record.DeathDate),
            NumberOf(record)
        );
    }

    private static uint NumberOf(DeathRecord record)
    {
        if (DeathMerger.ActNumber(record) is { } act)
        {
            return StableHash.Combine(
                StableHash.Of(act),
                StableHash.Of(record.DeathPlace.Code ?? record.DeathPlace.Label ?? "")
            );
        }

        return record.Id is { } id ? StableHash.Of(id) : 0;
    }

    // The lowest bit says whether it is a full date.
    private static uint Of(PartialDate date)
    {
        uint hash = StableHash.Combine(date.IsKnown ? (uint)date.Earliest.DayNumber : 0, (uint)date.Width);
        return date.IsExact ? hash | Exact : hash & ~Exact;
    }

    // Mixed into the top bits, by which the keys are sorted first.
    private static ulong Pair(uint first, uint second) => ((ulong)StableHash.Combine(first, second) << 32) | second;
}
