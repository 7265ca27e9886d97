using Microsoft.Playwright;
using Mortality.Pipeline.Tests;
using static Microsoft.Playwright.Assertions;

namespace Mortality.Browser.Tests;

public sealed class DeskTests : IAsyncDisposable
{
    private readonly ServedDesk _desk = new();

    public ValueTask DisposeAsync() => _desk.DisposeAsync();

    [Fact]
    public async Task A_case_settled_from_the_keyboard_is_corrected_in_the_next_release()
    {
        await _desk.StartAsync();
        IPage page = await _desk.OpenCaseAsync("Valdorne");
        await Expect(page.Locator(".comparison mark").First).ToHaveTextAsync("1890");

        await page.GetByLabel("Your name").FillAsync("Irma Quillet");
        await page.Keyboard.PressAsync("Escape");
        await PressAsync(page, "r", "Age refuted");
        await Expect(page.Locator("h1")).Not.ToContainTextAsync("Valdorne");
        await PressAsync(page, "z", "Decision undone");

        // The note holds the keys for "refute", "keep" and "accept".
        await page.Keyboard.TypeAsync("mParish book 1\n/Valdorne\n");
        await Expect(page.Locator("#register tbody tr")).ToHaveCountAsync(1);
        await page.WaitForLoadStateAsync();
        await PressAsync(page, "1", "Birth accepted");

        await page.GetByRole(AriaRole.Link, new() { Name = "Runs" }).ClickAsync();
        await Button(page, "Run now").ClickAsync();
        await Expect(page.Locator(".tag.good")).ToHaveCountAsync(2);
        await page.GetByRole(AriaRole.Link, new() { Name = "Releases" }).ClickAsync();
        IDownload cases = await page.RunAndWaitForDownloadAsync(() =>
            page.GetByRole(AriaRole.Link, new() { Name = "cases.csv", Exact = true }).ClickAsync()
        );
        Dictionary<string, string> row = Csv.Read(await cases.PathAsync()).Single(row => row["death_id"] == "older");
        Assert.Equal(("corrected", "1890-03-14", "101"), (row["verdict"], row["birth_date"], row["age_years"]));

        await page.GetByRole(AriaRole.Link, new() { Name = "Read the report" }).ClickAsync();
        await Expect(page.Locator("body")).ToHaveCSSAsync("max-width", "960px");
        await page.GotoAsync("/supercentenarians");
        await page.GetByRole(AriaRole.Link, new() { Name = "Valdorne" }).ClickAsync();
        await Expect(page.Locator(".history li")).ToHaveCountAsync(3);
        await Expect(page.Locator(".history li").Last).ToContainTextAsync("by Irma Quillet");
        await Expect(page.Locator(".history .note").Last).ToHaveTextAsync("Parish book 1");
        Assert.Empty(_desk.Complaints);
    }

    [Fact]
    public async Task A_typed_date_shows_its_age_and_one_beyond_the_record_is_asked_about_again()
    {
        await _desk.StartAsync();
        IPage page = await _desk.OpenCaseAsync("Valdorne");
        await page.GetByLabel("Your name").FillAsync("Irma Quillet");
        await page.GetByText("Correct the date").ClickAsync();
        await page.GetByLabel("True birth date").FillAsync("14/03/1860");
        await Expect(page.Locator("output").First).ToContainTextAsync("131");

        await Button(page, "Record this date").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("beyond the longest life on record");
        await Expect(page.Locator(".history li")).ToHaveCountAsync(0);

        // The answer holds for that date alone.
        await page.GetByLabel("True birth date").FillAsync("14/03/1861");
        await Button(page, "Record it all the same").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("130");

        await Button(page, "Record it all the same").ClickAsync();
        await Expect(page.Locator(".notice.good")).ToContainTextAsync("Date corrected");
    }

    [Fact]
    public async Task The_second_reviewer_is_told_in_their_language_who_decided_and_keeps_their_note()
    {
        await _desk.StartAsync();
        IPage first = await _desk.OpenCaseAsync("Wistrebert");
        IPage second = await _desk.OpenCaseAsync("Wistrebert", "fr-CA");
        await first.GetByLabel("Your name").FillAsync("Irma Quillet");
        await first.GetByLabel("Note: why").FillAsync("Known to the town hall");
        await Button(first, "Keep the claimed date").ClickAsync();
        await Expect(first.GetByRole(AriaRole.Status)).ToContainTextAsync("Claimed date kept");

        await second.GetByLabel("Votre nom").FillAsync("Noé Pradel");
        await second.Locator("textarea").FillAsync("Introuvable <i>partout</i>");
        await Button(second, "Réfuter").ClickAsync();

        await Expect(second.GetByRole(AriaRole.Alert)).ToContainTextAsync("Date déclarée maintenue par Irma Quillet");
        await Expect(second.Locator("textarea")).ToHaveValueAsync("Introuvable <i>partout</i>");
        await Expect(second.Locator(".history li")).ToHaveCountAsync(1);
        await Button(second, "Réfuter").ClickAsync();
        await Expect(second.GetByRole(AriaRole.Status)).ToContainTextAsync("Âge réfuté");
    }

