namespace Mortality.Reports.Language;

/// <summary>The language in which the report or a chart is being written. It is English unless one is chosen.</summary>
internal static class ReportLanguage
{
    private static readonly AsyncLocal<Translation?> Chosen = new();

    public static IReadOnlyList<Translation> All { get; } =
        Translation.AllIn(typeof(ReportLanguage).Assembly, "Report");

    public static Translation Say => Chosen.Value ?? Translation.English;

    /// <summary>The choice holds for this work alone, whatever other threads are writing.</summary>
    public static async Task<T> InAsync<T>(Translation language, Func<Task<T>> write)
    {
        Chosen.Value = language;
        return await write();
    }
}
