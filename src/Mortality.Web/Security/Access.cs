using Microsoft.AspNetCore.Http;

namespace Mortality.Web.Security;

/// <summary>What pages and endpoints need to know of the caller.</summary>
internal static class Access
{
    /// <summary>
    /// The policy of anything that changes the study. Every other endpoint needs a reader, unless it allows anonymous
    /// callers.
    /// </summary>
    public const string Reviewer = "Reviewer";

    public static bool CanDecide(HttpContext context) => context.User.IsInRole(Reviewer);

    /// <summary>Null where the study has no accounts.</summary>
    public static string? AccountName(HttpContext context) => context.User.Identity?.Name;
}
