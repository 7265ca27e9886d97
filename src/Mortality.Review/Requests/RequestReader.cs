using Mortality.Domain.Review;
using Mortality.Review.Requests.Places;
using Mortality.Storage;
using Mortality.Storage.Review;
using Mortality.Validation;

namespace Mortality.Review.Requests;

/// <summary>Works out where requests stand, from the cases, the marks and the decisions that await a run.</summary>
/// <param name="overdueBefore">A request made before this moment is overdue.</param>
internal sealed class RequestReader(StudyDatabase database, IRequestConfig config, DateTime overdueBefore)
{
    private readonly RequestStore _store = new(database);
    private readonly Communes _communes = config.Communes();
    private readonly IReadOnlySet<string> _french = config.FrenchPopulations();
    private readonly Dictionary<string, CaseHistory> _recent = new DecisionStore(database).AwaitingRun();

    private HashSet<int> Unapplied => field ??= _store.UnplacedDecisions();

    /// <summary>Every case that is marked, or needs a record that no register gave.</summary>
    public List<Request> All()
    {
        Dictionary<string, BriefMark> marks = _store.Latest(caseIds: null);
        List<Request> requests = [];
        foreach (SoughtCase sought in _store.Sought(exceptStatus: (int)DocumentStatus.InRegisters))
        {
            marks.Remove(sought.CaseId, out BriefMark? mark);
            requests.Add(Of(sought, mark));
        }

        requests.AddRange(Of([.. marks.Keys], marks));
        return requests;
    }

    /// <summary>Of any cases, whether listed or not. An id without a case is left out.</summary>
    public List<Request> Of(string[] caseIds) => Of(caseIds, _store.Latest(caseIds));

    private List<Request> Of(string[] caseIds, Dictionary<string, BriefMark> marks) =>
        _store.Cases(caseIds).ConvertAll(sought => Of(sought, marks.GetValueOrDefault(sought.CaseId)));

    private Request Of(SoughtCase sought, BriefMark? mark)
    {
        DocumentStatus document = DocumentOf(sought);
        RequestAlert alert = mark switch
        {
            _ when document != DocumentStatus.Lacking => RequestAlert.None,
            { State: RequestState.Requested } when mark.At < overdueBefore => RequestAlert.Overdue,
            { State: RequestState.Received, DecisionId: null } => RequestAlert.ToEnter,
            { State: RequestState.Received } => RequestAlert.InDoubt,
            _ => RequestAlert.None,
        };
        Commune commune = _communes.OfBirth(
            sought.BirthPlaceCode,
            sought.BirthPlaceLabel,
            _french.Contains(sought.Population)
        );
        return new Request(sought, commune, mark?.State ?? RequestState.Wanted, document, alert)
        {
            IsMarked = mark is not null,
        };
    }

    private DocumentStatus DocumentOf(SoughtCase sought)
    {
        var stored = (DocumentStatus)sought.DocumentStatus;
        if (stored == DocumentStatus.InRegisters || !_recent.TryGetValue(sought.CaseId, out CaseHistory? history))
        {
            return stored;
        }

        List<Decision> holding = history.Holding();
        Decision? verdict = holding.FindLast(decision => decision.GivesVerdict);
        bool hasCertificate = holding.Exists(decision =>
            decision.IsCertificate && (stored == DocumentStatus.Entered || Unapplied.Contains(decision.Id))
        );
        bool isRefutedByRule =
            stored == DocumentStatus.Refuted && !history.Decisions.Exists(decision => decision.GivesVerdict);
        return verdict?.Kind switch
        {
            _ when hasCertificate => DocumentStatus.Entered,
            DecisionKind.Refute => DocumentStatus.Refuted,
            DecisionKind.Accept when Unapplied.Contains(verdict.Id) => DocumentStatus.InRegisters,
            null when isRefutedByRule => DocumentStatus.Refuted,
            _ => DocumentStatus.Lacking,
        };
    }
}
