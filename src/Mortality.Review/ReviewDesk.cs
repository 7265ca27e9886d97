using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage.Merging;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Review;

/// <summary>
/// What reviewers see and do, whether on a page, through the API or on the command line. It works while a run is going
/// on.
/// </summary>
internal sealed class ReviewDesk(StudyDatabase database, TimeProvider clock)
{
    private readonly CaseStore _cases = new(database);
    private readonly DecisionStore _decisions = new(database);
    private readonly ExtractStore _extracts = new(database);
    private readonly BirthSearch _births = new(database);

    public IReadOnlyList<string> Populations() =>
        [.. new PopulationStore(database).All().Select(population => population.Name).Order(StringComparer.Ordinal)];

    public IReadOnlyList<Decision> Decisions() => [.. _decisions.All().Select(Opposition().Apply)];

    public QueuePage Queue(QueueQuery query) => new CaseQueue(_cases, _decisions).Page(query);

    /// <summary>The open case after this one in the queue, going round at the end; null when it was the last.</summary>
    public string? NextCase(string caseId, QueueQuery query) => new CaseQueue(_cases, _decisions).Next(caseId, query);

    public CaseFile? Case(string caseId) =>
        _cases.Find(caseId) is var (stored, json)
            ? Opposition().Apply(Open(stored, RecordJson.Read<CaseDetail>(json)))
            : null;

    public IReadOnlyList<Sourced<BirthRecord>> SearchBirths(string population, string text, int? aroundYear)
    {
        Dictionary<int, string> paths = _extracts.Paths();
        OppositionFilter filter = Opposition();
        return
        [
            .. new RegisterSearch(_births)
                .Find(population, text, aroundYear)
                .Where(birth => !filter.IsOpposed(birth))
                .Select(birth => From(paths, birth)),
        ];
    }

    /// <summary>Records the decision for the next run to apply.</summary>
    /// <exception cref="DecisionRefusedException">Nothing was recorded.</exception>
    public Decision Decide(DecisionRequest request)
    {
        DecisionDraft draft = Draft(request);
        OppositionFilter filter = Opposition();
        return filter.Apply(
            _decisions.Append(draft.CaseKeys, history => draft.After(history.ConvertAll(filter.Apply)))
        );
    }

    /// <exception cref="DecisionRefusedException"><see cref="Decide"/> would refuse it now.</exception>
    public void Check(DecisionRequest request)
    {
        DecisionDraft draft = Draft(request);
        draft.After(_decisions.Of(draft.CaseKeys).ConvertAll(Opposition().Apply));
    }

    private static Sourced<T> From<T>(Dictionary<int, string> paths, T record)
        where T : SourceRecord => new(record, paths.GetValueOrDefault(record.ExtractId));

    private OppositionFilter Opposition() =>
        new(_cases.Any([c => c.IsOpposed], int.MaxValue), () => new OppositionList(_extracts.Oppositions()));

    private DecisionDraft Draft(DecisionRequest request)
    {
        (StoredCase stored, string json) = _cases.Find(request.CaseId)
            ?? throw new DecisionRefusedException(Refusal.NoSuchCase, $"There is no case '{request.CaseId}'.");
        CaseDetail detail = RecordJson.Read<CaseDetail>(json);
        return new DecisionDraft(request, stored, Open(stored, detail), detail, _births, clock.GetUtcNow().UtcDateTime);
    }

    private CaseFile Open(StoredCase stored, CaseDetail detail)
    {
        Dictionary<int, string> paths = _extracts.Paths();
        Dictionary<RecordRef, DeathRecord> deaths = _extracts.Fetch<DeathRecord>([.. detail.Sources, .. detail.Rivals]);
        Dictionary<RecordRef, BirthRecord> births = _extracts.Fetch<BirthRecord>(
            detail.Candidates.Select(candidate => candidate.Birth)
        );
        List<Decision> history = _decisions.Of(detail.Keys);
        List<Decision> standing = Decision.Standing(history);

        RegisterSearch register = new(_births);
        CandidateView View(BirthRecord birth, StoredCandidate? candidate) =>
            new(
                From(paths, birth),
                candidate?.Probability,
                candidate?.ReadEvidence() ?? [],
                [.. register.Siblings(stored.Population, birth).Select(sibling => From(paths, sibling))]
            );

        List<CandidateView> candidates =
        [
            .. detail
                .Candidates.Where(candidate => births.ContainsKey(candidate.Birth))
                .Select(candidate => View(births[candidate.Birth], candidate)),
        ];
        if (
            standing.LastOrDefault(decision => decision.GivesVerdict)?.Birth is { } accepted
            && !candidates.Exists(shown => shown.Birth.Record.SourceId == accepted.SourceId)
        )
        {
            candidates.Insert(0, View(accepted, null));
        }

        IEnumerable<Sighting> added = standing
            .Where(decision => decision.Id > stored.AppliedDecision)
            .Select(decision => decision.Document)
            .OfType<EvidenceRecord>()
            .Select(document => new Sighting(document, 1, Bearing.Silent));
        return new CaseFile(
            CaseRows.Summary(stored, history.LastOrDefault()?.Id ?? 0),
            RepeatedRecords.Combine([.. detail.Keys], [.. detail.Sources.Select(source => deaths[source])]).Record,
            [.. detail.Sources.Select(source => From(paths, deaths[source]))],
            candidates,
            [
                .. detail
                    .Sightings.Concat(added)
                    .Select(sighting => new SightingView(
                        From(paths, sighting.Record),
                        sighting.Probability,
                        sighting.Bearing
                    )),
            ],
            [.. detail.Rivals.Select(rival => From(paths, deaths[rival]))],
            detail.Documents,
            detail.FieldsAgreed,
            history
        );
    }
}
