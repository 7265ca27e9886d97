using Mortality.Domain;
using Mortality.Domain.Review;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>
/// Decisions whose person is no longer among the cases. They are kept, and apply again if the person returns.
/// </summary>
internal sealed class DecisionsWithoutCase(StudyDatabase database, TimeProvider clock)
{
    private readonly DecisionStore _decisions = new(database);

    /// <summary>For logs and releases, so it gives the record's id and dates, and no name.</summary>
    public static string Notice(Decision decision)
    {
        string about = decision.Subject?.Records is [var record, ..]
            ? $" It was about the death {record.SourceId}: born {record.ClaimedBirthDate}, died {record.DeathDate}."
            : "";
        return $"Case {decision.CaseId} has a reviewer's decision ({decision.Id}, {Wording.Of(decision.Kind)}), "
            + $"but is no longer among the cases.{about} "
            + "To attach or dismiss it, see: mortality review without-case";
    }

    /// <summary>Undoes one.</summary>
    /// <exception cref="DecisionRefusedException">It is not one of them.</exception>
    public Decision Dismiss(int id, string by, string? note)
    {
        DecisionDraft.CheckSignature(by, note);
        return _decisions.Append([], _ =>
        {
            Decision lost = _decisions.WithoutCase().Find(decision => decision.Id == id)
                ?? throw new DecisionRefusedException(
                    Refusal.NothingToUndo,
                    $"{id} is not the number of a decision without a case."
                );
            return new Decision
            {
                Population = lost.Population,
                CaseId = lost.CaseId,
                CaseKeys = [],
                Kind = DecisionKind.Undo,
                Undoes = id,
                By = by.Trim(),
                At = clock.GetUtcNow().UtcDateTime,
                Note = note,
                Subject = lost.Subject is { } subject ? subject with { RejectedBirths = null } : null,
            };
        });
    }

    /// <summary>
    /// Dismisses the decisions that were made under a case id and have no case, and deletes their names, records, scans
    /// and notes for good. The requests of everyone who has no case go with them.
    /// </summary>
    /// <returns>How many there were.</returns>
    /// <exception cref="DecisionRefusedException">There is none.</exception>
    public int Erase(string caseId, string by, CancellationToken cancellation)
    {
        DecisionDraft.CheckSignature(by, note: null);
        HashSet<int> placed =
        [
            .. _decisions
                .Placements()
                .Where(placement => placement.CaseId != "")
                .Select(placement => placement.DecisionId),
        ];
        HashSet<int> lost = [.. _decisions.Placements().Select(placement => placement.DecisionId).Except(placed)];
        HashSet<string> caseIds = IdsJoinedByAttaching(caseId);
        bool IsTheirs(Decision decision) =>
            caseIds.Contains(decision.CaseId) && (lost.Contains(decision.Id) || lost.Contains(decision.Undoes ?? 0));
        if (!_decisions.All().Exists(IsTheirs))
        {
            throw new DecisionRefusedException(
                Refusal.NoSuchCase,
                $"No decision on {caseId} is without a case. Take the person out of the inbox's files and run, "
                    + $"then see 'mortality review without-case' for the case id."
            );
        }

        // Dismissing a verdict brings back the one that it had overruled.
        while (_decisions.WithoutCase().Find(IsTheirs) is { } standing)
        {
            Dismiss(standing.Id, by, note: null);
        }

        List<Decision> erased = _decisions
            .All()
            .FindAll(IsTheirs)
            .ConvertAll(decision =>
                decision with
                {
                    CaseKeys = [],
                    Subject = new DecisionSubject([]),
                    Birth = null,
                    BirthDate = default,
                    Document = null,
                    Certificate = null,
                    Scans = null,
                    Note = null,
                    Seen = [],
                }
            );
        StudyChange change = new()
        {
            Description = $"the decisions on case {caseId} were erased",
            By = by.Trim(),
            At = clock.GetUtcNow().UtcDateTime,
        };
        _decisions.Amend(erased, change, cancellation);
        new RequestStore(database).DeleteWithoutCase(cancellation);
        database.Compact(cancellation);
        return erased.Count;
    }

    // A decision that was attached to another case shows that the two ids were one person's.
    private HashSet<string> IdsJoinedByAttaching(string caseId)
    {
        Dictionary<int, Decision> byId = _decisions.All().ToDictionary(decision => decision.Id);
        string[][] pairs =
        [
            .. byId
                .Values.Where(decision => decision.Replaces is not null)
                .Select(string[] (decision) => [decision.CaseId, byId[decision.Replaces ?? 0].CaseId]),
        ];
        HashSet<string> ids = [caseId];
        while (Array.Find(pairs, pair => ids.Overlaps(pair) && !ids.IsSupersetOf(pair)) is { } joined)
        {
            ids.UnionWith(joined);
        }

        return ids;
    }
}
