using System.Text.Json.Nodes;
using Mortality.Pipeline.Fitting;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Releases.Changes;
using Mortality.Reports;
using Mortality.Reports.Changes;
using Mortality.Storage;

namespace Mortality.Pipeline.Publishing;

/// <summary>What a release holds besides its populations' files.</summary>
/// <param name="Kept">The summaries of the populations that failed, and whose earlier files are in the draft.</param>
internal sealed record Publication(
    string Fingerprint,
    JsonNode? Settings,
    IReadOnlyList<PopulationOutput> Outputs,
    IReadOnlyList<PopulationSummary> Kept,
    IReadOnlyList<PopulationFailure> Failures,
    IReadOnlyList<RefusedFile> Refused,
    IReadOnlyList<string> Notices
);

/// <summary>Finishes a draft that holds the populations' files, and makes it the latest release.</summary>
internal sealed class Publisher(ReleaseStore releases, StudyDatabase database)
{
    public const string ReportFile = "report.html";
    public const string RejectedFile = "rejected.csv";
    public const string WarningsFile = "warnings.csv";

    public async Task<(Manifest Manifest, ReleaseComparison Changes)> PublishAsync(
        ReleaseDraft draft,
        Publication publication,
        string name,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        PopulationSummary[] summaries =
        [
            .. publication
                .Outputs.Select(output => output.Summary)
                .Concat(publication.Kept)
                .OrderBy(summary => summary.Name, StringComparer.Ordinal),
        ];
        ReleaseContents contents = new(
            name,
            DateOnly.FromDateTime(now.UtcDateTime),
            Product.Version,
            [.. publication.Outputs.Select(output => output.Chapter)],
            publication.Refused,
            publication.Notices
        )
        {
            AcrossPopulations = FitStage.AcrossPopulations(publication.Outputs),
            Failures = publication.Failures,
            Changes = ReleaseChanges.Between(
                releases.PreviousFolder(),
                draft.Folder,
                summaries.Select(summary => summary.Name),
                draft.Hashes
            ),
        };
        if (contents.AcrossPopulations is { } hazards)
        {
            draft.WriteJson("hazards.json", hazards.ToJson());
        }

        WriteProblems(draft, publication);
        draft.WriteJson(ReleaseComparison.FileName, contents.Changes);
        draft.WriteTable(DataDictionary.FileName, DataDictionary.Table);
        foreach ((string file, string html) in await HtmlReport.RenderAsync(contents))
        {
            draft.WriteText(file, html);
        }

        Manifest manifest = new()
        {
            Release = name,
            PublishedAt = now,
            Version = contents.Version,
            Fingerprint = publication.Fingerprint,
            Settings = publication.Settings,
            Populations = summaries,
            Refused = publication.Refused,
            Notices = publication.Notices,
            Failures = publication.Failures,
            Outputs = draft.Hashes,
        };
        draft.WriteJson(Manifest.FileName, manifest);
        cancellation.ThrowIfCancellationRequested();
        releases.Publish(draft, name, database.ConfirmLocks);
        return (manifest, contents.Changes);
    }

    private static void WriteProblems(ReleaseDraft draft, Publication publication)
    {
        // Line 0 stands for a whole file.
        IEnumerable<FileNote> refusals = publication.Refused.Select(file => new FileNote(
            file.Path,
            new RowNote(0, true, $"the whole file was refused: {file.Reason}")
        ));
        ILookup<bool, FileNote> byRejection = refusals
            .Concat(publication.Outputs.SelectMany(output => output.Notes))
            .ToLookup(note => note.Note.IsRejection);
        Columns<FileNote> columns = new(
            ("file", n => n.Path),
            ("line", n => n.Note.Line),
            ("reason", n => n.Note.Reason)
        );
        draft.WriteTable(RejectedFile, columns.Of(byRejection[true]));
        draft.WriteTable(WarningsFile, columns.Of(byRejection[false]));
    }
}
