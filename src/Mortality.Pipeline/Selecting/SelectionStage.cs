using Mortality.Cohorts;
using Mortality.Domain.Documents;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Validating;
using Mortality.Reports;
using Mortality.Reports.Links;
using Mortality.Storage;
using Mortality.Validation;

namespace Mortality.Pipeline.Selecting;

/// <param name="Study">Its cases are in order of slot.</param>
/// <param name="Files">What became of each file's rows.</param>
/// <param name="Model">Null when there was nothing to link.</param>
internal sealed record SelectedCohorts(
    CohortStudy Study,
    IReadOnlyList<FileAccount> Files,
    IReadOnlyList<string> Notices,
    LinkageModel? Model,
    LinkageSummary? Linkage
);

/// <summary>
/// Chooses the cohorts that are complete and extinct, and accounts for every input row. It is the last stage to use the
/// records.
/// </summary>
internal static class SelectionStage
{
    public static SelectedCohorts Run(PopulationContext context, ValidatedCases cases)
    {
        using StageTimer timer = context.Time("cohorts");
        (CaseOutline[] outlines, List<ExtractLine> births) = Read(cases);
        CohortStudy study = new(context.Population, outlines, [.. context.Read<DeathCount>(RecordKind.Counts)]);

        IReadOnlyList<CurrentExtract> extracts = context.Inputs.Extracts;
        RowAccounting accounting = new(cases.Set, study, births);
        FileAccount[] files =
        [
            .. extracts.Select(extract =>
                accounting.Account(extract, context.Run.Extracts.Read<RowProblem>([extract], context.Cancellation))
            ),
        ];

        LinkageModel? model = cases.Set.Links.Model;
        string[] notices =
        [
            .. files.SelectMany(file => file.Concerns, (file, concern) => $"Check {file.Path}: {concern}."),
            .. Notices.About(context.Population, study, model, extracts.ToLookup(current => current.Extract.Kind)),
            .. Notices.AboutDecisions(cases.Set.Decisions.WithoutCase),
            .. Notices.AboutOppositions(cases.Set.Deaths),
        ];

        LinkageSummary? linkage = LinkTally.Summarise(context, cases.Set);
        context.Cache.CloseRecords();
        return new SelectedCohorts(study, files, notices, model, linkage);
    }

    private static (CaseOutline[] Outlines, List<ExtractLine> Births) Read(ValidatedCases cases)
    {
        var outlines = new CaseOutline[cases.Set.Count];
        List<ExtractLine> births = new(outlines.Length);
        for (int index = 0; index < outlines.Length; index++)
        {
            CaseSlot slot = new(index);
            outlines[index] = cases.Results.OutlineOf(slot);
            if (cases.Results.BirthOf(slot) is { } birth)
            {
                births.Add(birth);
            }
        }

        return (outlines, births);
    }
}
