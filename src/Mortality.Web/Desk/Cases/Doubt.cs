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
            ? say[$"Said to have died at {age}", $"Décès déclaré à {say.Years(age)}"]
            : say["The death record gives no possible age", "L’acte de décès ne donne aucun âge possible"];
        string born = say.Date(summary.BirthDate);
        return claim
            + summary.Verdict switch
            {
                Verdict.Confirmed
                    when Lifespan.Of(summary.BirthDate, summary.DeathDate)?.Age.Years is { } exact
                        && exact != summary.ClaimedAge => say[
                    $"; the full birth date ({born}) makes it {exact}.",
                    $" ; la date de naissance complète ({born}) donne {exact} ans."
                ],
                Verdict.Confirmed => say["; the age is confirmed.", " ; l’âge est confirmé."],
                Verdict.Corrected => say[
                    $"; the birth date is corrected to {born}.",
                    $" ; date de naissance corrigée : {born}."
                ],
                Verdict.Refuted => say["; the case is refuted.", " ; le cas est réfuté."],
                _ => say["; ", " ; "] + FirstReason(file, say) + ".",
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
            return say["no birth record has been linked", "aucun acte de naissance n’a été apparié"];
        }

        if (file.Summary.Flags.HasFlag(Flag.PartialDate))
        {
            return say["a date is incomplete", "une date est incomplète"];
        }

        return say[
            "the birth record agrees, but at this age a further document is wanted",
            "l’acte de naissance concorde, mais à cet âge il faut un document de plus"
        ];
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
        string documented = say.Years(summary.DocumentedAge ?? 0);
        bool isContradicted = file.Sightings.Any(sighting => sighting.Bearing == Bearing.Contradicts);
        (bool Holds, string English, string French)[] reasons =
        [
            (Has(Flag.AwaitsSecondReviewer), "a second reviewer has yet to agree", "un second avis est attendu"),
            (Has(Flag.CannotTell), "a reviewer has looked, and cannot tell", "l’examen n’a pas permis de trancher"),
            (
                doubtsCertificate,
                "the certificate that was entered may be someone else’s",
                "l’acte saisi est peut-être celui d’une autre personne"
            ),
            (
                Has(Flag.RecordChanged),
                "an earlier decision may be about this person, but the death record has changed since",
                "une décision antérieure concerne peut-être cette personne, mais l’acte de décès a changé depuis"
            ),
            (
                Has(Flag.BirthGivenToAnother),
                "a reviewer gave the birth that fits best to another death",
                "la naissance qui concorde le mieux a été attribuée à un autre décès lors d’un examen"
            ),
            (
                Has(Flag.FutureDate),
                "the death or the burial is dated in the future",
                "le décès ou l’inhumation est daté dans l’avenir"
            ),
            (
                Has(Flag.WeakMatch) && !doubtsCertificate,
                "the birth that was chosen hardly matches the death record",
                "la naissance choisie concorde à peine avec l’acte de décès"
            ),
            (
                Has(Flag.OtherDeathNoted),
                $"the source of the birth gives this child another death ({noted})",
                $"la source de la naissance donne à cet enfant un autre décès ({noted})"
            ),
            (
                Has(Flag.YoungerNamesake),
                "the date may be that of an elder child, whose name was given again to a younger one",
                "la date est peut-être celle d’un aîné dont le prénom a été redonné à un cadet"
            ),
            (
                Has(Flag.PossibleDuplicate),
                "another death record may be of this same death",
                "un autre acte concerne peut-être ce même décès"
            ),
            (
                Has(Flag.BirthClaimedTwice) && !Has(Flag.BirthGivenToAnother),
                "another death claims the same birth",
                "un autre décès est rattaché à la même naissance"
            ),
            (
                Has(Flag.AgesDisagree),
                "the records of the death give different ages",
                "les mentions du décès donnent des âges différents"
            ),
            (
                Has(Flag.SourcesDisagree) && !Has(Flag.AgesDisagree),
                "the death records do not agree with each other",
                "les actes de décès ne concordent pas entre eux"
            ),
            (
                Has(Flag.DatesOutOfOrder),
                "birth, baptism, sightings, death and burial are not dated in that order",
                "naissance, baptême, mentions, décès et inhumation ne se suivent pas dans cet ordre"
            ),
            (
                Has(Flag.AmbiguousCandidates) && file.Candidates.Count > 1,
                "more than one birth could be this person’s",
                "plusieurs naissances peuvent être la sienne"
            ),
            (
                Has(Flag.AmbiguousCandidates) && file.Candidates.Count <= 1,
                "the birth found may be someone else’s",
                "la naissance trouvée est peut-être celle d’une autre personne"
            ),
            (
                Has(Flag.VagueDeathDate),
                "the date of death spans more than a year, so nothing can prove the age",
                "la date du décès s’étend sur plus d’un an : rien ne peut prouver l’âge"
            ),
            (
                Has(Flag.VagueBirthDate),
                "the birth date given is missing or spans more than a year, which proves no age",
                "la date de naissance indiquée manque ou s’étend sur plus d’un an, ce qui ne prouve aucun âge"
            ),
            (
                Has(Flag.ActDateOnly),
                $"the act gives only its own date ({born}), and may be a late one",
                $"l’acte ne donne que sa propre date ({born}), et peut être tardif"
            ),
            (
                changesAge,
                $"the birth record ({born}) makes it {summary.DocumentedAge}",
                $"l’acte de naissance ({born}) donne {documented}"
            ),
            (
                Has(Flag.LargeCorrection) && summary.Verdict == Verdict.Pending,
                "a change of so many years is for a person to decide",
                "un écart de tant d’années demande une décision humaine"
            ),
            (
                Has(Flag.EvidenceConflict) && isContradicted,
                "another document contradicts it",
                "un autre document le contredit"
            ),
            (
                Has(Flag.EvidenceConflict) && !isContradicted,
                "other documents, on the person or the parents, do not fit this birth",
                "d’autres documents, sur la personne ou ses parents, cadrent mal avec cette naissance"
            ),
            (
                Has(Flag.BeyondRecord),
                "that is beyond the longest life on record",
                "c’est au-delà du record de longévité"
            ),
            (Has(Flag.SexMismatch), "the birth record gives the other sex", "l’acte de naissance indique l’autre sexe"),
            (
                Has(Flag.NationalNumberMismatch),
                "the national number is miswritten, or does not fit the sex or the birth date",
                "le numéro national est mal formé, ou ne concorde pas avec le sexe ou la date de naissance"
            ),
            (
                Has(Flag.LateRegistration),
                "the birth was registered long afterwards",
                "la naissance a été déclarée longtemps après"
            ),
        ];
        return reasons.Where(reason => reason.Holds).Select(reason => say[reason.English, reason.French]);
    }
}
