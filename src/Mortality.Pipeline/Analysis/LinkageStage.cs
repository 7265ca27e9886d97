using Microsoft.Extensions.Logging;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Linkage;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Storage;
using Mortality.Validation;

namespace Mortality.Pipeline.Analysis;

/// <summary>Finds each case's birth in the stored register, with the saved model while that still fits.</summary>
internal sealed class LinkageStage(ExtractStore extracts, PopulationStore populations, LinkageOptions options, TimeProvider clock, ILogger logger)
{
    public static bool IsCase(Death death, Population population) =>
        death.Record.ClaimedLifespan is not { } life || life.Age.Years >= population.CaseFromAge;

    /// <param name="deaths">At every age: a child's burial takes that birth out of the running.</param>
    public (List<Dossier> Dossiers, LinkageModel? Model) Link(
        Population population, IReadOnlyList<Death> deaths, IReadOnlyList<CurrentExtract> births, bool retrain, CancellationToken cancellation)
    {
        Death[] named = [.. deaths.Where(death => death.Record.HasName)];
        int birthCount = births.Sum(file => file.Extract.Rows - file.Extract.RejectedRows);
        LinkageModel? model = null;
        Dictionary<string, Link> links = [];
        if (named.Length > 0 && birthCount > 0)
        {
            logger.Linking(population.Name, named.Length, birthCount);
            Linker linker = new(named.Select(death => death.Record), new Register(extracts.Read<BirthRecord>(births, cancellation), options, cancellation));
            model = retrain || populations.LinkageModel(population.Name) is not { } saved ? null : LinkageModel.FromJson(saved);
            if (model is null || model.IsOutgrown(named.Length, birthCount))
            {
                logger.Learning(population.Name);
                model = linker.Learn();
                populations.SaveLinkageModel(population.Name, model.ToJson(), clock.GetUtcNow().UtcDateTime);
            }

            links = named.Zip(linker.Link(model)).ToDictionary(pair => pair.First.CaseId, pair => pair.Second);
        }

        (Death Death, Link Link)[] cases =
            [.. deaths.Where(death => IsCase(death, population)).Select(death => (death, links.GetValueOrDefault(death.CaseId, Linkage.Link.None)))];
        Dictionary<RecordRef, BirthRecord> found = extracts.Fetch<BirthRecord>(cases.Select(c => c.Link.Best?.Birth).OfType<RecordRef>(), cancellation);
        return ([.. cases.Select(c => new Dossier(c.Death, c.Link, c.Link.Best is { } best ? found[best.Birth] : null))], model);
    }
}
