using System.Runtime.InteropServices;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Cache;
using Mortality.Review;

namespace Mortality.Pipeline.Merging;

[Flags]
internal enum DeathTraits : short
{
    None = 0,
    HasName = 1,
    HasId = 2,
    NamesSpouse = 4,

    /// <summary>It can be merged with another record by its act.</summary>
    HasAct = 8,

    /// <summary>It is a line of an opposition file, and no death.</summary>
    IsOpposition = 16,

    /// <summary>An opposition file lists it, or its own row is marked.</summary>
    IsOpposed = 32,
}

/// <summary>
/// Enough of a death record to tell, without reading it again, which others it may be merged with and whether it is a
/// case.
/// </summary>
/// <param name="Claim">Its <see cref="DeathMerger.ClaimKey"/>.</param>
/// <param name="ClaimedAge">Negative where it is impossible.</param>
/// <param name="ClaimedBirthYear">That of the middle of the claimed dates; zero for none.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct MergeKeys(
    CaseKey Claim,
    ActKey Act,
    ContentDigest Content,
    FamilyKey Family,
    NearKeys Near,
    short ClaimedAge,
    short ClaimedBirthYear,
    DeathTraits Traits
)
{
    public static MergeKeys Of(string population, DeathRecord record, ContentDigest content)
    {
        DeathTraits traits = TraitsOf(record);
        if (DeathMerger.Act(record) is not null)
        {
            traits |= DeathTraits.HasAct;
        }

        CaseKey claim = CaseKey.Parse(DeathMerger.ClaimKey(population, record));
        return new MergeKeys(
            claim,
            ActKey.Of(record),
            content,
            FamilyKey.Of(record),
            NearKeys.Of(record),
            AgeOf(record),
            BirthYearOf(record),
            traits
        );
    }

    public static short AgeOf(DeathRecord record) => (short)(record.ClaimedLifespan?.Age.Years ?? -1);

    public static short BirthYearOf(DeathRecord record) =>
        (short)(record.ClaimedBirthDate is { IsKnown: true } born ? born.Middle.Year : 0);

    public static DeathTraits TraitsOf(DeathRecord record) =>
        (record.HasName ? DeathTraits.HasName : DeathTraits.None)
        | (record.Id is not null ? DeathTraits.HasId : DeathTraits.None)
        | (record.SpouseName is not null ? DeathTraits.NamesSpouse : DeathTraits.None)
        | (record.IsOpposed ? DeathTraits.IsOpposed : DeathTraits.None)
        | (record.IsOpposition ? DeathTraits.IsOpposition : DeathTraits.None);

    public bool Has(DeathTraits trait) => (Traits & trait) != 0;
}
