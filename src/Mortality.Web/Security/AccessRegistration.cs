using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Web.Api;

namespace Mortality.Web.Security;

internal static class AccessRegistration
{
    public const string Session = CookieAuthenticationDefaults.AuthenticationScheme;

    private const string Chooser = "ByRequest";

    public static void AddAccess(this IServiceCollection services, Exposure exposure, DirectoryInfo keys)
    {
        services
            .AddSingleton(exposure)
            .AddSingleton<Authenticator>()
            .AddSingleton<AccessRecorder>()
            .AddSingleton<UndeclaredProxies>();
        services.AddDataProtection().SetApplicationName("Mortality").PersistKeysToFileSystem(keys);
        services.AddAntiforgery(antiforgery => antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest);
        services
            .AddAuthentication(Chooser)
            .AddPolicyScheme(Chooser, null, chooser => chooser.ForwardDefaultSelector = SchemeFor)
            .AddScheme<AuthenticationSchemeOptions, LocalUserHandler>(LocalUserHandler.Name, null)
            .AddScheme<AuthenticationSchemeOptions, ScriptHandler>(ScriptHandler.Name, null)
            .AddCookie(Session, Configure);
        services
            .AddAuthorizationBuilder()
            .SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build())
            .AddPolicy(Access.Reviewer, policy => policy.RequireRole(Access.Reviewer));
    }

    private static string SchemeFor(HttpContext context)
    {
        if (!context.RequestServices.GetRequiredService<Authenticator>().NeedsSignIn)
        {
            return LocalUserHandler.Name;
        }

        if (ApiEndpoints.Serves(context.Request) && context.Request.Headers.Authorization.Count > 0)
        {
            return ScriptHandler.Name;
        }

        return Session;
    }

    private static void Configure(CookieAuthenticationOptions session)
    {
        session.Cookie.Name = "mortality-session";
        session.ExpireTimeSpan = TimeSpan.FromHours(8);
        session.Events.OnValidatePrincipal = check =>
        {
            if (!check.HttpContext.RequestServices.GetRequiredService<Authenticator>().IsCurrent(check.Principal))
            {
                check.RejectPrincipal();
            }

            return Task.CompletedTask;
        };
        session.Events.OnRedirectToLogin = redirect =>
            ApiEndpoints.Serves(redirect.Request)
                ? redirect.HttpContext.ChallengeAsync(ScriptHandler.Name)
                : SignInEndpoints.RedirectToSignIn(redirect.Request).ExecuteAsync(redirect.HttpContext);
        session.Events.OnRedirectToAccessDenied = redirect => redirect.HttpContext.ForbidAsync(ScriptHandler.Name);
    }
}
