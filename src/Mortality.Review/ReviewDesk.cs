using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Merging;
using Mortality.Review.Births;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Review;

/// <summary>
/// What reviewers see and do, whether on a page, through the API or on the command line. It works while a run is going
/// on.
/// </summary>
internal sealed class ReviewDesk(
    StudyDatabase database,
    TimeProvider clock,
    ValidationOptions? validation = null,
    Placeholders? placeholders = null
)
{
    private readonly ValidationOptions _validation = validation ?? new();
    private readonly Placeholders _placeholders = placeholders ?? Placeholders.None;
    private readonly CaseStore _cases = new(database);
    private readonly DecisionStore _decisions = new(database);
    private readonly ExtractStore _extracts = new(database);
    private readonly BirthSearch _births = new(database);

    public IReadOnlyList<string> Populations() =>
        [.. new PopulationStore(database).All().Select(population => population.Name).Order(StringComparer.Ordinal)];

    public IReadOnlyList<Decision> Decisions() => [.. _decisions.All().Select(Opposition().Apply)];

    public IReadOnlyList<Decision> DecisionsWithoutCase() => [.. _decisions.WithoutCase().Select(Opposition().Apply)];

    public QueuePage Queue(QueueQuery query) => new CaseQueue(_cases, _decisions).Page(query);

    /// <summary>The open case after this one in the queue, going round at the end; null when it was the last.</summary>
    public string? NextCase(string caseId, QueueQuery query) => new CaseQueue(_cases, _decisions).Next(caseId, query);

    /// <summary>A decided case is also found by the id that it had before a reissue.</summary>
    public CaseFile? Case(string caseId) =>
        Find(caseId) is var (stored, json) ? Opposition().Apply(Open(stored, RecordJson.Read<CaseDetail>(json))) : null;

    public FoundBirths SearchBirths(string population, BirthQuery query)
    {
        Dictionary<int, string> paths = _extracts.Paths();
        OppositionFilter filter = Opposition();
        (List<BirthRecord> found, bool isCutShort) = new BirthFinder(_births, population).Find(query);
        return new FoundBirths(
            [.. found.Where(birth => !filter.IsOpposed(birth)).Select(birth => From(paths, birth))],
            isCutShort
        );
    }

    /// <param name="scan">From a case as this desk gives it. An opposed person's shows none.</param>
    public byte[] Read(ScanRef scan) => new ScanStore(database).Read(scan.Sha256);

    /// <summary>For a certificate that is still being typed.</summary>
    public CertificateMatch Compare(CaseFile file, EvidenceRecord certificate, CertificateDetails? details) =>
        CertificateMatch.Of(file.Death, certificate, details, _placeholders);

    /// <summary>Records the decision for the next run to apply.</summary>
    /// <exception cref="DecisionRefusedException">Nothing was recorded.</exception>
    public Decision Decide(DecisionRequest request) => Decide(request, out _);

    /// <inheritdoc cref="Decide(DecisionRequest)"/>
    public Decision Decide(DecisionRequest request, out DecisionPreview preview)
    {
        DecisionDraft draft = Draft(request);
        preview = Allowed(draft, request);
        OppositionFilter filter = Opposition();
        return filter.Apply(
            _decisions.Append(
                draft.CaseKeys,
                history => draft.After(history.ConvertAll(filter.Apply)),
                request.Scans.Select(scan => scan.Stored)
            )
        );
    }

    /// <exception cref="DecisionRefusedException">Deciding would be refused now.</exception>
    public DecisionPreview Check(DecisionRequest request)
    {
        DecisionDraft draft = Draft(request);
        draft.After(_decisions.Of(draft.CaseKeys).Decisions.ConvertAll(Opposition().Apply));
        return Allowed(draft, request);
    }

    /// <summary>What it would give, whatever has been decided before.</summary>
    /// <exception cref="DecisionRefusedException">It does not fit the case.</exception>
    public DecisionPreview Preview(DecisionRequest request) => Draft(request).Preview(_validation, _placeholders);

    private DecisionPreview Allowed(DecisionDraft draft, DecisionRequest request)
    {
        DecisionPreview preview = draft.Preview(_validation, _placeholders);
        if (preview.IsBeyondRecord && !request.BeyondRecord)
        {
            throw new DecisionRefusedException(
                Refusal.BeyondRecord,
                $"A birth in {preview.BirthDate} and a death in {preview.DeathDate} give an age of {preview.Age}, "
                    + $"and may pass the longest life on record ({_validation.RecordYears} years and "
                    + $"{_validation.RecordDays} days). Check the date. "
                    + $"If it is right, give --beyond-record, or beyondRecord in the API."
            );
        }

        return preview;
    }

    private static Sourced<T> From<T>(Dictionary<int, string> paths, T record)
        where T : SourceRecord => new(record, paths.GetValueOrDefault(record.ExtractId));

    private OppositionFilter Opposition() =>
        new(
            _cases.Any([CaseCondition.IsOpposed], int.MaxValue),
            () => new OppositionList(_extracts.Oppositions()),
            _decisions.Placements
        );

    private DecisionDraft Draft(DecisionRequest request)
    {
        (StoredCase stored, string json) = Find(request.CaseId)
            ?? throw new DecisionRefusedException(Refusal.NoSuchCase, $"There is no case '{request.CaseId}'.");
        CaseDetail detail = RecordJson.Read<CaseDetail>(json);
        CaseFile file = Open(stored, detail);
        Decision? attached = request.Attaches is { } id ? Attachable(id, file) : null;
        if (attached is not null)
        {
            request = request with
            {
                Kind = attached.Kind,
                BirthDate = attached.BirthDate,
                Document = attached.Document,
                Note = request.Note ?? attached.Note,
            };
        }

        return new DecisionDraft(
            request,
            stored,
            file,
            detail,
            _births,
            other => CaseToMerge(other, stored.Population),
            clock.GetUtcNow().UtcDateTime,
            HasLookalike(stored, file),
            attached
        );
    }

    private (StoredCase Case, string Detail)? Find(string caseId) =>
        _cases.Find(caseId) ?? (_decisions.CaseFormerlyCalled(caseId) is { } today ? _cases.Find(today) : null);

    private MergedCase? CaseToMerge(string caseId, string population)
    {
        if (_cases.Find(caseId) is not var (stored, json) || stored.Population != population)
        {
            return null;
        }

        CaseDetail detail = RecordJson.Read<CaseDetail>(json);
        return new MergedCase(detail.Keys, [.. _extracts.Fetch<DeathRecord>(detail.Sources).Values]);
    }

    private Decision Attachable(int id, CaseFile file)
    {
        Decision? found = file.Unapplied.Concat(_decisions.WithoutCase()).FirstOrDefault(decision => decision.Id == id);
        if (found is null || found.Population != file.Summary.Population)
        {
            throw new DecisionRefusedException(
                Refusal.NothingToAttach,
                $"{id} is not the number of a decision of {file.Summary.Population} that is without a case, "
                    + $"or in doubt on this one."
            );
        }

        if (found.Kind is DecisionKind.Split or DecisionKind.Merge)
        {
            throw new DecisionRefusedException(
                Refusal.NothingToAttach,
                "A split or a merge names particular records, so make it anew."
            );
        }

        return found;
    }

    private bool HasLookalike(StoredCase stored, CaseFile file)
    {
        if (!file.Death.HasName)
        {
            return _cases
                    .Any(
                        [
                            CaseCondition.InPopulation(stored.Population),
                            CaseCondition.Not(CaseCondition.IdAmong(stored.CaseId)),
                            CaseCondition.DiedOn(stored.DeathDate),
                            CaseCondition.ClaimsBirthOn(stored.ClaimedBirthDate),
                        ],
                        take: 1
                    )
                    .Count > 0;
        }

        // The two parts of a split are alike, and yet not shown as possible duplicates.
        IEnumerable<DeathRecord> split = _decisions.Splits().SelectMany(decision => decision.Subject?.Records ?? []);
        HashSet<string?> merged =
        [
            .. Decision
                .Standing(file.History)
                .SelectMany(decision => decision.MergedCase is null ? [] : decision.CaseKeys),
        ];
        return file.PossibleDuplicates.Any(other => !merged.Contains(other.CaseId))
            || split.Any(record =>
                record.DeathDate == stored.DeathDate && AsWritten.NamesAgree(record.Surname, file.Death.Surname)
            );
    }

    private CaseFile Open(StoredCase stored, CaseDetail detail)
    {
        Dictionary<int, string> paths = _extracts.Paths();
        IReadOnlyList<StoredDuplicate> duplicates = detail.PossibleDuplicates ?? [];
        Dictionary<RecordRef, DeathRecord> deaths = _extracts.Fetch<DeathRecord>([
            .. detail.Sources,
            .. detail.Rivals,
            .. duplicates.Select(other => other.Source),
        ]);
        Dictionary<RecordRef, BirthRecord> births = _extracts.Fetch<BirthRecord>(
            detail.Candidates.Select(candidate => candidate.Birth)
        );
        CaseHistory history = _decisions.Of(detail.Keys);
        List<Decision> standing = history.Holding();

        RegisterSearch register = new(_births, _placeholders);
        BirthRecord? accepted = standing.LastOrDefault(decision => decision.GivesVerdict)?.Birth;
        CandidateView View(BirthRecord birth, StoredCandidate? candidate)
        {
            (List<BirthRecord> copies, List<BirthRecord> siblings) = register.Family(stored.Population, birth);
            return new CandidateView(
                From(paths, birth),
                candidate is { IsUnscored: false } ? candidate.Probability : null,
                IsChosen: accepted is not null && DecisionEffect.Content(accepted) == DecisionEffect.Content(birth),
                candidate?.ReadEvidence() ?? [],
                copies.ConvertAll(copy => From(paths, copy)),
                siblings.ConvertAll(sibling => From(paths, sibling))
            );
        }

        List<CandidateView> candidates =
        [
            .. detail
                .Candidates.Where(candidate => births.ContainsKey(candidate.Birth))
                .Select(candidate => View(births[candidate.Birth], candidate)),
        ];
        if (accepted is not null && !candidates.Exists(shown => shown.IsChosen))
        {
            candidates.Insert(0, View(accepted, null));
        }

        IEnumerable<Sighting> added = standing
            .Where(decision => decision.Id > stored.AppliedDecision)
            .Select(decision => decision.Document)
            .OfType<EvidenceRecord>()
            .Select(document => new Sighting(document, 1, Bearing.Silent));
        return new CaseFile(
            CaseRows.Summary(stored, history.LastId),
            RepeatedRecords
                .Combine([.. detail.Keys], [.. detail.Sources.Select(source => deaths[source])], _placeholders)
                .Preferring(stored.ClaimedBirthDate)
                .Record,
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
            [.. duplicates.Select(other => new DuplicateView(other.Keys[0], From(paths, deaths[other.Source])))],
            detail.BaseRate,
            detail.Documents,
            detail.FieldsAgreed,
            history.Decisions,
            history.InDoubt
        );
    }
}
