using System.Diagnostics;
using System.Text.RegularExpressions;
using Mortality.Pipeline.Tests;

namespace Mortality.Cli.Tests;

public sealed class TutorialTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task The_commands_of_the_tutorial_give_what_it_says_and_are_the_same_in_French()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The tutorial's commands are for a POSIX shell.");
        string[] blocks = CommandsOf("tutorial.md");
        Assert.Equal(blocks, CommandsOf("tutorial.fr.md"));
        Array.ForEach(["samples", "docs"], name =>
            Directory.CreateSymbolicLink(_folder.PathOf(name), Repository.PathOf(name))
        );

        // The service is the one command that does not end by itself.
        int serving = Array.FindIndex(blocks, block => block.StartsWith("mortality serve", StringComparison.Ordinal));
        string before = await ShellAsync(blocks[..serving]);
        using Launch service = new(_folder, blocks[serving].Trim().Split(' ')[1..], ("Urls", "http://127.0.0.1:0"));
        using Caller browser = new(await service.UrlAsync());
        string after = await ShellAsync(blocks[(serving + 1)..]);

        Assert.True(File.Exists(_folder.PathOf("data/latest/report.fr.html")));
        Assert.Matches(@"france\s+1,200\s+54\b", before);
        Assert.Contains("53 cases open", after);
        Assert.Contains("DUFOUR", File.ReadAllText(_folder.PathOf("letters.html")));
        Assert.Contains("DUFOUR", (await browser.GetAsync("/morning")).Body);
        List<Dictionary<string, string>> people = Csv.Read(_folder.PathOf("my-study/data/latest/france/people.csv"));
        Assert.Equal("108", people.Single(person => person["verdict"] == "corrected")["age"]);
        Assert.Equal("109", people.Max(person => person["age"]));
        Assert.True(File.Exists(_folder.PathOf("my-study-backup.db")));
    }

    [Fact]
    public void Every_link_of_the_manual_leads_to_a_file_and_a_heading()
    {
        string[] pages =
        [
            Repository.PathOf("README.md"),
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories),
        ];
        List<string> broken = [];
        foreach (string page in pages)
        {
            foreach (Match link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)"))
            {
                string target =
                    link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
                if (
                    !Path.Exists(target)
                    || (link.Groups[2].Length > 0 && !AnchorsOf(target).Contains(link.Groups[2].Value))
                )
                {
                    broken.Add($"{Path.GetFileName(page)}: {link.Value}");
                }
            }
        }

        Assert.Equal("", string.Join('\n', broken));
    }

    private static IEnumerable<string> AnchorsOf(string page) =>
        File.ReadLines(page)
            .Where(line => line.StartsWith('#'))
            .Select(heading =>
                Regex.Replace(heading.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-')
            );

    private static string[] CommandsOf(string page) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(Repository.PathOf($"docs/{page}")),
                    "```sh\n(.*?)```",
                    RegexOptions.Singleline
                )
                .Select(block => block.Groups[1].Value),
        ];

    private async Task<string> ShellAsync(string[] blocks)
    {
        string script =
            "exec 2>&1; mortality() { \"${DOTNET_HOST_PATH:-dotnet}\" \"$PROGRAM\" \"$@\"; }\n" + string.Concat(blocks);
        ProcessStartInfo start = new("sh", ["-ec", script])
        {
            WorkingDirectory = _folder.Root,
            RedirectStandardOutput = true,
            Environment =
            {
                ["PROGRAM"] = Path.Combine(AppContext.BaseDirectory, "mortality.dll"),
                ["Estimation__Simulations"] = "0",
            },
        };
        using Process shell = Process.Start(start);
        string said = await shell.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await shell.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.True(shell.ExitCode == 0, said);
        return said;
    }
}
