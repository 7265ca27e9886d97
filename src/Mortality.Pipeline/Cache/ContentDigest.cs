using Mortality.Domain.Documents;
using Mortality.Domain.Packing;

namespace Mortality.Pipeline.Cache;

/// <summary>A hash of all that a record says, and of nothing about where it was read. Exact copies share it.</summary>
internal readonly record struct ContentDigest(ulong Value)
{
    public static ContentDigest Of(PersonRecord record) => OfPacked(new Packer().PutContent(record).Written);

    public static ContentDigest OfPacked(ReadOnlySpan<byte> content) => new(Signature.OfBytes(content).Value);
}
