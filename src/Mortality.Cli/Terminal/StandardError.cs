namespace Mortality.Cli.Terminal;

/// <summary>Progress and complaints. Results go to standard output.</summary>
internal static class StandardError
{
    public static void Say(string message) => Console.Error.WriteLine(Printable(message));

    /// <summary>A file name or a field may hold control characters, which a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? '\uFFFD' : c)) : text;
}
