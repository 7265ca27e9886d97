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
    NoneOfTheseBirths = 9,
    CannotTell = 10,
    Note = 11,
    Agree = 12,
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

    /// <summary>The keys of all its death records then. They find its case until a run has placed it.</summary>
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

    /// <summary>
    /// For a birth certificate, what it says beyond the <see cref="Document"/>. Null in the first release.
    /// </summary>
    public CertificateDetails? Certificate { get; init; }

    /// <summary>Null where there are none.</summary>
    public ScanRef[]? Scans { get; init; }

    /// <summary>For <see cref="DecisionKind.Undo"/>: the id of the decision taken back.</summary>
    public int? Undoes { get; init; }

    /// <summary>
    /// The id of an earlier decision that this one repeats, on the case where a reviewer says that it belongs.
    /// </summary>
    public int? Replaces { get; init; }

    /// <summary>Null in a decision of the first release, until the next run.</summary>
    public DecisionSubject? Subject { get; init; }

    /// <summary>The facts that the case showed then. Only a fact that is not among them can reopen it.</summary>
    public IReadOnlyList<string> Seen { get; init; } = [];

    /// <summary>
    /// Whether it overrules an earlier verdict, as opposed to only changing what the case is made of.
    /// </summary>
    public bool GivesVerdict =>
        Kind
            is DecisionKind.Accept
                or DecisionKind.KeepClaim
                or DecisionKind.CorrectDate
                or DecisionKind.Refute
                or DecisionKind.NoneOfTheseBirths
                or DecisionKind.CannotTell;

    /// <summary>Whether it enters a birth certificate that pins the birth down.</summary>
    public bool IsCertificate => Document is { IsBirthRecord: true, PinsBirthDate: true };

    /// <summary>Those that were neither undone nor replaced, oldest first, without the undoings.</summary>
    public static List<Decision> Standing(IReadOnlyCollection<Decision> history)
    {
        HashSet<int?> undone = [.. history.Select(decision => decision.Undoes)];
        HashSet<int?> replaced =
        [
            .. history.Where(decision => !undone.Contains(decision.Id)).Select(decision => decision.Replaces),
        ];
        return
        [
            .. history
                .Where(decision =>
                    decision.Kind != DecisionKind.Undo
                    && !undone.Contains(decision.Id)
                    && !replaced.Contains(decision.Id)
                )
                .OrderBy(decision => decision.Id),
        ];
    }

    /// <summary>Those that stand, without the verdicts that a later one on the same case has overruled.</summary>
    public static List<Decision> InForce(IReadOnlyCollection<Decision> history)
    {
        // A case id may have passed to another person between two decisions, if the source has swapped its ids.
        static (string, PartialDate?) PersonOf(Decision decision) =>
            (decision.CaseId, decision.Subject?.Records.FirstOrDefault()?.ClaimedBirthDate);

        HashSet<int?> undone = [.. history.Select(decision => decision.Undoes)];
        Dictionary<(string, PartialDate?), int> lastVerdicts = [];
        foreach (
            Decision decision in history
                .Where(decision => decision.GivesVerdict && !undone.Contains(decision.Id))
                .OrderBy(decision => decision.Id)
        )
        {
            lastVerdicts[PersonOf(decision)] = decision.Id;
        }

        return Standing(history)
            .FindAll(decision => !decision.GivesVerdict || lastVerdicts[PersonOf(decision)] == decision.Id);
    }
}
