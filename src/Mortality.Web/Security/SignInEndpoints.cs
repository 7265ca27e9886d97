using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Mortality.Review;
using Mortality.Web.Desk.Frame;

namespace Mortality.Web.Security;

internal enum SignInFailure
{
    None,
    WrongPassword,
    Throttled,
    StaleForm,
}

internal sealed record SignInForm(string ReturnUrl, string Name = "", SignInFailure Failure = SignInFailure.None);

internal static class SignInEndpoints
{
    private const string Path = "/sign-in";

    public static void MapSignIn(this IEndpointRouteBuilder routes)
    {
        routes
            .MapGet(Path, (Authenticator authenticator, string? returnUrl) =>
                authenticator.NeedsSignIn ? Page(new SignInForm(Local(returnUrl))) : Results.Redirect("/")
            )
            .AllowAnonymous();
        routes.MapPost(Path, SignInAsync).AllowAnonymous();
        routes.MapPost("/sign-out", SignOutAsync);
    }

    public static string Address(string returnUrl) =>
        returnUrl == "/" ? Path : Path + QueryString.Create("returnUrl", returnUrl);

    /// <summary>Only a page that was asked for can be gone back to; a form that was posted cannot.</summary>
    public static IResult RedirectToSignIn(HttpRequest request) =>
        Results.Redirect(Address(HttpMethods.IsGet(request.Method) ? request.GetEncodedPathAndQuery() : "/"));

    private static string Local(string? url) =>
        url is ['/', ..] && url.All(c => c is > ' ' and <= '~') && RedirectHttpResult.IsLocalUrl(url) ? url : "/";

    private static IResult Page(SignInForm form, int status = StatusCodes.Status200OK) =>
        Html.Page<SignInPage, SignInForm>(form, status);

    private static async Task<IResult> SignInAsync(
        HttpContext context,
        Authenticator authenticator,
        AccessRecorder recorder,
        IAntiforgery antiforgery,
        string? returnUrl
    )
    {
        SignInForm form = new(Local(returnUrl));
        if (!await IsOwnFormAsync(context, antiforgery))
        {
            return Page(form with { Failure = SignInFailure.StaleForm }, StatusCodes.Status400BadRequest);
        }

        IFormCollection fields = await context.Request.ReadFormAsync(context.RequestAborted);
        form = form with { Name = fields["name"].ToString() };
        switch (await authenticator.TryAsync(context, form.Name, fields["password"].ToString()))
        {
            case { Account: { } account }:
                await context.SignInAsync(
                    AccessRegistration.Session,
                    Authenticator.Principal(account, AccessRegistration.Session)
                );
                recorder.Record(context, account.Name, AccessKind.SignedIn, "the desk");
                return Results.Redirect(form.ReturnUrl);
            case { IsThrottled: true }:
                return Page(form with { Failure = SignInFailure.Throttled }, StatusCodes.Status429TooManyRequests);
            default:
                return Page(form with { Failure = SignInFailure.WrongPassword });
        }
    }

    private static async Task<IResult> SignOutAsync(HttpContext context, IAntiforgery antiforgery)
    {
        if (!await IsOwnFormAsync(context, antiforgery))
        {
            return Results.Problem(
                "You are still signed in. Reload the page, and sign out again.",
                statusCode: StatusCodes.Status400BadRequest
            );
        }

        await context.SignOutAsync(AccessRegistration.Session);
        return Results.Redirect(Path);
    }

    private static async Task<bool> IsOwnFormAsync(HttpContext context, IAntiforgery antiforgery)
    {
        try
        {
            await antiforgery.ValidateRequestAsync(context);
            return context.Request.HasFormContentType;
        }
        catch (AntiforgeryValidationException)
        {
            return false;
        }
    }
}
