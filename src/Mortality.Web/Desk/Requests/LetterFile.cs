using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Mortality.Review.Requests.Letters;

namespace Mortality.Web.Desk.Requests;

/// <summary>The letters as one page that needs no server.</summary>
internal static class LetterFile
{
    public static async Task<string> RenderAsync(LetterBatch batch)
    {
        RenderFragment sheets = builder =>
        {
            builder.OpenComponent<LetterSheets>(0);
            builder.CloseComponent();
        };
        ParameterView parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?> { ["Value"] = batch, ["ChildContent"] = sheets }
        );
        await using ServiceProvider services = new ServiceCollection().AddDeskPages().BuildServiceProvider();
        await using HtmlRenderer renderer = new(services, NullLoggerFactory.Instance);
        string letters = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<CascadingValue<LetterBatch>>(parameters)).ToHtmlString()
        );
        using StreamReader style = new(typeof(LetterFile).Assembly.GetManifestResourceStream("letters.css")!);
        return $"""
            <!DOCTYPE html>
            <html lang="{batch.Language.Code}">
            <head><meta charset="utf-8"><title>Mortality</title><style>{await style.ReadToEndAsync()}</style></head>
            <body><main>{letters}</main></body>
            </html>
            """;
    }
}
