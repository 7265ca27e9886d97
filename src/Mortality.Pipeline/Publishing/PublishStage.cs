using Mortality.Cohorts;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Releases;
using Mortality.Reports;

namespace Mortality.Pipeline.Publishing;

/// <summary>Writes one population's files into the draft of a release, and renders its chapter of the report.</summary>
internal sealed class PublishStage(PopulationContext context, ReleaseDraft draft)
{
    public void StartCaseFiles(ICaseCache cases, CohortStudy study) =>
        context.Background.Start(() =>
        {
            using StageTimer timer = context.Time("case files");
            CaseFiles.Write(draft, context.Population, study, cases);
        });

    /// <summary>When it returns, the population's files are whole, and so are its cases at the desk.</summary>
    public PopulationOutput Run(PopulationResult result)
    {
        PopulationInputs inputs = context.Inputs;
        PopulationFiles.Write(draft, result);
        ChapterHtml chapter = RenderChapter(result);
        string fingerprint = context.Run.Fingerprints.Of(inputs);
        PopulationSummary summary = PopulationSummary.Of(result, inputs.Settings);
        FileNote[] notes =
        [
            .. result.Files.SelectMany(file => file.Problems, (file, note) => new FileNote(file.Path, note)),
        ];

        context.Background.WaitForAll();
        Dictionary<string, string> files = ReleaseDraft.FilesOf(inputs.Name, draft.Hashes);
        return new PopulationOutput(
            fingerprint,
            summary,
            chapter,
            files,
            notes,
            result.Lifetimes.People,
            result.Lifetimes.Hazards.FirstAge
        );
    }

    private ChapterHtml RenderChapter(PopulationResult result)
    {
        using StageTimer timer = context.Time("report");
        return HtmlReport.RenderChapterAsync(result, context.Inputs.Chapter).GetAwaiter().GetResult();
    }
}
