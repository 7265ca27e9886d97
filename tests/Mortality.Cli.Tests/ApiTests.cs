using System.Text.Json.Nodes;
using static System.Net.HttpStatusCode;

namespace Mortality.Cli.Tests;

public sealed class ApiTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_script_settles_a_case_starts_a_run_and_downloads_the_change_while_the_log_learns_no_name()
    {
        await Disputes.RunAsync(_folder);
        using Launch service = new(
            _folder,
            [
                "serve",
                "--urls",
                "http://127.0.0.1:0",
                "--Logging:LogLevel:Default",
                "Information",
                "--Logging:LogLevel:Microsoft.AspNetCore.Hosting",
                "Trace",
            ]
        );
        using Caller script = new(await service.UrlAsync());

        Answer found = await script.GetAsync("/api/cases?search=Ravenac");
        string path = $"/api/cases/{found.Json["cases"][0]["caseId"]}";
        Assert.Equal("no-store", found.Headers["Cache-Control"]);
        Assert.StartsWith("default-src 'self'", found.Headers["Content-Security-Policy"]);
        Assert.Equal("isle/deaths/a.csv", (string)(await script.GetAsync(path)).Json["sources"][0]["file"]);
        Assert.Equal(
            Disputes.BirthId,
            (string)(await script.GetAsync("/api/births?population=isle&search=Ravenac")).Json[0]["id"]
        );
        await AssertRefusalsAsync(script, path);

        Assert.Equal(
            Created,
            (
                await script.PostAsync($"{path}/decisions", """{ "kind": "keep_claim", "by": "Ada", "version": 0 }""")
            ).Status
        );
        Answer late = await script.PostAsync(
            $"{path}/decisions",
            """{ "kind": "refute", "by": "Bruno", "version": 0 }"""
        );
        Assert.Equal((Conflict, "Ada"), (late.Status, (string)late.Json["earlier"]["by"]));

        Assert.Equal(Accepted, (await script.PostAsync("/api/runs", "{}")).Status);
        await service.WaitForAsync("Run ended");
        Assert.Equal(2, (await script.GetAsync("/api/runs")).Json["runs"].AsArray().Count);
        Assert.Equal(2, (await script.GetAsync("/api/extracts")).Json.AsArray().Count);
        Assert.Contains(
            "kept_by_reviewer",
            (
                await script.GetAsync(
                    $"/api/releases/{(await script.GetAsync("/api/releases")).Json[0]["release"]}/isle/cases.csv"
                )
            ).Body
        );

        JsonNode description = (await script.GetAsync("/api/openapi.json")).Json;
        Assert.NotNull(description["paths"]["/api/cases/{caseId}/decisions"]["post"]["responses"]["409"]);
        Assert.All(description["paths"].AsObject(), entry => Assert.StartsWith("/api/", entry.Key));
        Assert.DoesNotContain("Ravenac", (await service.TerminateAsync()).Errors, StringComparison.OrdinalIgnoreCase);
    }

    private static async Task AssertRefusalsAsync(Caller script, string path)
    {
        Answer[] answers =
        [
            await script.GetAsync("/api/cases", ("Host", "elsewhere.example")),
            await script.GetAsync("/api/cases?verdict=odd"),
            await script.GetAsync("/api/cases?page=Ravenac"),
            await script.PostAsync($"{path}/decisions", """{ "kind": "refute", "by": "Ada", "verison": 0 }"""),
            await script.GetAsync("/api/cases/none"),
            await script.GetAsync("/api/nothing"),
            await script.GetAsync("/api/releases/none/report.html"),
            await script.PostAsync($"{path}/decisions", """{ "kind": "refute" }"""),
            await script.PostAsync("/api/runs", "{}", ("Origin", "https://elsewhere.example")),
            await script.PostFormAsync("/api/runs"),
        ];

        Assert.Equal(
            [
                BadRequest,
                BadRequest,
                BadRequest,
                BadRequest,
                NotFound,
                NotFound,
                NotFound,
                UnprocessableEntity,
                Forbidden,
                UnsupportedMediaType,
            ],
            answers.Select(answer => answer.Status)
        );
        Assert.All(answers, answer => Assert.StartsWith("application/problem+json", answer.Headers["Content-Type"]));
    }
}
