using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.OpenApi;

namespace Mortality.Web.Api;

internal static class ApiEndpoints
{
    private const string Root = "/api";

    public static bool Serves(HttpRequest request) => request.Path.StartsWithSegments(Root);

    public static void AddApi(this IServiceCollection services)
    {
        services.Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json => json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict);
        services.AddOpenApi(Describe);
    }

    public static void MapApi(this IEndpointRouteBuilder routes)
    {
        RouteGroupBuilder api = routes
            .MapGroup(Root)
            .ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status429TooManyRequests);
        api.MapGroup("").WithTags("Review").MapCases();
        api.MapGroup("").WithTags("Requests").MapRequests();
        api.MapGroup("").WithTags("Study").MapStudy();
        routes.MapOpenApi($"{Root}/openapi.json");
    }

    private static void Describe(OpenApiOptions options)
    {
        options.ShouldInclude = endpoint =>
            $"/{endpoint.RelativePath}".StartsWith($"{Root}/", StringComparison.Ordinal);
        options.CreateSchemaReferenceId = type =>
            OpenApiOptions.CreateDefaultSchemaReferenceId(type)?.Replace("Json", "", StringComparison.Ordinal);
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Info = new OpenApiInfo
                {
                    Title = "Mortality",
                    Version = "1",
                    Description = "The review desk. Every POST needs Content-Type: application/json.",
                };
                document.AddComponent<IOpenApiSecurityScheme>(
                    "account",
                    new OpenApiSecurityScheme
                    {
                        Type = SecuritySchemeType.Http,
                        Scheme = "basic",
                        Description = "Needed where the study has accounts.",
                    }
                );
                document.Security =
                [
                    new OpenApiSecurityRequirement { [new OpenApiSecuritySchemeReference("account", document)] = [] },
                ];
                return Task.CompletedTask;
            }
        );
    }
}
