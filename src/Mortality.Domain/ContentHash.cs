using System.Security.Cryptography;
using System.Text;

namespace Mortality.Domain;

internal static class ContentHash
{
    // Setting up a hash costs more than hashing a record.
    [ThreadStatic]
    private static IncrementalHash? sha256;

    /// <summary>
    /// Sixteen hex digits that depend on the parts alone. Identifiers made here are stored in reviewers' decisions,
    /// so the recipe must never change.
    /// </summary>
    public static string Of(params ReadOnlySpan<string?> parts)
    {
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        sha256 ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        sha256.AppendData(Encoding.UTF8.GetBytes(string.Join('\u001F', parts)));
        sha256.GetHashAndReset(digest);
        return Convert.ToHexStringLower(digest[..8]);
    }
}
