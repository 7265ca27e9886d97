using System.Text;
using System.Text.Json.Nodes;
using Mortality.Storage.Tests;
using static System.Net.HttpStatusCode;

namespace Mortality.Cli.Tests;

public sealed class ScanTests : IDisposable
{
    private const string Marker = "the bytes of an invented certificate";

    private static readonly byte[] Pdf = Encoding.ASCII.GetBytes($"%PDF-1.4\n{Marker}");
    private static readonly byte[] Png =
    [
        0x89,
        0x50,
        0x4E,
        0x47,
        0x0D,
        0x0A,
        0x1A,
        0x0A,
        0,
        0xFF,
        .. new byte[1_500_000],
    ];

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Scans_come_back_whole_after_a_move_to_the_server_and_a_backup_of_that_and_are_in_no_release()
    {
        using ServerDatabase server = new();
        string[] onServer =
        [
            "--Storage:Provider=PostgreSql",
            $"--ConnectionStrings:Mortality={server.ConnectionString}",
        ];
        await Disputes.RunAsync(_folder);
        string id = Disputes.Released(_folder)["d3"]["case_id"];
        await SucceedsAsync([
            .. Entering(id),
            "--scan",
            Put("front.jpg", Png),
            "--scan",
            Put("back", Pdf),
            "--noted-death",
            "1990-05-06",
        ]);

        await SucceedsAsync(["migrate", .. onServer]);
        await SucceedsAsync([
            "review",
            "decide",
            id,
            "--by",
            "Ada",
            "--note-only",
            "--note",
            "Again",
            "--scan",
            Put("copy.pdf", Pdf),
            .. onServer,
        ]);
        await SucceedsAsync(["run", .. onServer]);
        await SucceedsAsync(["review", "scans", id, "--out", _folder.PathOf("from-server"), .. onServer]);
        await SucceedsAsync(["backup", _folder.PathOf("copy.db"), .. onServer]);
        using TempFolder elsewhere = new();
        Assert.Equal(0, (await InProcess.OnStudyAsync(elsewhere, "restore", _folder.PathOf("copy.db"))).ExitCode);
        await InProcess.OnStudyAsync(elsewhere, "review", "scans", id, "--out", _folder.PathOf("from-backup"));

        Assert.All((string[])["from-server", "from-backup"], folder =>
        {
            string[] written = [.. Directory.GetFiles(_folder.PathOf(folder)).OrderBy(Path.GetExtension)];
            Assert.Equal([".pdf", ".png"], written.Select(Path.GetExtension));
            Assert.Equal([Pdf, Png], written.Select(File.ReadAllBytes));
        });
        Assert.Equal(2L, server.Execute("""SELECT count(*) FROM "Scans" """));
        Assert.Equal("A", Disputes.Released(_folder)["d3"]["grade"]);
        Assert.False(AnyFileHoldsTheScan("data/releases"));
    }

    [Fact]
    public async Task What_is_no_scan_or_too_large_is_refused_with_its_decision_and_an_erased_person_leaves_none()
    {
        await Disputes.RunAsync(_folder);
        string id = Disputes.Released(_folder)["d3"]["case_id"];
        (string[] Options, string Cause)[] refusals =
        [
            (["--scan", Put("page.pdf", "<html><script>"u8.ToArray())], "page.pdf is not a PDF, JPEG or PNG"),
            (["--scan", Put("empty.png", [])], "empty.png is not a PDF"),
            (["--scan", Put("big.png", Png), "--Certificates:LargestScanMegabytes=1"], "big.png is larger than 1 MB"),
            (["--scan", _folder.PathOf("absent.pdf")], "absent.pdf"),
        ];
        foreach ((string[] options, string cause) in refusals)
        {
            Outcome outcome = await InProcess.OnStudyAsync(_folder, [.. Entering(id), .. options]);
            Assert.NotEqual(0, outcome.ExitCode);
            Assert.Contains(cause, outcome.Errors);
        }

        Assert.Empty((await Disputes.ReviewAsync(_folder, "history")).AsArray());

        await SucceedsAsync([.. Entering(id), "--scan", Put("act.pdf", Pdf)]);
        await SucceedsAsync("run");
        Assert.True(AnyFileHoldsTheScan("data"));
        string deaths = _folder.PathOf("inbox/isle/deaths/a.csv");
        File.WriteAllLines(
            deaths,
            [
                .. File.ReadAllLines(deaths)
                    .Where(line => !line.StartsWith("d3,", StringComparison.Ordinal))
                    .Reverse()
                    .OrderBy(line => line[0] != 'i'),
            ]
        );
        await SucceedsAsync("run");
        await SucceedsAsync("review", "erase", id, "--by", "Ada");
        Assert.False(AnyFileHoldsTheScan("data"));
    }

