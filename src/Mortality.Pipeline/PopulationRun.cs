using System.Runtime.CompilerServices;
using Mortality.Pipeline.Fitting;
using Mortality.Pipeline.Linking;
using Mortality.Pipeline.Merging;
using Mortality.Pipeline.Publishing;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Selecting;
using Mortality.Pipeline.Validating;
using Mortality.Reports;

namespace Mortality.Pipeline;

/// <summary>
/// From one population's stored records to its files of a release. No stage holds all the records at once.
/// </summary>
internal sealed class PopulationRun(RunContext run, ISearchStage search)
{
    // Optimised from the first call. Otherwise every local would keep its memory until the method ends.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PopulationOutput Run(PopulationInputs inputs, ReleaseDraft draft, CancellationToken cancellation)
    {
        using PopulationContext context = new(run, inputs, cancellation);

        // These two start to read what they will need, on other threads, while the deaths are merged.
        using LinkStage linking = new(context, search);
        using ValidationStage validation = new(context);

        context.StartStep("merging repeated deaths");
        MergedDeaths deaths = MergeStage.Run(context);
        DeathLinks links = linking.Run(deaths);
        ValidatedCases cases = validation.Run(deaths, links);
        context.StartStep("selecting cohorts");
        SelectedCohorts cohorts = SelectionStage.Run(context, cases);

        // The files with a row for each case are long, so they are written while the laws are fitted.
        PublishStage publishing = new(context, draft);
        publishing.StartCaseFiles(cases.Results, cohorts.Study);
        context.StartStep("fitting");
        PopulationResult fitted = FitStage.Run(context, cohorts);
        context.StartStep("writing the results");
        return publishing.Run(fitted);
    }
}
