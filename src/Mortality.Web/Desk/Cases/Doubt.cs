using Mortality.Domain.Documents;
using Mortality.Review;
using Mortality.Validation;
using Mortality.Web.Desk.Language;

namespace Mortality.Web.Desk.Cases;

/// <summary>One line on what a case turns on. Of several flags, the one to look at first.</summary>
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
                Verdict.Confirmed => say["; the age is confirmed.", " ; l’âge est confirmé."],
                Verdict.Corrected => say[
                    $"; the birth date is corrected to {born}.",
                    $" ; date de naissance corrigée : {born}."
                ],
                Verdict.Refuted => say["; the case is refuted.", " ; le cas est réfuté."],
                _ => say["; ", " ; "] + Reason(file, say) + ".",
            };
    }

    private static string Reason(CaseFile file, Words say)
    {
        CaseSummary summary = file.Summary;
        bool Has(Flag any) => (summary.Flags & any) != 0;
        BirthRecord? birth = file
            .Candidates.Select(candidate => candidate.Birth.Record)
            .FirstOrDefault(record => record.SourceId == summary.BirthId);
        string born = say.Date(birth?.Born() ?? default);
        return summary switch
        {
            _ when Has(Flag.YoungerNamesake) => say[
                "the date may be that of an elder child, whose name was given again to a younger one",
                "la date est peut-être celle d’un aîné dont le prénom a été redonné à un cadet"
            ],
            _ when Has(Flag.BirthClaimedTwice) => say[
                "another death claims the same birth",
                "un autre décès est rattaché à la même naissance"
            ],
            _ when Has(Flag.SourcesDisagree) => say[
                "the death records do not agree with each other",
                "les actes de décès ne concordent pas entre eux"
            ],
            _ when Has(Flag.AmbiguousCandidates) => file.Candidates.Count > 1
                ? say["more than one birth could be this person’s", "plusieurs naissances peuvent être la sienne"]
                : say[
                    "the birth found may be someone else’s",
                    "la naissance trouvée est peut-être celle d’une autre personne"
                ],
            { DocumentedAge: { } age } when age != summary.ClaimedAge && birth is not null => say[
                $"the birth record ({born}) makes it {age}",
                $"l’acte de naissance ({born}) donne {say.Years(age)}"
            ],
            _ when Has(Flag.EvidenceConflict) => file.Sightings.Any(sighting => sighting.Bearing == Bearing.Contradicts)
                ? say["another document contradicts it", "un autre document le contredit"]
                : say[
                    "other documents, on the person or the parents, do not fit this birth",
                    "d’autres documents, sur la personne ou ses parents, cadrent mal avec cette naissance"
                ],
            _ when Has(Flag.BeyondRecord) => say[
                "that is beyond the longest life on record",
                "c’est au-delà du record de longévité"
            ],
            _ when Has(Flag.SexMismatch) => say[
                "the birth record gives the other sex",
                "l’acte de naissance indique l’autre sexe"
            ],
            _ when Has(Flag.NationalNumberMismatch) => say[
                "the national number does not fit the sex or the birth date",
                "le numéro national ne concorde pas avec le sexe ou la date de naissance"
            ],
            _ when Has(Flag.LateRegistration) => say[
                "the birth was registered long afterwards",
                "la naissance a été déclarée longtemps après"
            ],
            _ when birth is null => say["no birth record has been linked", "aucun acte de naissance n’a été apparié"],
            _ when Has(Flag.PartialDate) => say["a date is incomplete", "une date est incomplète"],
            _ => say[
                "the birth record agrees, but at this age a further document is wanted",
                "l’acte de naissance concorde, mais à cet âge il faut un document de plus"
            ],
        };
    }
}