    [Fact]
    public async Task Without_script_odd_names_stay_text_mistakes_are_explained_and_the_register_is_searched()
    {
        await _desk.StartAsync();
        IPage page = await _desk.OpenCaseAsync("Xantrel", script: false);
        await Expect(page.Locator("h1")).ToContainTextAsync("=1+1 [illisible] <b>Xantrel</b>");

        await page.GetByLabel("Your name").FillAsync("Irma Quillet");
        await page.GetByLabel("Your name").PressAsync("Enter");
        await page.GetByText("Correct the date").ClickAsync();
        await page.GetByLabel("True birth date").FillAsync("30/02/1886");
        await Button(page, "Record this date").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("must exist");
        await Expect(page.GetByLabel("True birth date")).ToHaveValueAsync("30/02/1886");

        await page.GetByText("Add a document").ClickAsync();
        await page.GetByLabel("Date of the document").FillAsync("31/03/1901");
        await page.GetByLabel("Age that it gives").FillAsync("14");
        await Button(page, "Add this document").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Row).Filter(new() { HasText = "Census" })).ToContainTextAsync("about 104");

        await page.GetByLabel("Name, place, date or id").FillAsync("ombrecourt zoe");
        await Button(page, "Search").ClickAsync();
        await page.Context.ClearCookiesAsync();
        await Button(page, "Accept").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("expired");
        await Expect(page.Locator(".history li")).ToHaveCountAsync(1);
        await Button(page, "Accept").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("hardly matches");
        await Button(page, "Record it all the same").ClickAsync();
        await Expect(page.Locator(".notice.good")).ToContainTextAsync("Birth accepted (Zoé Ombrecourt");
    }

    [Fact]
    public async Task The_births_shown_are_rejected_from_the_keyboard_and_named_in_the_history()
    {
        await _desk.StartAsync();
        IPage page = await _desk.OpenCaseAsync("Valdorne", "fr-FR");
        string address = page.Url;
        await Expect(Button(page, "Aucune de ces naissances")).ToBeVisibleAsync();
        await page.GetByLabel("Votre nom").FillAsync("Noé Pradel");
        await page.Keyboard.PressAsync("Escape");

        await PressAsync(page, "0", "Naissances écartées");

        await Expect(page.Locator("h1")).Not.ToContainTextAsync("Valdorne");
        await page.GotoAsync(address);
        await Expect(page.Locator(".history li")).ToContainTextAsync("Naissances écartées (Eulalie Prudence Valdorne");
    }

    [Fact]
    public async Task A_wrong_merge_is_split_from_the_keyboard()
    {
        await _desk.StartAsync();
        IPage page = await _desk.OpenCaseAsync("Yzambard");
        await page.GetByLabel("Your name").FillAsync("Irma Quillet");

        await page.Keyboard.TypeAsync("\ns");
        await Expect(page.Locator("select:focus option")).ToHaveCountAsync(2);
        await PressAsync(page, "Enter", "Death records split");
    }

    [Fact]
    public async Task Before_the_first_run_every_page_says_what_to_do_in_the_language_chosen()
    {
        await _desk.StartAsync(afterARun: false);
        IPage page = await _desk.VisitAsync("/");
        await page.GetByRole(AriaRole.Link, new() { Name = "Français" }).ClickAsync();
        await Expect(page.Locator(".empty")).ToContainTextAsync("Aucun cas pour l’instant");

        foreach (
            (string address, int status) in new[]
            {
                ("/supercentenarians", 200),
                ("/morning", 200),
                ("/runs", 200),
                ("/extracts", 200),
                ("/releases", 200),
                ("/cases/none", 404),
                ("/nowhere", 404),
            }
        )
        {
            Assert.Equal(status, (await page.GotoAsync(address)).Status);
            await Expect(page.Locator("html[lang=fr] .empty")).ToBeVisibleAsync();
        }
    }

    private static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name });

    private static async Task PressAsync(IPage page, string key, string confirmation)
    {
        await page.Keyboard.PressAsync(key);
        await Expect(page.GetByRole(AriaRole.Status)).ToContainTextAsync(confirmation);
        await page.WaitForLoadStateAsync();
    }
}
