using System.Text.RegularExpressions;
using Microsoft.Playwright;
using Mortality.Cli.Tests;
using Mortality.Pipeline.Tests;

namespace Mortality.Browser.Tests;

/// <summary>The built program on loopback, an invented village with four cases in doubt, and a browser.</summary>
internal sealed class ServedDesk : IAsyncDisposable
{
    // Ends only a test that would otherwise hang.
    private const int Patience = 120_000;

    private const string Deaths = """
        older,Valdorne,Eulalie Prudence,F,1880-03-14,1991-06-01
        alone,Wistrebert,Hermance,F,1884-09-02,1991-02-11
        odd,<b>Xantrel</b>,=1+1 [illisible],F,1885-01-20,1991-04-05
        once,Yzambard,Clémence,F,1883-05-06,1990-12-24
        twice,Yzambard,Clémence,F,1883-05-06,1990-12-24

        """;

    private readonly TempFolder _folder = new();
    private Launch _service;
    private IPlaywright _playwright;
    private IBrowser _browser;
    private string _url;

    /// <summary>Refused styles and scripts, and script errors.</summary>
    public List<string> Complaints { get; } = [];

    public async Task StartAsync(bool afterARun = true, Action<TempFolder> fillInbox = null)
    {
        string chromium = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(chromium is null, "There is no chromium on the PATH.");

        (fillInbox ?? WriteVillage)(_folder);
        if (afterARun)
        {
            Assert.Equal(0, (await InProcess.OnStudyAsync(_folder, "run")).ExitCode);
        }

        _service = new Launch(
            _folder,
            [
                "serve",
                "--inbox",
                "inbox",
                "--data",
                "data",
                "--urls",
                "http://127.0.0.1:0",
                "--cron",
                "0 30 3 1 7 ? 2099",
            ]
        );
        _url = Regex.Match(await _service.WaitForAsync("Listening on"), @"http://[\d.:]+").Value;
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = chromium, Args = ["--disable-gpu", "--disable-quic"] }
        );
        Assertions.SetDefaultExpectTimeout(Patience);
    }

    /// <summary>Each is another reviewer, with cookies of their own.</summary>
    public async Task<IPage> VisitAsync(string address, string locale = "en-GB", bool script = true)
    {
        IPage page = await _browser.NewPageAsync(
            new()
            {
                BaseURL = _url,
                Locale = locale,
                JavaScriptEnabled = script,
            }
        );
        page.SetDefaultTimeout(Patience);
        page.PageError += (_, error) => Complaints.Add(error);
        page.Console += (_, message) =>
            Complaints.AddRange(
                message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []
            );
        await page.GotoAsync(address);
        return page;
    }

    public async Task<IPage> OpenCaseAsync(string surname, string locale = "en-GB", bool script = true)
    {
        IPage page = await VisitAsync("/", locale, script);
        await page.GotoAsync(await page.GetByRole(AriaRole.Link, new() { Name = surname }).GetAttributeAsync("href"));
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.DisposeAsync();
        }

        _playwright?.Dispose();
        _service?.Dispose();
        _folder.Dispose();
    }

    private static void WriteVillage(TempFolder folder)
    {
        folder.Write("inbox/isle/population.json", """{ "minAge": 90, "validateFromAge": 105 }""");
        folder.Write("inbox/isle/deaths/deaths.csv", Village.Deaths(Enumerable.Range(1, 60)) + Deaths);
        folder.Write(
            "inbox/isle/births/births.csv",
            Village.Births(Enumerable.Range(1, 60))
                + "true,Valdorne,Eulalie Prudence,F,1890-03-14\nfar,Ombrecourt,Zoé,F,1886-09-02\n"
        );
    }
}
