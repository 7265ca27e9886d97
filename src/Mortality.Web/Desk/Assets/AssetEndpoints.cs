using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;

namespace Mortality.Web.Desk.Assets;

internal static class AssetEndpoints
{
    /// <summary>Open to all, since the sign-in page needs them.</summary>
    public static void MapAssets(this IEndpointRouteBuilder routes)
    {
        Map(routes, "desk.css", "text/css; charset=utf-8");
        Map(routes, "desk.js", "text/javascript; charset=utf-8");
        Map(routes, "certificate.js", "text/javascript; charset=utf-8");
        Map(routes, "requests.css", "text/css; charset=utf-8");
        Map(routes, "requests.js", "text/javascript; charset=utf-8");
        Map(routes, "letters.css", "text/css; charset=utf-8");
        Map(routes, "desk.svg", "image/svg+xml");
    }

    private static void Map(IEndpointRouteBuilder routes, string name, string type)
    {
        using Stream resource = typeof(AssetEndpoints).Assembly.GetManifestResourceStream(name)!;
        byte[] content = new byte[resource.Length];
        resource.ReadExactly(content);
        EntityTagHeaderValue tag = new($"\"{Convert.ToHexString(SHA256.HashData(content))}\"");
        routes.MapGet($"/assets/{name}", () => Results.Bytes(content, type, entityTag: tag)).AllowAnonymous();
    }
}
