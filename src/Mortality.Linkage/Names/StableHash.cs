namespace Mortality.Linkage.Names;

/// <summary>Hashes that are the same in every process, which <see cref="string.GetHashCode()"/> is not.</summary>
internal static class StableHash
{
    /// <summary>FNV-1a.</summary>
    public static uint Of(ReadOnlySpan<char> text)
    {
        uint hash = 2166136261;
        foreach (char c in text)
        {
            hash = (hash ^ c) * 16777619;
        }

        return hash;
    }

    /// <summary>For a <see cref="SpellingCache{T}"/>, in which zero marks an empty slot.</summary>
    /// <param name="before">The hash of the text that leads up to this part.</param>
    public static ulong Wide(ReadOnlySpan<char> text, ulong before = 0)
    {
        ulong hash = (before + (ulong)text.Length + 1) * 0xBF58476D1CE4E5B9;
        foreach (char c in text)
        {
            hash = (hash ^ c) * 0x9E3779B97F4A7C15;
            hash ^= hash >> 29;
        }

        return hash == 0 ? 1 : hash;
    }

    /// <summary>The same for a number.</summary>
    public static ulong Wide(int number, ulong before)
    {
        ulong hash = (before ^ (uint)number) * 0x9E3779B97F4A7C15;
        hash = (hash ^ (hash >> 29)) * 0xBF58476D1CE4E5B9;
        return (hash ^ (hash >> 32)) | 1;
    }

    /// <summary>The finaliser of SplitMix64, so that the top bits, which pick a bucket, depend on both keys.</summary>
    public static uint Combine(uint first, uint second)
    {
        ulong x = ((ulong)first << 32) | second;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return (uint)(x >> 32);
    }
}
