using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Review.Requests.Places;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Review.Requests;

/// <summary>
/// The birth records to ask for, and where each request stands, for the pages, the API and the commands.
/// </summary>
internal sealed class RequestDesk(
    StudyDatabase database,
    TimeProvider clock,
    CertificateSettings settings,
    IRequestConfig config,
    Placeholders placeholders
)
{
    private const int CasesPerQuery = 2000;

    private readonly RequestStore _store = new(database);

    /// <summary>
    /// In no order, and with some that only count in the progress. A <see cref="RequestQuery"/> lists them.
    /// </summary>
    public List<Request> All() => Reader().All();

    /// <param name="all">As <see cref="All"/> gave them.</param>
    public List<AgeProgress> Progress(List<Request> all, string? population) =>
        AgeProgress
            .Of(all, _store.CountSought((int)DocumentStatus.InRegisters))
            .FindAll(age => population is null || age.Population == population);

    /// <summary>For any case, listed or not. Null if there is no such case.</summary>
    public RequestRow? Find(string caseId) => Rows(Reader().Of([caseId])).SingleOrDefault();

    /// <summary>In the same order. A case that a run has just removed is left out.</summary>
    public List<RequestRow> Rows(IEnumerable<Request> requests)
    {
        Communes communes = config.Communes();
        ArchiveLinks archives = config.Archives();
        IReadOnlySet<string> french = config.FrenchPopulations();
        List<RequestRow> rows = [];
        foreach (Request[] batch in requests.Chunk(CasesPerQuery))
        {
            string[] ids = Array.ConvertAll(batch, request => request.CaseId);
            CaseDeaths deaths = new(database, ids);
            ILookup<string, RequestMark> history = _store.History(ids).ToLookup(mark => mark.CaseId);
            foreach (Request request in batch.Where(request => deaths.Has(request.CaseId)))
            {
                DeathRecord death = deaths.Merged(request.CaseId, placeholders);
                bool isOpposed = deaths[request.CaseId].IsOpposed;
                bool diedWhereBorn = death.DeathPlace.Code is { } code && code == death.BirthPlace.Code;
                string? deathPlace = communes.NameOfDeathPlace(
                    death.DeathPlace,
                    death.DeathDate,
                    french.Contains(request.Case.Population)
                ) ?? (diedWhereBorn ? request.Commune.Birthplace : null);
                rows.Add(
                    new RequestRow(
                        request,
                        isOpposed ? Nameless.Copy(death) : death,
                        deathPlace,
                        isOpposed,
                        [.. history[request.CaseId]],
                        archives.For(request.Commune)
                    )
                    {
                        ClaimedBirthDates = deaths.Claims(request.CaseId),
                    }
                );
            }
        }

        return rows;
    }

    /// <summary>Marks all the cases, or none.</summary>
    /// <returns>How many different cases they are.</returns>
    /// <exception cref="DecisionRefusedException">Nothing was recorded.</exception>
    public int Mark(IEnumerable<string> caseIds, RequestState state, string by, string? note = null)
    {
        DecisionDraft.CheckSignature(by, note);
        // The spreadsheets write a mark before each id, so that it stays text.
        string[] ids =
        [
            .. caseIds.Select(id => id.StartsWith("id:", StringComparison.Ordinal) ? id[3..] : id).Distinct(),
        ];
        CaseDeaths deaths = new(database, ids);
        string[] unknown = Array.FindAll(ids, id => !deaths.Has(id));
        DecisionDraft.Require(
            unknown.Length == 0,
            Refusal.NoSuchCase,
            $"There is no case {string.Join(", ", unknown.Select(id => $"'{id}'"))}. Nothing was marked."
        );
        DeathRecord[] split =
        [
            .. new DecisionStore(database).Splits().SelectMany(decision => decision.Subject?.Records ?? []),
        ];
        DateTime now = clock.GetUtcNow().UtcDateTime;
        _store.Add(Array.ConvertAll(ids, id => new RequestMark
            {
                Population = deaths[id].Population,
                CaseId = id,
                State = state,
                By = by.Trim(),
                At = now,
                Note = string.IsNullOrWhiteSpace(note) ? null : note.Trim(),
                Subject = deaths.Subject(id, split),
            }));
        return ids.Length;
    }

    /// <summary>
    /// Marks the people of some letters as requested, but for any whose record has come since the printing.
    /// </summary>
    /// <inheritdoc cref="Mark"/>
    public int MarkSent(string[] caseIds, string by)
    {
        IEnumerable<string> answered = Reader()
            .Of(caseIds)
            .Where(request => !request.IsOpen)
            .Select(request => request.CaseId);
        return Mark(caseIds.Except(answered), RequestState.Requested, by);
    }

    private RequestReader Reader() =>
        new(database, config, clock.GetUtcNow().UtcDateTime.AddDays(-settings.OverdueDays));
}
