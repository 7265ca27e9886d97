using System.Text;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Mortality.Storage.PostgreSql;

/// <summary>
/// PostgreSQL's text cannot hold a zero, which a damaged file may. It is stored as the noncharacter U+FFFF followed by
/// 0, and U+FFFF itself with a 1. Half a surrogate pair becomes U+FFFD, as it does in SQLite.
/// </summary>
internal sealed class TextConverter() : ValueConverter<string, string>(text => Escape(text), stored => Unescape(stored))
{
    private const string Mark = "\uFFFF";

    public static string Escape(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange('\u0001', '\uD7FF')
            ? text
            : Encoding
                .UTF8.GetString(Encoding.UTF8.GetBytes(text))
                .Replace(Mark, Mark + "1", StringComparison.Ordinal)
                .Replace("\0", Mark + "0", StringComparison.Ordinal);

    public static string Unescape(string stored) =>
        stored.Replace(Mark + "0", "\0", StringComparison.Ordinal).Replace(Mark + "1", Mark, StringComparison.Ordinal);
}
