using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Work;
using Mortality.Reports;

namespace Mortality.Pipeline;

/// <summary>Makes a population's edition: straight into a draft, or on another node and set aside for one.</summary>
internal sealed class EditionMaker(Workshop shop)
{
    private const string Aside = "aside";

    /// <param name="number">Its place in the report.</param>
    public async Task<Edition> MakeAsync(
        PopulationInputs inputs,
        int number,
        ReleaseDraft draft,
        bool retrain,
        CancellationToken cancellation
    )
    {
        using Chores chores = new();
        PopulationResult result = shop.Analysis.Run(inputs, draft, chores, retrain, cancellation);
        ChapterHtml chapter;
        using (Stage.Start(shop.Logger, inputs.Name, "report"))
        {
            chapter = await HtmlReport.RenderChapterAsync(result, number);
        }

        (string fingerprint, PopulationSummary summary) = (
            shop.Fingerprints.Of(inputs, number),
            PopulationSummary.Of(result, inputs.Settings)
        );
        chores.Finish();
        return new Edition(
            fingerprint,
            summary,
            chapter,
            ReleaseDraft.FilesOf(inputs.Name, draft.Hashes),
            [.. result.Files.SelectMany(file => file.Problems, (file, note) => new FileNote(file.Path, note))],
            result.Lifetimes.People,
            result.Lifetimes.Hazards.FirstAge
        );
    }

    public async Task SetAsideAsync(PopulationInputs inputs, int number, CancellationToken cancellation)
    {
        ClearAside(inputs.Name);
        WorkFolder aside = AsideOf(inputs.Name);
        (await MakeAsync(inputs, number, new ReleaseDraft(FilesIn(aside)), retrain: false, cancellation)).Save(aside);
    }

    /// <summary>Copies into the draft what a job set aside. Null unless that is whole, and was made from these very inputs.</summary>
    public Edition? TakeAside(PopulationInputs inputs, int number, ReleaseDraft draft)
    {
        WorkFolder aside = AsideOf(inputs.Name);
        return
            Edition.In(aside) is { } made
            && made.Fingerprint == shop.Fingerprints.Of(inputs, number)
            && draft.TryCopy(inputs.Name, FilesIn(aside), made.Files)
            ? made
            : null;
    }

    public void ClearAside(string population) => PopulationAnalysis.FolderOf(shop.Work, population).Remove(Aside);

    private static string FilesIn(WorkFolder aside) => aside.PathOf("files");

    private WorkFolder AsideOf(string population) => PopulationAnalysis.FolderOf(shop.Work, population).Folder(Aside);
}
