using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Review;

/// <summary>The deaths that must not be shown by name. They are still linked, judged and counted.</summary>
internal sealed class OppositionList(IEnumerable<DeathRecord> lines)
{
    private readonly HashSet<ulong> _keys = [.. lines.Select(KeyOf)];

    /// <summary>Changes with the list, and not with the order of its lines.</summary>
    public ulong Signature => _keys.Aggregate(0UL, (sum, key) => sum + key);

    public static T Nameless<T>(T person)
        where T : PersonRecord =>
        (T)(
            (person with { Surname = null, GivenNames = null, FatherName = null, MotherName = null }) switch
            {
                DeathRecord death => death with { SpouseName = null, NationalNumber = null, Id = person.SourceId },
                BirthRecord birth => birth with { SearchKey = null, Id = person.SourceId },
                EvidenceRecord document => document with { SpouseName = null },
                PersonRecord other => other,
            }
        );

    public static ulong KeyOf(DeathRecord death) =>
        Digest
            .Of(death.DeathPlace.Code?.ToUpperInvariant())
            .With(DeathMerger.ActNumber(death))
            .With(death.DeathDate.IsKnown ? death.DeathDate.Earliest.DayNumber : -1)
            .With(death.DeathDate.Width);

    public bool Holds(DeathRecord death) => _keys.Count > 0 && Holds(KeyOf(death));

    public bool Holds(ulong key) => _keys.Contains(key);
}
