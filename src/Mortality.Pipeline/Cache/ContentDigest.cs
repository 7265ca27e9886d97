using Mortality.Domain.Packing;
using Mortality.Linkage.Merging;

namespace Mortality.Pipeline.Cache;

/// <summary>A hash of all that a record says, and of nothing about where it was read. Exact copies share it.</summary>
internal readonly record struct ContentDigest(ulong Value)
{
    /// <summary>Of a merged death: its record, and the other birth dates that its sources claim.</summary>
    public static ContentDigest Of(Death death)
    {
        Packer packer = new Packer().PutContent(death.Record);
        Array.ForEach(death.OtherClaims, date => packer.Put(date));
        return OfPacked(packer.Written);
    }

    public static ContentDigest OfPacked(ReadOnlySpan<byte> content) => new(Signature.OfBytes(content).Value);
}
