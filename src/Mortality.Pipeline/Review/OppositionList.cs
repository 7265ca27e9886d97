using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;

namespace Mortality.Pipeline.Review;

/// <summary>The deaths that must not be shown by name. They are still linked, judged and counted.</summary>
internal sealed class OppositionList(IEnumerable<DeathRecord> lines)
{
    private readonly HashSet<(PartialDate, string?, string?)> _keys = [.. lines.Select(KeyOf)];

    public static T Nameless<T>(T person)
        where T : PersonRecord => (T)((person with { Surname = null, GivenNames = null, FatherName = null, MotherName = null }) switch
        {
            DeathRecord death => death with { SpouseName = null, NationalNumber = null, Id = person.SourceId },
            BirthRecord birth => birth with { SearchKey = null, Id = person.SourceId },
            EvidenceRecord document => document with { SpouseName = null },
            PersonRecord other => other,
        });

    public bool Holds(DeathRecord death) => _keys.Count > 0 && _keys.Contains(KeyOf(death));

    private static (PartialDate, string?, string?) KeyOf(DeathRecord death) => (death.DeathDate, death.DeathPlace.Code?.ToUpperInvariant(), DeathMerger.ActNumber(death));
}
