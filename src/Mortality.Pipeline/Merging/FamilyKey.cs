using System.IO.Hashing;
using System.Runtime.InteropServices;
using Mortality.Domain.Documents;

namespace Mortality.Pipeline.Merging;

/// <summary>Sorts deaths so that those of one surname come together, and among them those of one birthplace.</summary>
internal readonly record struct FamilyKey(uint Value)
{
    private const int PlaceBits = 12;

    public static FamilyKey Of(DeathRecord record)
    {
        uint surname = Hash(record.Surname);
        uint place = Hash(record.BirthPlace.Code ?? record.BirthPlace.Label);
        return new FamilyKey((surname << PlaceBits) | (place >> (32 - PlaceBits)));
    }

    private static uint Hash(string? text) => (uint)XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()));
}
