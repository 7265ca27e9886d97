using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage;

namespace Mortality.Validation.Review;

/// <summary>Turns a reviewer's decision into a verdict.</summary>
internal static class DecisionEffect
{
    /// <summary>The dossier with the accepted birth linked, in place of whatever the linker chose.</summary>
    public static Dossier Accepting(Dossier dossier, BirthRecord copy)
    {
        BirthRecord birth = Current(copy, dossier.Candidates);
        RecordRef accepted = RecordRef.To(birth);
        IReadOnlyList<Candidate> candidates = dossier.Link.Candidates;
        Candidate chosen = candidates.FirstOrDefault(candidate => candidate.Birth == accepted)
            ?? new Candidate(accepted, 1, []);
        return dossier with
        {
            Birth = birth,
            Link = new Link(
                LinkStatus.Linked,
                [chosen, .. candidates.Where(candidate => candidate.Birth != accepted)],
                IsContested: false
            ),
            Parents = candidates is [var first, ..] && first.Birth == accepted ? dossier.Parents : [],
        };
    }

    /// <summary>
    /// The record of today's register that says what a stored copy says, wherever a reissue has moved it; failing that,
    /// the copy.
    /// </summary>
    public static BirthRecord Current(BirthRecord copy, IEnumerable<BirthRecord> records) =>
        records.FirstOrDefault(record => Content(record) == Content(copy)) ?? copy;

    public static BirthRecord Content(BirthRecord birth) =>
        birth with
        {
            Id = null,
            ExtractId = 0,
            Line = 0,
            SearchKey = null,
        };

    /// <param name="byRule">
    /// For <see cref="DecisionKind.Accept"/>, as the rules give it with the accepted birth.
    /// </param>
    public static Case Apply(Case byRule, Decision decision)
    {
        Dossier dossier = byRule.Dossier;
        Case asClaimed = byRule with { BirthDate = dossier.Claim.ClaimedBirthDate, Lifespan = dossier.ClaimedLifespan };
        return decision.Kind switch
        {
            DecisionKind.Refute => asClaimed with { Verdict = Verdict.Refuted },
            DecisionKind.KeepClaim => asClaimed with
            {
                Verdict = Verdict.Confirmed,
                Flags = byRule.Flags | Flag.KeptByReviewer,
            },
            DecisionKind.Accept when dossier.IsDocumented => byRule with
            {
                Verdict = dossier.DatesAgree ? Verdict.Confirmed : Verdict.Corrected,
                BirthDate = dossier.AcceptedDate,
                Lifespan = dossier.DocumentedLifespan,
            },
            DecisionKind.CorrectDate when Lifespan.Of(decision.BirthDate, dossier.Claim.DeathDate) is { } life =>
                byRule with
                {
                    Verdict = Verdict.Corrected,
                    Flags =
                        (byRule.Flags & ~(Flag.AgeOverstated | Flag.AgeUnderstated))
                        | CaseFlags.OfAges(dossier.ClaimedLifespan?.Age.Years, life.Age.Years),
                    BirthDate = decision.BirthDate,
                    Lifespan = life,
                },

            // The date decided gives no age.
            _ => asClaimed with { Verdict = Verdict.Pending },
        };
    }
}
