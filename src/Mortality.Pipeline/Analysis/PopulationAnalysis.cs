using Microsoft.Extensions.Logging;
using Mortality.Cohorts;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Fitting;
using Mortality.Reports;
using Mortality.Storage;
using Mortality.Validation;
using Mortality.Validation.Risk;

namespace Mortality.Pipeline.Analysis;

/// <summary>From a population's stored facts to its conclusions: merge, link, judge, select, fit.</summary>
internal sealed class PopulationAnalysis(ExtractStore store, LinkageStage linkage, ValidationOptions validation, FitStage fits, ILogger logger)
{
    /// <param name="decisions">The population's whole history, undone ones included.</param>
    public PopulationResult Run(
        Population population, IReadOnlyList<CurrentExtract> extracts, IReadOnlyList<Decision> decisions, bool retrain, CancellationToken cancellation)
    {
        ILookup<RecordKind, CurrentExtract> byKind = extracts.ToLookup(current => current.Extract.Kind);
        List<Decision> standing = Decision.Standing(decisions);
        ILookup<bool, DeathRecord> byOpposition = store.Read<DeathRecord>(byKind[RecordKind.Deaths], cancellation).ToLookup(record => record.IsOpposition);
        List<Death> deaths = DeathMerger.Merge(population.Name, byOpposition[false], standing);
        (List<Dossier> dossiers, LinkageModel? model) = linkage.Link(population, deaths, byKind, standing, retrain, cancellation);

        logger.Judging(population.Name, dossiers.Count);
        AgePrior prior = new(dossiers.Select(dossier => dossier.ClaimedLifespan?.Age.Years).OfType<int>(), model?.Rates ?? ErrorRates.Prior);
        Validator validator = new(population, validation, prior);
        CohortStudy study = new(population, [.. dossiers.Select(validator.Judge)], [.. store.Read<DeathCount>(byKind[RecordKind.Counts], cancellation)]);
        cancellation.ThrowIfCancellationRequested();

        Ledger ledger = new(deaths, byOpposition[true], study);
        return new PopulationResult
        {
            Population = population,
            Study = study,
            Files = [.. extracts.Select(extract => ledger.Account(extract, store.Read<RowProblem>([extract], cancellation)))],
            Fits = [.. CohortStudy.Sexes.Select(sex => fits.Laws(study, sex))],
            Lifetimes = fits.Lifetimes(population, study),
            LinkageModel = model,
            Notices = [.. Notices.About(population, study, model, byKind), .. Notices.AboutDecisions(standing, dossiers)],
        };
    }
}
