using Microsoft.Extensions.Logging;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Storage;
using Mortality.Validation;

namespace Mortality.Pipeline.Analysis;

/// <summary>Finds each case's birth and other documents in the stored registers, with the saved model while that still fits.</summary>
internal sealed class LinkageStage(ExtractStore extracts, PopulationStore populations, LinkageOptions options, TimeProvider clock, ILogger logger)
{
    public static bool IsCase(Death death, Population population) =>
        death.Record.ClaimedLifespan is not { } life || life.Age.Years >= population.CaseFromAge;

    /// <param name="deaths">At every age: a child's burial takes that birth out of the running.</param>
    public (List<Dossier> Dossiers, LinkageModel? Model) Link(
        Population population, IReadOnlyList<Death> deaths, ILookup<RecordKind, CurrentExtract> files, IReadOnlyList<Decision> standing, bool retrain,
        CancellationToken cancellation)
    {
        CurrentExtract[] births = [.. files[RecordKind.Births]];
        Death[] named = [.. deaths.Where(death => death.Record.HasName)];
        int birthCount = births.Sum(file => file.Extract.Rows - file.Extract.RejectedRows - file.Extract.SkippedRows);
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

        (Death Death, Link Link)[] all = [.. deaths.Select(death => (death, links.GetValueOrDefault(death.CaseId, Linkage.Link.None)))];
        (Death Death, Link Link)[] cases = [.. all.Where(c => IsCase(c.Death, population))];
        Dictionary<RecordRef, BirthRecord> found = extracts.Fetch<BirthRecord>(cases.SelectMany(c => c.Link.Candidates, (_, candidate) => candidate.Birth), cancellation);
        List<Dossier> dossiers =
        [
            .. cases.Select(c => new Dossier(c.Death, c.Link, c.Link.Best is { } best ? found[best.Birth] : null)
            {
                Candidates = [.. c.Link.Candidates.Select(candidate => found[candidate.Birth])],
            }),
        ];
        dossiers = EvidenceStage.Attach(dossiers, extracts.Read<EvidenceRecord>(files[RecordKind.Evidence], cancellation), deaths, model, options, cancellation);
        return (Dossiers.WithRivals(Dossiers.WithDecisions(dossiers, standing), all), model);
    }
}
