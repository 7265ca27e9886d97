using System.Security.Cryptography;
using System.Text;

namespace Mortality.Domain;

internal static class ContentHash
{
    /// <summary>
    /// Sixteen hex digits that depend on the parts alone. Identifiers made here are stored in reviewers' decisions,
    /// so the recipe must never change.
    /// </summary>
    public static string Of(params ReadOnlySpan<string?> parts)
    {
        Span<byte> digest = stackalloc byte[SHA256.HashSizeInBytes];
        SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\u001F', parts)), digest);
        return Convert.ToHexStringLower(digest[..8]);
    }
}
