namespace Mortality.Reports.Language;

/// <summary>Translates the finished English messages of the other projects.</summary>
internal static class Messages
{
    public static string Message(this Translation say, string english) =>
        say.Texts.GetValueOrDefault($"{english}|message", english);
}
