namespace Mortality.Reports.Page;

internal static class Stylesheet
{
    public static string Text { get; } = Read();

    private static string Read()
    {
        using StreamReader reader = new(typeof(Stylesheet).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
