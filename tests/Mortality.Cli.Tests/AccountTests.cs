using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using static System.Net.HttpStatusCode;

namespace Mortality.Cli.Tests;

public sealed class AccountTests : IDisposable
{
    private const string Password = "seven herons: one pond";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Accounts_apply_at_once_on_loopback_with_roles_sessions_and_a_throttle()
    {
        await Disputes.RunAsync(_folder);
        string decide = $"/api/cases/{Disputes.Released(_folder)["d1"]["case_id"]}/decisions";
        using Launch service = new(_folder, ["serve", "--urls", "http://127.0.0.1:0"]);
        string url = await service.UrlAsync();
        using Caller browser = new(url);
        using Caller script = new(url);
        Assert.Equal(OK, (await script.GetAsync("/api/cases")).Status);

        await Launch.TypeAsync(_folder, Password, "users", "add", "Ada");
        Assert.Equal(Unauthorized, (await script.GetAsync("/api/cases")).Status);
        Assert.Equal("/sign-in?returnUrl=%2Fruns", (await browser.GetAsync("/runs")).Headers["Location"]);
        Assert.Equal(
            (OK, OK),
            ((await browser.GetAsync("/healthz")).Status, (await browser.GetAsync("/assets/desk.css")).Status)
        );
        Assert.Contains("Mot de passe", (await browser.GetAsync("/sign-in", ("Accept-Language", "fr-CA"))).Body);
        Assert.Equal(
            BadRequest,
            (await browser.PostFormAsync("/sign-in", ("name", "Ada"), ("password", Password))).Status
        );
        Assert.Equal(
            "/",
            (await browser.SignInAsync("ada", Password, "/sign-in?returnUrl=//elsewhere.example")).Headers["Location"]
        );
        Assert.Equal(OK, (await browser.GetAsync("/api/cases")).Status);
        Assert.Equal(
            (Forbidden, Forbidden),
            (
                (await browser.PostAsync(decide, """{ "kind": "refute" }""")).Status,
                (await browser.PostAsync("/api/runs", "{}")).Status
            )
        );

        await InProcess.OnStudyAsync(_folder, "users", "role", "Ada", "reviewer");
        Assert.Equal(Unauthorized, (await browser.GetAsync("/api/cases")).Status);
        Assert.Equal(
            "Ada",
            (string)
                (
                    await script.PostAsync(
                        decide,
                        """{ "kind": "refute", "by": "Bruno" }""",
                        Caller.Basic("Ada", Password)
                    )
                ).Json["by"]
        );
        Assert.Equal(
            "/runs",
            (await browser.SignInAsync("Ada", Password, "/sign-in?returnUrl=/runs")).Headers["Location"]
        );
        Assert.Equal(BadRequest, (await browser.PostFormAsync("/sign-out")).Status);
        await browser.PostFormAsync("/sign-out", await browser.TokenAsync());
        Assert.Equal(Unauthorized, (await browser.GetAsync("/api/cases")).Status);

        await browser.SignInAsync("Ada", Password);
        for (int guess = 0; guess < 5; guess++)
        {
            Assert.Equal(Unauthorized, (await script.GetAsync("/api/cases", Caller.Basic("Ada", "mistyped"))).Status);
        }

        Assert.Equal(TooManyRequests, (await script.GetAsync("/api/cases", Caller.Basic("Ada", Password))).Status);
        Assert.Equal(TooManyRequests, (await script.SignInAsync("Ada", Password)).Status);

        Assert.Equal(OK, (await browser.GetAsync("/api/cases")).Status);
        await InProcess.OnStudyAsync(_folder, "users", "remove", "Ada");
        Assert.Equal(Unauthorized, (await browser.GetAsync("/api/cases")).Status);
        Assert.DoesNotContain("Ada", (await service.TerminateAsync()).Errors);
    }

    [Fact]
    public async Task Behind_a_proxy_it_needs_an_account_HTTPS_and_a_known_name()
    {
        _folder.Write("inbox/isle/population.json", "{}");
        string[] serve = ["serve", "--urls", "http://127.0.0.1:0", "--host", "desk.example", "--proxy"];
        Outcome refused = await Launch.RunAsync(_folder, [.. serve, "127.0.0.1"]);
        Assert.Equal(2, refused.ExitCode);
        Assert.Contains("mortality users add", refused.Errors);

        Assert.Equal(2, (await Launch.TypeAsync(_folder, "short", "users", "add", "Ada")).ExitCode);
        await Launch.TypeAsync(_folder, Password, "users", "add", "Ada");
        using Launch trusting = new(_folder, [.. serve, "127.0.0.1"]);
        using Caller proxy = new(await trusting.UrlAsync());
        using Launch wary = new(_folder, [.. serve, "127.0.0.2"]);
        using Caller stranger = new(await wary.UrlAsync());
        (string, string) https = ("X-Forwarded-Proto", "https");

        Answer page = await proxy.GetAsync("/sign-in", https, ("Host", "desk.example"));
        Assert.Equal(OK, page.Status);
        Assert.Contains("secure", page.Headers["Set-Cookie"]);
        Assert.Equal(
            BadRequest,
            (await proxy.GetAsync("/sign-in", https, ("X-Forwarded-Host", "elsewhere.example"))).Status
        );
        Assert.Equal(Forbidden, (await proxy.GetAsync("/sign-in")).Status);
        Assert.Equal(Forbidden, (await stranger.GetAsync("/sign-in", https)).Status);
    }

    [Fact]
    public async Task It_serves_HTTPS_with_a_certificate_from_the_working_folder()
    {
        using RSA key = RSA.Create(2048);
        using X509Certificate2 certificate = new CertificateRequest(
            "CN=localhost",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        _folder.Write("desk.pfx", certificate.Export(X509ContentType.Pkcs12));
        _folder.Write("inbox/isle/population.json", "{}");
        using Launch service = new(
            _folder,
            ["serve", "--urls", "https://127.0.0.1:0", "--Kestrel:Certificates:Default:Path", "desk.pfx"]
        );
        using HttpClient client = new(
            new HttpClientHandler
            {
                UseProxy = false,
                ServerCertificateCustomValidationCallback = (_, shown, _, _) => certificate.Equals(shown),
            }
        );

        using HttpResponseMessage response = await client.GetAsync(
            $"{await service.UrlAsync()}/api/runs",
            TestContext.Current.CancellationToken
        );

        Assert.Equal(OK, response.StatusCode);
    }
}
