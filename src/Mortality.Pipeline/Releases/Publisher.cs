using System.Text.Json.Nodes;
using Mortality.Reports;

namespace Mortality.Pipeline.Releases;

/// <summary>Writes a run's conclusions as a release, and makes it the latest.</summary>
internal sealed class Publisher(ReleaseShelf shelf)
{
    public const string ReportFile = "report.html";
    public const string RejectedFile = "rejected.csv";
    public const string WarningsFile = "warnings.csv";

    public async Task<Manifest> PublishAsync(
        ReleaseContents contents, IReadOnlyList<PopulationSummary> summaries, string fingerprint, JsonNode? settings, DateTimeOffset now, CancellationToken cancellation)
    {
        ReleaseDraft draft = shelf.StartDraft();
        foreach (PopulationResult population in contents.Populations)
        {
            cancellation.ThrowIfCancellationRequested();
            PopulationFiles.Write(draft, population);
        }

        if (contents.AcrossPopulations is { } hazards)
        {
            draft.WriteJson("hazards.json", hazards.ToJson());
        }

        // Line 0 stands for a whole file.
        var refusals = contents.Refused.Select(file => (file.Path, new RowNote(0, true, $"the whole file was refused: {file.Reason}")));
        draft.WriteTable(RejectedFile, Problems(refusals.Concat(Notes(contents, rejections: true))));
        draft.WriteTable(WarningsFile, Problems(Notes(contents, rejections: false)));
        draft.WriteTable(DataDictionary.FileName, DataDictionary.Table);
        draft.WriteText(ReportFile, await HtmlReport.RenderAsync(contents));

        Manifest manifest = new()
        {
            Release = contents.Name,
            PublishedAt = now,
            Version = contents.Version,
            Fingerprint = fingerprint,
            Settings = settings,
            Populations = summaries,
            Refused = contents.Refused,
            Notices = contents.Notices,
            Outputs = draft.Hashes,
        };
        draft.WriteJson(Manifest.FileName, manifest);
        cancellation.ThrowIfCancellationRequested();
        shelf.Publish(draft, contents.Name);
        return manifest;
    }

    private static IEnumerable<(string Path, RowNote Note)> Notes(ReleaseContents contents, bool rejections) => contents.Populations
        .SelectMany(population => population.Files)
        .SelectMany(file => file.Problems.Where(note => note.IsRejection == rejections).Select(note => (file.Path, note)));

    private static Table Problems(IEnumerable<(string Path, RowNote Note)> notes) =>
        Table.Of(notes, ("file", n => n.Path), ("line", n => n.Note.Line), ("reason", n => n.Note.Reason));
}
