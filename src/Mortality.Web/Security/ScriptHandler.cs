using System.Net.Http.Headers;
using System.Text;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace Mortality.Web.Security;

/// <summary>HTTP Basic authentication, for scripts that call the API.</summary>
internal sealed class ScriptHandler(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    Authenticator authenticator
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string Name = "Basic";

    private bool _isThrottled;

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (Credentials() is not [var name, var password])
        {
            return AuthenticateResult.NoResult();
        }

        (Storage.Account? account, _isThrottled) = await authenticator.TryAsync(Context, name, password);
        return account is null
            ? AuthenticateResult.NoResult()
            : AuthenticateResult.Success(new AuthenticationTicket(Authenticator.Principal(account, Name), Name));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        if (_isThrottled)
        {
            return Problem(StatusCodes.Status429TooManyRequests, "Too many wrong passwords. Try again later.");
        }

        Response.Headers.WWWAuthenticate = "Basic realm=\"Mortality\", charset=\"UTF-8\"";
        return Problem(
            StatusCodes.Status401Unauthorized,
            "Give the name and password of an account, by HTTP Basic authentication."
        );
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        Problem(StatusCodes.Status403Forbidden, "Only a reviewer may do this.");

    private Task Problem(int status, string cause) => Results.Problem(cause, statusCode: status).ExecuteAsync(Context);

    private string[] Credentials()
    {
        if (
            !AuthenticationHeaderValue.TryParse(Request.Headers.Authorization, out AuthenticationHeaderValue? header)
            || !header.Scheme.Equals(Name, StringComparison.OrdinalIgnoreCase)
            || header.Parameter is not { } encoded
        )
        {
            return [];
        }

        byte[] bytes = new byte[encoded.Length];
        return Convert.TryFromBase64String(encoded, bytes, out int length)
            ? Encoding.UTF8.GetString(bytes, 0, length).Split(':', 2)
            : [];
    }
}
