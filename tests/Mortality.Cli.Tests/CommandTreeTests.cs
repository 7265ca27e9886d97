using System.CommandLine;
using Mortality.Cli.Usage;

namespace Mortality.Cli.Tests;

public sealed class CommandTreeTests
{
    private static readonly RootCommand Root = CommandTree.Create(HostSetup.FromArguments([]).Setup);

    [Fact]
    public void Every_command_takes_a_study_but_those_that_make_one()
    {
        IEnumerable<string> without = Leaves(Root, "")
            .Where(leaf => !leaf.Command.Options.Any(option => option.Name == "--study"))
            .Select(leaf => leaf.Words);

        Assert.Equal(["init", "simulate"], without);
    }

    [Fact]
    public void Every_command_names_a_mistyped_option_and_knows_its_own()
    {
        foreach ((string words, Command command) in Leaves(Root, ""))
        {
            Assert.Contains("--hlep here. Did you mean --help?", TypoIn($"{words} --hlep"));
            Assert.All(command.Options, option => Assert.Null(TypoIn($"{words} {option.Name}")));
        }
    }

    [Theory]
    [InlineData("rn", "There is no command 'rn'. Did you mean run?")]
    [InlineData("review lsit --json", "There is no command 'lsit'. Did you mean list?")]
    [InlineData("fit people.csv", "The choices are laws,")]
    [InlineData("fit laws a.csv --form-age 93", "--form-age here. Did you mean --from-age?")]
    [InlineData("review show --jsno", "Did you mean --json?")]
    [InlineData("review show -json", "Did you mean --json?")]
    [InlineData("review show \u2013json", "Did you mean --json?")]
    [InlineData("review search Marie --populaton=france", "--populaton here. Did you mean --population?")]
    [InlineData("review export --out --limt 3", "Did you mean --limit?")]
    [InlineData("review --study here list", "--study goes after")]
    [InlineData("run --Ingest:Retries", "--Ingest:Retries needs a value")]
    public void A_mistyped_word_is_named_with_the_nearest(string line, string message) =>
        Assert.Contains(message, TypoIn(line));

    [Theory]
    [InlineData("read -- --odd.csv")]
    [InlineData("fit laws a.csv --from-age -3")]
    [InlineData("review dismiss -1")]
    [InlineData("review decide 12 --note -seen --by=--me")]
    [InlineData("run --Ingest:Retries 3 --Ingest:Retries=3")]
    [InlineData("review list -h")]
    [InlineData("--version")]
    public void Values_and_settings_are_not_taken_for_mistakes(string line) => Assert.Null(TypoIn(line));

    [Fact]
    public void No_setting_is_taken_from_after_the_end_of_the_options()
    {
        string[] words = ["read", "--", "--a:b=c.csv"];

        Assert.Equal(words, HostSetup.FromArguments(words).CommandWords);
    }

    private static string TypoIn(string line) =>
        Typos.First(Root, HostSetup.FromArguments(line.Split(' ')).CommandWords)?.Message;

    private static IEnumerable<(string Words, Command Command)> Leaves(Command command, string words) =>
        command.Subcommands.Count == 0
            ? [(words.Trim(), command)]
            : command.Subcommands.SelectMany(sub => Leaves(sub, $"{words} {sub.Name}"));
}
