using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Mortality.Pipeline.Work;

/// <summary>Quick 64-bit hashes that tell whether a cached result still holds. They name nothing that a user keeps.</summary>
internal static class Digest
{
    public static ulong Of(ReadOnlySpan<byte> bytes) => XxHash3.HashToUInt64(bytes);

    public static ulong Of(string? text) => text is null ? 0 : Of(MemoryMarshal.AsBytes(text.AsSpan()));

    /// <summary>The finaliser of SplitMix64, twice, so that neither the order nor a run of small numbers is lost.</summary>
    public static ulong With(this ulong digest, ulong value) => Mix(Mix(digest + 0x9E3779B97F4A7C15) ^ value);

    public static ulong With(this ulong digest, long value) => digest.With((ulong)value);

    public static ulong With(this ulong digest, bool value) => digest.With(value ? 1UL : 0UL);

    public static ulong With(this ulong digest, double value) => digest.With(BitConverter.DoubleToUInt64Bits(value));

    public static ulong With(this ulong digest, string? text) => digest.With(Of(text));

    public static string Hex(this ulong digest) => digest.ToString("x16", null);

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