    [Fact]
    public async Task A_scan_is_served_inert_and_only_with_its_own_case_to_someone_who_may_see_it()
    {
        const string Password = "seven herons: one pond";
        await Disputes.RunAsync(_folder);
        _folder.Write(
            "inbox/isle/deaths/b.csv",
            "id,surname,birth_date,death_date,death_place_code,act_number\nd4,Orvel,1880-01-02,1990-03-04,01901,12\n"
        );
        await SucceedsAsync("run");
        Assert.Equal(
            0,
            (await Launch.TypeAsync(_folder, Password, "users", "add", "Ada", "--role", "reviewer")).ExitCode
        );
        using Launch service = new(_folder, ["serve", "--urls", "http://127.0.0.1:0"]);
        using Caller script = new(await service.UrlAsync());
        (string, string) ada = Caller.Basic("Ada", Password);
        string path = $"/api/cases/{Disputes.Released(_folder)["d4"]["case_id"]}";

        Answer entered = await script.PostAsync(
            $"{path}/decisions",
            $$"""
            { "kind": "add_document", "scans": ["{{Convert.ToBase64String(Pdf)}}", "{{Convert.ToBase64String(Png)}}"],
              "document": { "kind": "birth", "date": "1880-01-03", "birthDate": "1880-01-02", "actNumber": "7" } }
            """,
            ada
        );
        Assert.Equal((Created, "7"), (entered.Status, (string)entered.Json["certificate"]["actNumber"]));
        JsonNode scan = entered.Json["scans"][0];
        string address = $"{path}/scans/{scan["sha256"]}";

        Answer served = await script.GetAsync(address, ada);
        Assert.Equal((OK, "application/pdf"), (served.Status, served.Headers["Content-Type"]));
        Assert.EndsWith(Marker, served.Body);
        Assert.StartsWith("attachment", served.Headers["Content-Disposition"]);
        Assert.StartsWith("sandbox; default-src 'none'", served.Headers["Content-Security-Policy"]);
        Assert.Equal(Unauthorized, (await script.GetAsync(address)).Status);
        Assert.Equal(Redirect, (await script.GetAsync(address["/api".Length..])).Status);
        string other = $"/api/cases/{Disputes.Released(_folder)["d3"]["case_id"]}/scans/{scan["sha256"]}";
        Assert.Equal(NotFound, (await script.GetAsync(other, ada)).Status);

        _folder.Write(
            "inbox/isle/deaths/opposition.csv",
            "Date de décès;Code du lieu de décès;Numéro d'acte de décès\n19900304;01901;12\n"
        );
        await SucceedsAsync("run");
        Assert.Equal(NotFound, (await script.GetAsync(address, ada)).Status);
    }

    private static string[] Entering(string id) =>
        [
            "review",
            "decide",
            id,
            "--by",
            "Ada",
            "--add-document",
            "birth",
            "--date",
            "1882-09-21",
            "--birth-date",
            "1882-09-20",
        ];

    private string Put(string name, byte[] content)
    {
        File.WriteAllBytes(_folder.PathOf(name), content);
        return _folder.PathOf(name);
    }

    private bool AnyFileHoldsTheScan(string folder) =>
        Directory
            .GetFiles(_folder.PathOf(folder), "*", SearchOption.AllDirectories)
            .Any(path => File.ReadAllText(path, Encoding.Latin1).Contains(Marker, StringComparison.Ordinal));

    private async Task SucceedsAsync(params string[] words)
    {
        Outcome outcome = await InProcess.OnStudyAsync(_folder, words);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
    }
}
