using System.Runtime.InteropServices;
using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;
using Mortality.Pipeline.Review;

namespace Mortality.Pipeline.Work;

[Flags]
internal enum Traits : short
{
    None = 0,
    HasName = 1,
    HasId = 2,
    NamesSpouse = 4,

    /// <summary>It can be merged with another record by its act.</summary>
    HasAct = 8,

    /// <summary>It is a line of an opposition file, and no death.</summary>
    IsOpposition = 16,

    /// <summary>An opposition file lists it.</summary>
    IsOpposed = 32,
}

/// <summary>Enough of a death record to tell, without reading it again, which others it may be merged with and whether it is a case.</summary>
/// <param name="Claim">Its <see cref="DeathMerger.ClaimKey"/>.</param>
/// <param name="Act">Shared by all the records of one act, and by that act's line in an opposition file.</param>
/// <param name="Family">In this order, those of one surname come together, and among them those of one birthplace.</param>
/// <param name="ClaimedAge">Negative where it is impossible.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct DeathKey(
    ulong Claim,
    ulong Act,
    ulong Content,
    uint Family,
    short ClaimedAge,
    Traits Traits
)
{
    public static DeathKey Of(string population, DeathRecord record, ReadOnlySpan<byte> content) =>
        new(
            Convert.ToUInt64(DeathMerger.ClaimKey(population, record), 16),
            OppositionList.KeyOf(record),
            Digest.Of(content),
            FamilyOf(record),
            AgeOf(record),
            TraitsOf(record) | (DeathMerger.Act(record) is null ? Traits.None : Traits.HasAct)
        );

    public static uint FamilyOf(DeathRecord record) =>
        ((uint)Digest.Of(record.Surname) << 12)
        | ((uint)Digest.Of(record.BirthPlace.Code ?? record.BirthPlace.Label) >> 20);

    public static short AgeOf(DeathRecord record) => (short)(record.ClaimedLifespan?.Age.Years ?? -1);

    public static Traits TraitsOf(DeathRecord record) =>
        (record.HasName ? Traits.HasName : 0)
        | (record.Id is null ? 0 : Traits.HasId)
        | (record.SpouseName is null ? 0 : Traits.NamesSpouse)
        | (record.IsOpposition ? Traits.IsOpposition : 0);
}
