using System.Security.Claims;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Mortality.Storage;

namespace Mortality.Web.Security;

/// <param name="Account">Null when the attempt failed.</param>
internal readonly record struct SignInAttempt(Account? Account, bool IsThrottled = false);

/// <summary>Checks passwords and sessions against the accounts as they are now.</summary>
internal sealed partial class Authenticator(
    AccountStore accounts,
    Exposure exposure,
    TimeProvider time,
    ILogger<Authenticator> log
) : IDisposable
{
    private const string StampClaim = "stamp";

    private readonly SignInThrottle _throttle = new(time);

    // One attempt at a time: guesses sent together cannot slip past the count, nor take every core.
    private readonly SemaphoreSlim _turn = new(1);
    private volatile bool _hasHadAccounts;

    /// <summary>Once true it stays so: removing the last account must not open a running desk.</summary>
    public bool NeedsSignIn
    {
        get
        {
            if (!_hasHadAccounts && (exposure.IsShared || accounts.All().Count > 0))
            {
                _hasHadAccounts = true;
            }

            return _hasHadAccounts;
        }
    }

    public static ClaimsPrincipal Principal(Account account, string scheme) =>
        new(
            new ClaimsIdentity(
                [
                    new Claim(ClaimTypes.Name, account.Name),
                    new Claim(ClaimTypes.Role, account.Role.ToString()),
                    new Claim(StampClaim, account.Stamp),
                ],
                scheme
            )
        );

    public bool IsCurrent(ClaimsPrincipal? session) =>
        session?.Identity?.Name is { } name
        && accounts.Find(name) is { } account
        && session.HasClaim(StampClaim, account.Stamp);

    public async Task<SignInAttempt> TryAsync(HttpContext context, string name, string password)
    {
        string address = $"{context.Connection.RemoteIpAddress}";
        name = name.Trim();
        await _turn.WaitAsync(context.RequestAborted);
        try
        {
            if (!_throttle.Allows(name, address))
            {
                context.Response.Headers.RetryAfter = $"{SignInThrottle.Window.TotalSeconds}";
                return new SignInAttempt(null, IsThrottled: true);
            }

            Account? account = accounts.Find(name);
            if (Passwords.Opens(account, password))
            {
                return new SignInAttempt(account);
            }

            _throttle.Fail(name, address);
            SignInFailed(address);
            return new SignInAttempt(null);
        }
        finally
        {
            _turn.Release();
        }
    }

    public void Dispose() => _turn.Dispose();

    [LoggerMessage(Level = LogLevel.Warning, Message = "A sign-in from {Address} failed")]
    private partial void SignInFailed(string address);
}
