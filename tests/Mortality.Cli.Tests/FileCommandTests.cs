using Mortality.Pipeline.Tests;

namespace Mortality.Cli.Tests;

public sealed class FileCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Read_prints_plain_CSV_and_lists_bad_rows_apart()
    {
        _folder.Write(
            "décès.csv",
            "Nom;Prénom;Date de naissance;death_date\nOrvel;Zélie;07/03/1890;01/06/1985\nTassin\n"
        );

        Outcome outcome = await Launch.RunAsync(_folder, "read", "décès.csv", "--date-order", "day-first");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Single(Directory.GetFileSystemEntries(_folder.Root));
        Dictionary<string, string> row = Assert.Single(Csv.Read(_folder.Write("printed.csv", outcome.Output)));
        Assert.Equal(
            ("Orvel", "Zélie", "1890-03-07", "1985-06-01"),
            (row["surname"], row["given_names"], row["birth_date"], row["death_date"])
        );
        Assert.Contains("décès.csv, line 3: rejected", outcome.Errors);
    }

    [Fact]
    public async Task Read_prints_every_member_of_an_archive_and_names_it_in_messages()
    {
        _folder.Write(
            "all.zip",
            Zipped.Texts(("a.csv", Village.Deaths(1)), ("b.csv", "id,NM,death_date\nd2,Orvel,24/06/1985\nd3\n"))
        );
        _folder.Write("all.zip.mapping.json", """{ "surname": "NM" }""");

        Outcome outcome = await Launch.RunAsync(_folder, "read", "all.zip");

        Assert.Equal(
            ["Tassin", "Orvel"],
            Csv.Read(_folder.Write("printed.csv", outcome.Output)).Select(row => row["surname"])
        );
        Assert.Contains("all.zip/b.csv, line 3: rejected", outcome.Errors);
        Assert.Contains("all.zip/b.csv: deaths, plain CSV, zipped, UTF-8, dates day first", outcome.Errors);
    }

    [Fact]
    public async Task Read_fails_on_a_file_of_another_kind()
    {
        _folder.Write("a.csv", Village.Deaths(1));

        Outcome outcome = await Launch.RunAsync(_folder, "read", "a.csv", "--kind", "counts");

        Assert.Equal((1, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("a.csv was refused", outcome.Errors);
    }

    [Fact]
    public async Task Simulate_writes_what_was_asked_for_and_never_over_an_inbox()
    {
        string[] simulate =
        [
            "simulate",
            "--out",
            "made",
            "--population",
            "belgium",
            "--deaths",
            "30",
            "--births-per-death",
            "2",
        ];

        Assert.Equal(0, (await Launch.RunAsync(_folder, simulate)).ExitCode);
        Assert.Equal(
            "belgium",
            Path.GetFileName(Assert.Single(Directory.GetDirectories(_folder.PathOf("made/inbox"))))
        );
        List<Dictionary<string, string>> deaths = Csv.Read(_folder.PathOf("made/inbox/belgium/deaths/deaths.csv"));
        Assert.InRange(deaths.Count, 30, 35);

        Assert.Equal(1, (await Launch.RunAsync(_folder, [.. simulate, "--seed", "2"])).ExitCode);
        Assert.Equal(deaths, Csv.Read(_folder.PathOf("made/inbox/belgium/deaths/deaths.csv")));
    }

    [Fact]
    public async Task A_run_accepts_simulated_parish_registers()
    {
        Outcome simulated = await Launch.RunAsync(_folder, "simulate", "--out", "made", "--population", "parish");
        Outcome run = await Launch.RunAsync(_folder, "run", "--inbox", "made/inbox", "--data", "made/data");

        Assert.Contains("parish: 2,500 burials", simulated.Output);
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("parish", run.Output);
    }

    [Fact]
    public async Task Link_finds_the_French_reference_births_with_precision_and_recall_of_98_percent()
    {
        string reference = Repository.Reference("linkage/france");

        Outcome outcome = await Launch.RunAsync(
            _folder,
            "link",
            "--deaths",
            $"{reference}/deaths.csv",
            "--births",
            $"{reference}/births.csv",
            "--out",
            "links.csv"
        );

        Assert.Equal(0, outcome.ExitCode);
        (List<Dictionary<string, string>> links, List<Dictionary<string, string>> truth) = (
            Csv.Read(_folder.PathOf("links.csv")),
            Csv.Read($"{reference}/truth.csv")
        );
        Assert.Equal(truth.Select(row => row["death_id"]).Order(), links.Select(row => row["death_id"]).Order());
        (string, string)[] made =
        [
            .. links.Where(row => row["status"] == "linked").Select(row => (row["death_id"], row["birth_id"])),
        ];
        (string, string)[] pairs =
        [
            .. truth.Where(row => row["birth_id"] != "").Select(row => (row["death_id"], row["birth_id"])),
        ];
        double right = made.Intersect(pairs).Count();
        Assert.InRange(right / made.Length, 0.98, 1);
        Assert.InRange(right / pairs.Length, 0.98, 1);
    }
}
