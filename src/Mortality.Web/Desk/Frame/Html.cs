using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Frame;

/// <summary>
/// Answers with a page. Its model reaches it as a cascading parameter, which, unlike a plain one, may be of an internal
/// type.
/// </summary>
internal static class Html
{
    public static IResult Page<TPage, TModel>(TModel model, int status = StatusCodes.Status200OK)
        where TPage : IComponent => new Rendering<TPage, TModel>(model, status);

    public static IResult Page<TPage>(int status = StatusCodes.Status200OK)
        where TPage : IComponent => Page<TPage, object?>(null, status);

    public static IResult NotFound() => Page<MissingPage>(StatusCodes.Status404NotFound);

    private sealed class Rendering<TPage, TModel>(TModel model, int status) : IResult
        where TPage : IComponent
    {
        public async Task ExecuteAsync(HttpContext context)
        {
            IServiceProvider services = context.RequestServices;
            Visit visit = new(
                context,
                Words.For(context),
                services.GetRequiredService<IAntiforgery>().GetAndStoreTokens(context)
            );
            RenderFragment page = builder =>
            {
                builder.OpenComponent<TPage>(0);
                builder.CloseComponent();
            };
            RenderFragment withModel = builder =>
            {
                builder.OpenComponent<CascadingValue<TModel>>(0);
                builder.AddComponentParameter(1, "Value", model);
                builder.AddComponentParameter(2, "ChildContent", page);
                builder.CloseComponent();
            };
            ParameterView parameters = ParameterView.FromDictionary(
                new Dictionary<string, object?> { ["Value"] = visit, ["ChildContent"] = withModel }
            );

            await using HtmlRenderer renderer = new(services, services.GetRequiredService<ILoggerFactory>());
            string html = await renderer.Dispatcher.InvokeAsync(async () =>
                (await renderer.RenderComponentAsync<CascadingValue<Visit>>(parameters)).ToHtmlString()
            );
            await Results.Content(html, "text/html; charset=utf-8", statusCode: status).ExecuteAsync(context);
        }
    }
}
