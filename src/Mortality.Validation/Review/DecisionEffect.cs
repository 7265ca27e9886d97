using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Linkage;

namespace Mortality.Validation.Review;

/// <summary>Turns a reviewer's decision into a verdict.</summary>
internal static class DecisionEffect
{
    /// <summary>The dossier with the accepted birth linked, in place of whatever the linker chose.</summary>
    public static Dossier Accepting(Dossier dossier, BirthRecord copy) =>
        Linking(dossier, Current(copy, dossier.Candidates), BirthOrigin.Reviewer);

    /// <summary>The dossier with a certificate that a reviewer entered as its birth record.</summary>
    public static Dossier Certifying(Dossier dossier, Decision entered, Placeholders placeholders)
    {
        if (entered.Document is not { } certificate)
        {
            return dossier;
        }

        BirthRecord birth = BirthIn(certificate, entered.Certificate);
        var match = CertificateMatch.Of(dossier.Claim, certificate, entered.Certificate, placeholders);

        // One that may be someone else's is not the person's birth, and no early sighting of them either.
        if (match.IsDoubtful)
        {
            return dossier with
            {
                Certificate = match,
                Evidence = [.. dossier.Evidence.Where(seen => seen.Record != certificate)],
            };
        }

        // It is then the act behind the register's entry, and whatever speaks against that birth still does.
        if (dossier.Birth is { } entry && dossier.DocumentedDate.Overlaps(birth.BirthDate))
        {
            return dossier with
            {
                Birth = entry.BirthDate.IsExact ? entry : entry with { BirthDate = birth.BirthDate },
                Link = dossier.Link with { Status = LinkStatus.Linked },
                BirthOrigin = BirthOrigin.Certificate,
                Certificate = match,
            };
        }

        // A date after the death is that of the copy, and says nothing of when the act was written.
        if (!dossier.Claim.DeathDate.IsBefore(certificate.Date))
        {
            birth = birth with { RegistrationDate = certificate.Date };
        }

        return Linking(dossier, birth, BirthOrigin.Certificate) with
        {
            Certificate = match,
        };
    }

    /// <param name="details">Null in a decision of the first release, whose names were copied from the death.</param>
    public static BirthRecord BirthIn(EvidenceRecord certificate, CertificateDetails? details)
    {
        BirthRecord birth = new()
        {
            Id = certificate.Id ?? "certificate",
            BirthDate = certificate.ImpliedBirthDate,
            BirthPlace = certificate.Place,
        };
        if (details is null)
        {
            return birth;
        }

        return birth with
        {
            Surname = certificate.Surname,
            GivenNames = certificate.GivenNames,
            Sex = certificate.Sex,
            FatherName = certificate.FatherName,
            MotherName = certificate.MotherName,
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
            NotedDeathDate = default,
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
            DecisionKind.CannotTell => asClaimed with
            {
                Verdict = byRule.Verdict is Verdict.Confirmed or Verdict.Corrected ? Verdict.Pending : byRule.Verdict,
                Flags = byRule.Flags | Flag.CannotTell,
            },
            _ when dossier.IsInFuture => asClaimed with { Verdict = Verdict.Pending },
            DecisionKind.KeepClaim => asClaimed with
            {
                Verdict = Verdict.Confirmed,
                Flags = byRule.Flags | Flag.KeptByReviewer,
            },
            DecisionKind.Accept when dossier.HasLinkedAge => byRule with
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

    private static Dossier Linking(Dossier dossier, BirthRecord birth, BirthOrigin origin)
    {
        RecordRef source = RecordRef.To(birth);
        IReadOnlyList<Candidate> candidates = dossier.Link.Candidates;
        Candidate chosen = candidates.FirstOrDefault(candidate => candidate.Birth == source)
            ?? new Candidate(source, 1, []) { IsScored = false };
        return dossier with
        {
            Birth = birth,
            BirthOrigin = origin,
            Certificate = null,
            Link = new Link(
                LinkStatus.Linked,
                [chosen, .. candidates.Where(candidate => candidate.Birth != source)],
                IsContested: false
            ),
            Parents = candidates is [var first, ..] && first.Birth == source ? dossier.Parents : [],
        };
    }
}
