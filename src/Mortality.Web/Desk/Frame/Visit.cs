using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Frame;

/// <summary>What every part of a page may know of the request.</summary>
internal sealed record Visit(HttpContext Context, Words Words, AntiforgeryTokenSet Tokens)
{
    /// <summary>This page, with one value of its query changed.</summary>
    public string With(string name, string value) =>
        Context.Request.Path.ToUriComponent()
        + QueryString
            .Create(Context.Request.Query.Where(pair => pair.Key != name && pair.Key != Words.Parameter))
            .Add(name, value);
}
