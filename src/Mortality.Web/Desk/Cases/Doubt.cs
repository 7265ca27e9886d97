using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Review;
using Mortality.Validation;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Cases;

/// <summary>What a case turns on: a line on the doubt to look at first, and a sentence on each of the others.</summary>
internal static class Doubt
{
    public static string Of(CaseFile file, Words say)
    {
        CaseSummary summary = file.Summary;
        string claim = summary.ClaimedAge is { } age
            ? say["Said to have died at {0}", age]
            : say["The death record gives no possible age"];
        string born = say.Date(summary.BirthDate);
        return claim
            + summary.Verdict switch
            {
                Verdict.Confirmed
                    when Lifespan.Of(summary.BirthDate, summary.DeathDate)?.Age.Years is { } exact
                        && exact != summary.ClaimedAge => say["; the full birth date ({0}) makes it {1}.", born, exact],
                Verdict.Confirmed => say["; the age is confirmed."],
                Verdict.Corrected => say["; the birth date is corrected to {0}.", born],
                Verdict.Refuted => say["; the case is refuted."],
                _ => say["; "] + FirstReason(file, say) + ".",
            };
    }

    public static List<string> Others(CaseFile file, Words say)
    {
        bool isWaiting = file.Summary.Verdict is not (Verdict.Confirmed or Verdict.Corrected or Verdict.Refuted);
        return
        [
            .. Reasons(file, say)
                .Skip(isWaiting ? 1 : 0)
                .Select(reason => char.ToUpperInvariant(reason[0]) + reason[1..] + "."),
        ];
    }

    private static string FirstReason(CaseFile file, Words say)
    {
        if (Reasons(file, say).FirstOrDefault() is { } reason)
        {
            return reason;
        }

        if (file.Summary.BirthId is null)
        {
            return say["no birth record has been linked"];
        }

        if (file.Summary.Flags.HasFlag(Flag.PartialDate))
        {
            return say["a date is incomplete"];
        }

        return say["the birth record agrees, but at this age a further document is wanted"];
    }

    // The gravest first.
    private static IEnumerable<string> Reasons(CaseFile file, Words say)
    {
        CaseSummary summary = file.Summary;
        bool Has(Flag flag) => summary.Flags.HasFlag(flag);

        BirthRecord? birth = file
            .Candidates.Select(candidate => candidate.Birth.Record)
            .FirstOrDefault(record => record.SourceId == summary.BirthId);
        string born = say.Date(birth?.Born() ?? default);
        Decision? certificate = file.Holding.FindLast(decision => decision.IsCertificate);
        string noted = say.Date(
            birth?.NotedDeathDate is { IsKnown: true } own ? own : certificate?.Certificate?.NotedDeathDate ?? default
        );
        bool doubtsCertificate = Has(Flag.WeakMatch) && certificate is not null && !Has(Flag.ChosenByReviewer);
        bool changesAge =
            birth is not null && summary.DocumentedAge is not null && summary.DocumentedAge != summary.ClaimedAge;
        bool isContradicted = file.Sightings.Any(sighting => sighting.Bearing == Bearing.Contradicts);
        (bool Holds, string Text)[] reasons =
        [
            (Has(Flag.AwaitsSecondReviewer), say["a second reviewer has yet to agree"]),
            (Has(Flag.CannotTell), say["a reviewer has looked, and cannot tell"]),
            (doubtsCertificate, say["the certificate that was entered may be someone else’s"]),
            (
                Has(Flag.RecordChanged),
                say["an earlier decision may be about this person, but the death record has changed since"]
            ),
            (Has(Flag.BirthGivenToAnother), say["a reviewer gave the birth that fits best to another death"]),
            (Has(Flag.FutureDate), say["the death or the burial is dated in the future"]),
            (
                Has(Flag.WeakMatch) && !doubtsCertificate,
                say["the birth that was chosen hardly matches the death record"]
            ),
            (Has(Flag.OtherDeathNoted), say["the source of the birth gives this child another death ({0})", noted]),
            (
                Has(Flag.YoungerNamesake),
                say["the date may be that of an elder child, whose name was given again to a younger one"]
            ),
            (Has(Flag.PossibleDuplicate), say["another death record may be of this same death"]),
            (Has(Flag.BirthClaimedTwice) && !Has(Flag.BirthGivenToAnother), say["another death claims the same birth"]),
            (Has(Flag.AgesDisagree), say["the records of the death give different ages"]),
            (
                Has(Flag.SourcesDisagree) && !Has(Flag.AgesDisagree),
                say["the death records do not agree with each other"]
            ),
            (Has(Flag.DatesOutOfOrder), say["birth, baptism, sightings, death and burial are not dated in that order"]),
            (
                Has(Flag.AmbiguousCandidates) && file.Candidates.Count > 1,
                say["more than one birth could be this person’s"]
            ),
            (Has(Flag.AmbiguousCandidates) && file.Candidates.Count <= 1, say["the birth found may be someone else’s"]),
            (Has(Flag.VagueDeathDate), say["the date of death spans more than a year, so nothing can prove the age"]),
            (
                Has(Flag.VagueBirthDate),
                say["the birth date given is missing or spans more than a year, which proves no age"]
            ),
            (Has(Flag.ActDateOnly), say["the act gives only its own date ({0}), and may be a late one", born]),
            (changesAge, say["the birth record ({0}) makes it {1}", born, summary.DocumentedAge]),
            (
                Has(Flag.LargeCorrection) && summary.Verdict == Verdict.Pending,
                say["a change of so many years is for a person to decide"]
            ),
            (Has(Flag.EvidenceConflict) && isContradicted, say["another document contradicts it"]),
            (
                Has(Flag.EvidenceConflict) && !isContradicted,
                say["other documents, on the person or the parents, do not fit this birth"]
            ),
            (Has(Flag.BeyondRecord), say["that is beyond the longest life on record"]),
            (Has(Flag.SexMismatch), say["the birth record gives the other sex"]),
            (
                Has(Flag.NationalNumberMismatch),
                say["the national number is miswritten, or does not fit the sex or the birth date"]
            ),
            (Has(Flag.LateRegistration), say["the birth was registered long afterwards"]),
        ];
        return reasons.Where(reason => reason.Holds).Select(reason => reason.Text);
    }
}
