using System.Text.RegularExpressions;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using Mortality.Pipeline.Tests;
using static Microsoft.Playwright.Assertions;

namespace Mortality.Browser.Tests;

/// <summary>A French-speaking user who has INSEE's death files and nothing else. The people are invented.</summary>
public sealed class HuntTests : IAsyncDisposable
{
    private readonly ServedDesk _desk = new();
    private readonly List<string> _violations = [];

    public ValueTask DisposeAsync() => _desk.DisposeAsync();

    [Fact]
    public async Task Letters_and_certificates_lead_to_a_corrected_age_and_an_error_rate_on_pages_that_axe_passes()
    {
        await _desk.StartAsync(fillInbox: WriteInseeFile);
        IPage page = await _desk.VisitAsync("/requests", "fr-FR");
        await Expect(page.Locator(".requests tbody tr")).ToHaveCountAsync(5);
        await Expect(page.Locator(".requests")).Not.ToContainTextAsync("DALLEMAGNE");
        await CheckAsync(page);

        await PrintLettersAsync(page);
        byte[] scan = await page.ScreenshotAsync();
        await EnterAsync(
            page,
            "RAVENAC",
            scan,
            "Ravenac\nEudoxie\nF\n14/03/1884\nVal-Neuf\n\nIrma Quillet\n01/06/1991",
            "meilleure preuve"
        );
        await EnterAsync(page, "SAUVIGNOL", scan, "Sauvignol\nClotilde\nF\n20/09/1894", "97");
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "WISTREBERT" }).CheckAsync();
        await Button(page, "Introuvable").ClickAsync();
        await Expect(Row(page, "WISTREBERT")).ToContainTextAsync("Introuvable");
        await Expect(Row(page, "SAUVIGNOL")).ToContainTextAsync("Reçu");

        await KeepingAClaimAsksWhyAsync(page);
        await page.GotoAsync("/runs");
        await page.Locator("main form button").ClickAsync();
        await Expect(page.Locator(".tag.good")).ToHaveCountAsync(2);

        await page.GotoAsync("/releases");
        IDownload download = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Link, new() { Name = "cases.csv", Exact = true }).ClickAsync()
        );
        Dictionary<string, Dictionary<string, string>> cases = Csv.Read(await download.PathAsync())
            .ToDictionary(row => row["claimed_birth_date"]);
        Assert.Equal(("confirmed", "107", "A"), Summary(cases["1884-03-14"]));
        Assert.Equal(("corrected", "97", "B"), Summary(cases["1884-09-20"]));

        string corrected = $"/cases/{cases["1884-09-20"]["case_id"]}";
        await page.GotoAsync($"{corrected}/dossier");
        Assert.True(await page.Locator(".kept-scan img").EvaluateAsync<bool>("image => image.naturalWidth > 0"));

        await page.GotoAsync("/releases?lang=en");
        await page.GetByRole(AriaRole.Link, new() { Name = "Read the report" }).ClickAsync();
        ILocator sample = page.Locator(
            "section",
            new() { Has = page.Locator("> h3", new() { HasTextRegex = new Regex("sample", RegexOptions.IgnoreCase) }) }
        );
        await Expect(sample.Locator("tbody tr").First)
            .ToHaveTextAsync(new Regex(@"^\s*107\s*4\s*4\s*2\s*50\.0%\s*1\s*50\.0%"));

        await page.SetViewportSizeAsync(820, 1100);
        foreach (
            string address in (string[])
                [
                    "/?lang=fr",
                    "/morning",
                    "/requests?order=commune",
                    corrected,
                    $"{corrected}/dossier",
                    "/supercentenarians",
                    "/runs",
                    "/extracts",
                    "/releases",
                    "/without-case",
                    "/nowhere",
                ]
        )
        {
            await page.GotoAsync(address);
            await CheckAsync(page);
        }

        Assert.True(_violations.Count == 0, string.Join('\n', _violations));
        Assert.Empty(_desk.Complaints);
    }

    private static void WriteInseeFile(TempFolder folder)
    {
        static string Line(string name, string born, string code, string place, string died, int act) =>
            $"{name, -80}2{born}{code}{place, -30}{"", -30}{died}01901{act, -9}\n";

        folder.Write("inbox/france/population.json", """{ "minAge": 105, "sample": { "107": 1 } }""");
        folder.Write(
            "inbox/france/deaths/deces-1991.txt",
            string.Concat(
                Line("RAVENAC*EUDOXIE PERPETUE/", "18840314", "01902", "VAL-NEUF", "19910601", 112),
                Line("SAUVIGNOL*CLOTILDE/", "18840920", "01902", "VAL-NEUF", "19911102", 240),
                Line("WISTREBERT*HERMANCE/", "18840102", "29901", "PORT-BAS", "19910211", 31),
                Line("YZAMBARD*CLEMENCE/", "18830506", "29901", "PORT-BAS", "19910124", 17),
                Line("VALDORNE*EULALIE/", "18800314", "46901", "HAUTECOMBE", "19910705", 150),
                Line("DALLEMAGNE*IRMA/", "18800411", "99109", "OBERDORF", "19910801", 171),
                Line("ORVEL*ZELIE/", "18860120", "46901", "HAUTECOMBE", "19910405", 80)
            )
        );
    }

    private static (string, string, string) Summary(Dictionary<string, string> row) =>
        (row["verdict"], row["age_years"], row["grade"]);

    private static ILocator Row(IPage page, string surname) =>
        page.Locator(".requests tbody tr", new() { HasText = surname });

    private static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name });

    private static async Task KeepingAClaimAsksWhyAsync(IPage page)
    {
        await Row(page, "VALDORNE").Locator("th a").ClickAsync();
        await Button(page, "Maintenir la date").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("donnez le motif");
        await Expect(page.Locator("#decide textarea")).ToBeFocusedAsync();
    }

    private async Task PrintLettersAsync(IPage page)
    {
        await page.GetByRole(AriaRole.Link, new() { Name = "Préparer les lettres" }).ClickAsync();
        await Expect(page.Locator(".letter")).ToHaveCountAsync(3);
        await Expect(page.Locator(".letter").First)
            .ToContainTextAsync(new Regex("VAL-NEUF.*RAVENAC.*14 mars 1884.*112.*SAUVIGNOL", RegexOptions.Singleline));
        await CheckAsync(page);

        string printed = System.Text.Encoding.Latin1.GetString(await page.PdfAsync(new() { Format = "A4" }));
        Assert.Equal(3, Regex.Count(printed, @"/Type\s*/Page\b"));

        await page.GetByLabel("Votre nom").FillAsync("Irma Quillet");
        await Button(page, "marquer comme demandés").ClickAsync();
        await Expect(Row(page, "RAVENAC"))
            .ToContainTextAsync(new Regex("Demandé.*Irma Quillet", RegexOptions.Singleline));
    }

    private async Task EnterAsync(IPage page, string surname, byte[] scan, string keys, string finding)
    {
        await Row(page, surname).Locator("a.enter").ClickAsync();
        await page.WaitForURLAsync(new Regex("/certificate"));
        await page.Locator("[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "acte.png",
                    MimeType = "image/png",
                    Buffer = scan,
                }
            );
        await Expect(page.Locator("#chosen img")).ToBeVisibleAsync();
        await page.Keyboard.TypeAsync(keys);
        await Expect(page.Locator("#finding")).ToContainTextAsync(finding);
        await Expect(page.Locator("#surname-compared")).ToContainTextAsync("Concorde");
        await CheckAsync(page);

        await page.Keyboard.PressAsync("Control+Enter");
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync(surname);
    }

    private async Task CheckAsync(IPage page)
    {
        AxeResult result = await page.RunAxe();
        _violations.AddRange(result.Violations.Select(rule => $"{page.Url}: {rule.Id} at {rule.Nodes[0].Html}"));
        if (await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"))
        {
            _violations.Add($"{page.Url} is wider than the screen");
        }
    }
}
