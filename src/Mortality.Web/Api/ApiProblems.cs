using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Review;
using Mortality.Storage;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Api;

/// <summary>
/// Gives every failure of the API as problem details (RFC 9457), and that of the database behind a page as a sentence.
/// </summary>
internal static partial class ApiProblems
{
    private const string SeeLog = "The server's log has the cause.";

    public static void UseApiProblems(this IApplicationBuilder app) =>
        app.Use(
            async (context, next) =>
            {
                try
                {
                    await next(context);
                    if (IsUnanswered(context) && context.Response.StatusCode >= StatusCodes.Status400BadRequest)
                    {
                        await Results.Problem(statusCode: context.Response.StatusCode).ExecuteAsync(context);
                    }
                }
                catch (BadHttpRequestException error) when (!context.Response.HasStarted)
                {
                    // Answered here for pages too: its message may quote what was typed, and must not reach the log.
                    await Results
                        .Problem(
                            error.InnerException is JsonException json ? json.Message : error.Message,
                            statusCode: error.StatusCode
                        )
                        .ExecuteAsync(context);
                }
                catch (Exception error) when (IsUnanswered(context) && error is not OperationCanceledException)
                {
                    await Problem(context, error).ExecuteAsync(context);
                }
                catch (StorageException error) when (!context.Response.HasStarted)
                {
                    // A page, which cannot be laid out without asking the database who is signed in.
                    Unavailable(Log(context), error.Message);
                    string text = Words.For(context)[
                        "The database cannot be used just now. Please try again in a while."
                    ];
                    await Results
                        .Text(text, "text/plain; charset=utf-8", statusCode: StatusCodes.Status503ServiceUnavailable)
                        .ExecuteAsync(context);
                }
            }
        );

    private static ILogger Log(HttpContext context) =>
        context.RequestServices.GetRequiredService<ILoggerFactory>().CreateLogger(typeof(ApiProblems));

    private static bool IsUnanswered(HttpContext context) =>
        ApiEndpoints.Serves(context.Request) && !context.Response.HasStarted;

    private static IResult Problem(HttpContext context, Exception error)
    {
        switch (error)
        {
            case WrongValueException:
                return Results.Problem(error.Message, statusCode: StatusCodes.Status400BadRequest);
            case DecisionRefusedException refused:
                return Results.Problem(
                    refused.Message,
                    statusCode: Status(refused.Refusal),
                    extensions: new Dictionary<string, object?>
                    {
                        ["code"] = Wording.Of(refused.Refusal),
                        ["earlier"] = refused.Earlier is { } earlier ? DecisionJson.Of(earlier) : null,
                    }
                );
            case StorageException:
                Unavailable(Log(context), error.Message);
                return Results.Problem(SeeLog, statusCode: StatusCodes.Status503ServiceUnavailable);
            default:
                Failed(Log(context), error);
                return Results.Problem(SeeLog, statusCode: StatusCodes.Status500InternalServerError);
        }
    }

    private static int Status(Refusal refusal) =>
        refusal switch
        {
            Refusal.NoSuchCase => StatusCodes.Status404NotFound,
            Refusal.Conflict => StatusCodes.Status409Conflict,
            _ => StatusCodes.Status422UnprocessableEntity,
        };

    [LoggerMessage(Level = LogLevel.Error, Message = "A call to the API failed")]
    private static partial void Failed(ILogger log, Exception error);

    [LoggerMessage(Level = LogLevel.Error, Message = "A request failed: {Cause}")]
    private static partial void Unavailable(ILogger log, string cause);
}
