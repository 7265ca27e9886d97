using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Mortality.Web.Desk.Assets;

namespace Mortality.Web.Desk;

internal static class DeskPages
{
    public static IServiceCollection AddDeskPages(this IServiceCollection services) => services.AddSingleton(HtmlEncoder.Create(UnicodeRanges.All));

    public static void MapDeskPages(this IEndpointRouteBuilder routes)
    {
        routes.MapAssets();
    }
}
