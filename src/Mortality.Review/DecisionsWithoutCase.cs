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
                Subject = lost.Subject,
            };
        });
    }

    /// <summary>
    /// Dismisses the decisions that were made under a case id and have no case, and deletes their names, records and
    /// notes for good.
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
        bool IsTheirs(Decision decision) =>
            decision.CaseId == caseId && (lost.Contains(decision.Id) || lost.Contains(decision.Undoes ?? 0));
        if (!_decisions.All().Exists(IsTheirs))
        {
            throw new DecisionRefusedException(
                Refusal.NoSuchCase,
                $"No decision on {caseId} is without a case. Take the person out of the inbox's files, and run, first."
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
        database.Compact(cancellation);
        return erased.Count;
    }
}
