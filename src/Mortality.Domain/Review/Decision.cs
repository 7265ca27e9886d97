using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Domain.Review;

// The numbers are stored in the database.
internal enum DecisionKind
{
    Accept = 1,
    KeepClaim = 2,
    CorrectDate = 3,
    Refute = 4,
    Split = 5,
    AddDocument = 6,
    Undo = 7,
    Merge = 8,
}

/// <summary>
/// What a reviewer said. Decisions are only ever added: they are the one thing that cannot be rebuilt.
/// </summary>
internal sealed record Decision
{
    /// <summary>Rises with time.</summary>
    public int Id { get; init; }

    public required string Population { get; init; }

    /// <summary>The case's id when it was decided.</summary>
    public required string CaseId { get; init; }

    /// <summary>
    /// The keys of all its death records then. The decision belongs to any case that now holds one of them.
    /// </summary>
    public required IReadOnlyList<string> CaseKeys { get; init; }

    /// <summary>
    /// The id of the last decision on the case that the reviewer had seen; zero for none. No two on one case share it.
    /// </summary>
    public int Follows { get; init; }

    public required DecisionKind Kind { get; init; }

    public required string By { get; init; }

    public required DateTime At { get; init; }

    public string? Note { get; init; }

    /// <summary>For <see cref="DecisionKind.Accept"/>: a copy, which outlives its extract.</summary>
    public BirthRecord? Birth { get; init; }

    /// <summary>
    /// For <see cref="DecisionKind.CorrectDate"/>. Also the claim that was kept, where the death records made several.
    /// </summary>
    public PartialDate BirthDate { get; init; }

    /// <summary>
    /// For <see cref="DecisionKind.Split"/>: the <see cref="DeathRecord.Signature"/> of the record that is another
    /// person's.
    /// </summary>
    public string? SplitRecord { get; init; }

    /// <summary>
    /// For <see cref="DecisionKind.Merge"/>: the id of the other case, whose keys are among the <see cref="CaseKeys"/>.
    /// </summary>
    public string? MergedCase { get; init; }

    /// <summary>For <see cref="DecisionKind.AddDocument"/>.</summary>
    public EvidenceRecord? Document { get; init; }

    /// <summary>For <see cref="DecisionKind.Undo"/>: the id of the decision taken back.</summary>
    public int? Undoes { get; init; }

    /// <summary>The facts that the case showed then. Only a fact that is not among them can reopen it.</summary>
    public IReadOnlyList<string> Seen { get; init; } = [];

    /// <summary>Whether it gives the verdict, as opposed to changing what the case is made of.</summary>
    public bool GivesVerdict =>
        Kind is DecisionKind.Accept or DecisionKind.KeepClaim or DecisionKind.CorrectDate or DecisionKind.Refute;

    /// <summary>Those that were not undone, oldest first, without the undoings.</summary>
    public static List<Decision> Standing(IReadOnlyCollection<Decision> history)
    {
        HashSet<int?> undone = [.. history.Select(decision => decision.Undoes)];
        return
        [
            .. history
                .Where(decision => decision.Kind != DecisionKind.Undo && !undone.Contains(decision.Id))
                .OrderBy(decision => decision.Id),
        ];
    }
}
