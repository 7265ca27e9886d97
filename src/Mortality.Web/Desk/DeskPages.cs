using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Web.Desk.Assets;
using Mortality.Web.Desk.Cases;
using Mortality.Web.Desk.Frame;
using Mortality.Web.Desk.Queue;
using Mortality.Web.Desk.Requests;
using Mortality.Web.Desk.Study;

namespace Mortality.Web.Desk;

internal static class DeskPages
{
    public static IServiceCollection AddDeskPages(this IServiceCollection services) =>
        services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));

    public static void MapDeskPages(this IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder pages = routes.MapGroup("").ExcludeFromDescription();
        pages.MapAssets();
        pages.MapQueue();
        pages.MapCases();
        pages.MapRequestPages();
        pages.MapStudy();
        pages.MapGet("/{**path}", (HttpRequest request) =>
            request.Path.StartsWithSegments("/api") ? Results.NotFound() : Html.NotFound()
        );
    }
}
