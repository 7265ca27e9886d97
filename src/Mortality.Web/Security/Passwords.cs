using System.Security.Cryptography;
using Microsoft.AspNetCore.Identity;
using Mortality.Storage;

namespace Mortality.Web.Security;

internal static class Passwords
{
    public const int Shortest = 12;

    // The hasher takes a user, and makes no use of it.
    private static readonly object Anyone = new();
    private static readonly PasswordHasher<object> Hasher = new();
    private static readonly Lazy<string> DummyHash = new(() => Hash(NewStamp()));

    public static string Hash(string password) => Hasher.HashPassword(Anyone, password);

    /// <summary>Takes as long without an account as with one, so that the delay tells no names.</summary>
    public static bool Opens(Account? account, string password) =>
        Hasher.VerifyHashedPassword(Anyone, account?.PasswordHash ?? DummyHash.Value, password)
            != PasswordVerificationResult.Failed
        && account is not null;

    /// <summary>A session lasts only while its account keeps the stamp that it began with.</summary>
    public static string NewStamp() => RandomNumberGenerator.GetHexString(32);
}
