using Mortality.Cli.Terminal;
using Mortality.Pipeline;

namespace Mortality.Cli.Tests;

public sealed class ProgressLineTests
{
    private readonly WorkProgress _progress = new();

    [Fact]
    public void It_stays_below_the_messages_and_leaves_nothing_behind()
    {
        using StringWriter terminal = new();
        using ProgressLine line = new(_progress, terminal, () => 80);
        _progress.Start("isle: linking", "deaths", 4000).Advance(1000);
        line.Draw();
        Assert.EndsWith("] isle: linking, 1,000 of 4,000 deaths (25%)", Screen(terminal)[0]);

        line.Write("warning: ");
        line.Draw();
        line.Write("late\n");
        line.Draw();
        _progress.Start("isle: fitting");
        line.Draw();
        Assert.EndsWith("] isle: fitting", Screen(terminal)[1]);

        line.Dispose();
        line.Draw();
        Assert.Equal(["warning: late", ""], Screen(terminal));
    }

    [Fact]
    public void It_is_cut_to_the_width_of_the_terminal()
    {
        using StringWriter terminal = new();
        using ProgressLine line = new(_progress, terminal, () => 20);
        _progress.Start("Reading isle/deaths/a\nfile with a long name.csv");
        line.Draw();

        Assert.Equal(19, Assert.Single(Screen(terminal)).Length);
    }

    // What follows a carriage return is written over the start of its line.
    private static string[] Screen(StringWriter terminal) =>
        Array.ConvertAll(terminal.ToString().Split('\n'), row =>
            row.Split('\r').Aggregate((under, over) => over + under[Math.Min(over.Length, under.Length)..]).TrimEnd()
        );
}
