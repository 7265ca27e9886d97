using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Review;
using Mortality.Linkage;
using Mortality.Linkage.Model;
using Mortality.Review;
using Mortality.Storage;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Web.Desk.Language;

/// <summary>The product's codes in plain words.</summary>
internal static class Vocabulary
{
    public static IReadOnlyDictionary<Enum, (string English, string French)> Terms { get; } =
        new Dictionary<Enum, (string, string)>
        {
            [Verdict.Confirmed] = ("Confirmed", "Confirmé"),
            [Verdict.Corrected] = ("Corrected", "Corrigé"),
            [Verdict.Pending] = ("To review", "À examiner"),
            [Verdict.Unverified] = ("Proof missing", "Preuve manquante"),
            [Verdict.Unchecked] = ("Not checked", "Non contrôlé"),
            [Verdict.Refuted] = ("Refuted", "Réfuté"),

            [Flag.AgeOverstated] = ("Age overstated", "Âge surestimé"),
            [Flag.AgeUnderstated] = ("Age understated", "Âge sous-estimé"),
            [Flag.DateSlip] = ("Slip in the date", "Petite erreur de date"),
            [Flag.CenturyError] = ("Wrong century", "Erreur de siècle"),
            [Flag.YoungerNamesake] = ("Younger namesake", "Homonyme plus jeune"),
            [Flag.BirthClaimedTwice] = ("Birth claimed twice", "Naissance attribuée deux fois"),
            [Flag.AmbiguousCandidates] = ("Uncertain match", "Appariement incertain"),
            [Flag.EvidenceConflict] = ("A document disagrees", "Document contradictoire"),
            [Flag.NoBirthRecord] = ("No birth record", "Pas d’acte de naissance"),
            [Flag.PartialDate] = ("Incomplete date", "Date incomplète"),
            [Flag.ImpossibleDates] = ("Impossible dates", "Dates impossibles"),
            [Flag.BeyondRecord] = ("Beyond the record age", "Au-delà du record de longévité"),
            [Flag.SourcesDisagree] = ("Death records disagree", "Actes de décès divergents"),
            [Flag.SexMismatch] = ("Sex differs", "Sexe différent"),
            [Flag.LateRegistration] = ("Registered late", "Déclaration tardive"),
            [Flag.NationalNumberMismatch] = ("National number disagrees", "Numéro national incohérent"),
            [Flag.ValidatedAtSource] = ("Validated by the source", "Validé par la source"),
            [Flag.KeptByReviewer] = ("Kept by a reviewer", "Maintenu après examen"),

            [Flag.PossibleDuplicate] = ("Possible duplicate", "Doublon possible"),
            [Flag.AgesDisagree] = ("Two ages claimed", "Deux âges déclarés"),
            [Flag.VagueBirthDate] = ("Vague birth date", "Date de naissance vague"),
            [Flag.VagueDeathDate] = ("Vague death date", "Date de décès vague"),
            [Flag.DatesOutOfOrder] = ("Dates out of order", "Dates dans le désordre"),
            [Flag.FutureDate] = ("Date in the future", "Date à venir"),
            [Flag.OtherDeathNoted] = ("Another death noted", "Autre décès mentionné"),
            [Flag.LargeCorrection] = ("Large correction", "Forte correction"),
            [Flag.ActDateOnly] = ("Only the act is dated", "Seul l’acte est daté"),
            [Flag.ChosenByReviewer] = ("Birth chosen by a reviewer", "Naissance choisie lors de l’examen"),
            [Flag.BirthGivenToAnother] = ("Birth given to another", "Naissance attribuée à un autre"),
            [Flag.RecordChanged] = ("Record changed", "Acte modifié"),
            [Flag.WeakMatch] = ("Weak match", "Faible concordance"),
            [Flag.CannotTell] = ("Set aside: cannot tell", "Mis de côté : impossible de trancher"),
            [Flag.AwaitsSecondReviewer] = ("Awaits a second reviewer", "Attend un second avis"),
            [Agreement.Unknown] = ("Not compared", "Non comparé"),
            [Agreement.Agrees] = ("Agrees", "Concorde"),
            [Agreement.Differs] = ("Differs", "Diffère"),
            [Grade.A] = (
                "A: an early-life document, and an independent later one or a marginal note of this death",
                "A : un document de jeunesse et un document ultérieur indépendant, ou la mention marginale de ce décès"
            ),
            [Grade.B] = ("B: an early-life document", "B : un document de jeunesse"),
            [Grade.C] = (
                "C: later documents, the source or a reviewer’s word",
                "C : des documents tardifs, la source ou l’avis d’un réviseur"
            ),
            [Grade.D] = ("D: the death record alone, or in doubt", "D : le seul acte de décès, ou un doute"),

            [Bearing.Silent] = ("Does not tell", "Ne tranche pas"),
            [Bearing.Supports] = ("Supports", "Appuie"),
            [Bearing.Contradicts] = ("Contradicts", "Contredit"),

            [Sex.Unknown] = ("Unknown", "Inconnu"),
            [Sex.Female] = ("Female", "Féminin"),
            [Sex.Male] = ("Male", "Masculin"),

            [Field.Surname] = ("Surname", "Nom"),
            [Field.GivenNames] = ("Given names", "Prénoms"),
            [Field.NameOrder] = ("Order of names", "Ordre des noms"),
            [Field.Sex] = ("Sex", "Sexe"),
            [Field.BirthDate] = ("Birth date", "Date de naissance"),
            [Field.BirthPlace] = ("Birthplace", "Lieu de naissance"),
            [Field.FatherGivenName] = ("Father’s given name", "Prénom du père"),
            [Field.MotherGivenName] = ("Mother’s given name", "Prénom de la mère"),
            [Field.MotherSurname] = ("Mother’s surname", "Nom de la mère"),
            [Field.AgeAtDeath] = ("Age at death", "Âge au décès"),
            [Field.Namesake] = ("Namesake", "Homonyme"),
            [Field.DeathPlace] = ("Place of death", "Lieu du décès"),
            [Field.Spouse] = ("Spouse", "Conjoint"),
            [Field.Family] = ("Family", "Famille"),

            [Level.Same] = ("agrees", "concorde"),
            [Level.Different] = ("differs", "diffère"),
            [Level.Equivalent] = ("a known variant", "variante connue"),
            [Level.SoundsAlike] = ("sounds alike", "même prononciation"),
            [Level.OneSlip] = ("one letter off", "à une lettre près"),
            [Level.TwoSlips] = ("two letters off", "à deux lettres près"),
            [Level.Shortened] = ("shortened", "forme abrégée"),
            [Level.Part] = ("agrees in part", "concorde en partie"),
            [Level.Reordered] = ("in another order", "dans un autre ordre"),
            [Level.FirstNames] = ("only the first used", "seul le début est repris"),
            [Level.LastNames] = ("only the last used", "seule la fin est reprise"),
            [Level.SomeNames] = ("only some used", "repris en partie"),
            [Level.MoreNames] = ("more at death", "plus nombreux au décès"),
            [Level.Overlap] = ("some in common", "en partie communs"),
            [Level.Swapped] = ("surname and given name swapped", "nom et prénom intervertis"),
            [Level.OtherDistrict] = ("another district", "autre arrondissement"),
            [Level.OtherCode] = ("same name, another code", "même nom, autre code"),
            [Level.FormerCommune] = ("former commune", "ancienne commune"),
            [Level.ActDay] = ("the day of the act is claimed", "jour de l’acte déclaré"),
            [Level.FewDays] = ("a few days apart", "quelques jours d’écart"),
            [Level.FewWeeks] = ("a few weeks apart", "quelques semaines d’écart"),
            [Level.DayMonthSwapped] = ("day and month swapped", "jour et mois intervertis"),
            [Level.OneDigit] = ("one digit off", "à un chiffre près"),
            [Level.FirstOfJanuary] = ("1 January as a filler", "1er janvier par défaut"),
            [Level.SameYear] = ("same year only", "même année seulement"),
            [Level.OneYear] = ("a year apart", "un an d’écart"),
            [Level.WholeYears] = ("years apart", "plusieurs années d’écart"),
            [Level.Decade] = ("a decade apart", "dix ans d’écart"),
            [Level.Century] = ("a century apart", "un siècle d’écart"),
            [Level.YearDigit] = ("a digit of the year", "un chiffre de l’année"),
            [Level.Older] = ("older than claimed", "supérieur à l’âge déclaré"),
            [Level.Younger] = ("younger than claimed", "inférieur à l’âge déclaré"),
            [Level.ElderSiblingsDate] = ("an elder sibling’s date is claimed", "la date déclarée est celle d’un aîné"),
            [Level.NameReusedLater] = ("name given again to a later child", "prénom redonné à un cadet"),
            [Level.Registered] = ("in the register", "dans le registre"),
            [Level.UnregisteredSibling] = ("an unregistered sibling", "frère ou sœur hors registre"),
            [Level.UnregisteredTwin] = ("an unregistered twin", "jumeau hors registre"),
            [Level.UnregisteredNamesake] = ("an unregistered namesake", "homonyme hors registre"),
            [Level.Stranger] = ("unrelated", "sans lien"),
            [Level.UnregisteredRelative] = (
                "an unregistered relative of the same names",
                "parent homonyme hors registre"
            ),
            [Level.ManyYears] = ("over ten years apart", "plus de dix ans d’écart"),
            [Level.RoundedToFive] = ("rounded to five years", "arrondi à cinq ans"),
            [Level.RoundedToTen] = ("rounded to ten years", "arrondi à dix ans"),
            [Level.Guessed] = ("a round guess", "estimation arrondie"),
            [Level.Similar] = ("similar as a whole", "proche dans l’ensemble"),
            [Level.FromSiblingsBirth] = (
                "agrees better in a sibling’s act",
                "concorde mieux dans l’acte d’un frère ou d’une sœur"
            ),
            [Level.MarriedLater] = ("this child married after the death", "cet enfant s’est marié après le décès"),
            [Level.Fits] = ("by the dates of the couple’s acts", "d’après les dates des actes du couple"),
            [Level.FromChildsBaptism] = (
                "her surname is taken from her children’s baptisms",
                "son nom vient des baptêmes de ses enfants"
            ),
            [Level.FromWedding] = (
                "surname or parents are taken from the marriage",
                "le nom ou les parents viennent du mariage"
            ),

            [DecisionKind.Accept] = ("Birth accepted", "Naissance acceptée"),
            [DecisionKind.NoneOfTheseBirths] = ("Births rejected", "Naissances écartées"),
            [DecisionKind.KeepClaim] = ("Claimed date kept", "Date déclarée maintenue"),
            [DecisionKind.CorrectDate] = ("Date corrected", "Date corrigée"),
            [DecisionKind.Refute] = ("Age refuted", "Âge réfuté"),
            [DecisionKind.Split] = ("Death records split", "Actes de décès séparés"),
            [DecisionKind.Merge] = ("Cases merged", "Cas fusionnés"),
            [DecisionKind.AddDocument] = ("Document added", "Document ajouté"),
            [DecisionKind.CannotTell] = ("Cannot tell", "Impossible de trancher"),
            [DecisionKind.Note] = ("Note added", "Note ajoutée"),
            [DecisionKind.Agree] = ("Agreed by a second reviewer", "Second avis concordant"),
            [DecisionKind.Undo] = ("Decision undone", "Décision annulée"),

            [Refusal.NoSuchCase] = ("This case no longer exists.", "Ce cas n’existe plus."),
            [Refusal.Conflict] = (
                "This case was decided while you had it open.",
                "Ce cas a été tranché pendant que vous l’examiniez."
            ),
            [Refusal.NoReviewer] = (
                "Give your name: every decision is signed.",
                "Indiquez votre nom : toute décision est signée."
            ),
            [Refusal.NoteTooLong] = ("The note is too long.", "La note est trop longue."),
            [Refusal.NoSuchBirth] = (
                "That birth is no longer in the register.",
                "Cette naissance n’est plus dans le registre."
            ),
            [Refusal.NothingToReject] = (
                "This case shows no birth to reject.",
                "Ce cas ne présente aucune naissance à écarter."
            ),
            [Refusal.BirthsChanged] = (
                "The births have changed since you opened this case. Look at them again.",
                "Les naissances ont changé depuis l’ouverture de ce cas. Examinez-les de nouveau."
            ),
            [Refusal.AmbiguousBirth] = (
                "Several births have that id. Find the right one in the register.",
                "Plusieurs naissances portent cet identifiant. Cherchez la bonne dans le registre."
            ),
            [Refusal.BirthHasNoDate] = (
                "That record gives no birth date.",
                "Cet acte ne donne pas de date de naissance."
            ),
            [Refusal.ImpossibleDate] = (
                "A birth date must exist and come before the death. Write it as 24/04/1893, 1893-04 or 1893.",
                "Une date de naissance doit exister et précéder le décès. "
                    + "Écrivez-la ainsi : 24/04/1893, 1893-04 ou 1893."
            ),
            [Refusal.NothingToSplit] = (
                "That record cannot be split from this case.",
                "Cet acte ne peut pas être séparé de ce cas."
            ),
            [Refusal.IncompleteDocument] = (
                "A document needs a kind, a date such as 31/03/1901, and an age or a birth date.",
                "Un document doit avoir un type, une date comme 31/03/1901, et un âge ou une date de naissance."
            ),
            [Refusal.NotACertificate] = (
                "A marginal note goes only with a birth or a baptism.",
                "Une mention marginale ne va qu’avec une naissance ou un baptême."
            ),
            [Refusal.NotAScan] = (
                "The scan is not a PDF, JPEG or PNG file, whatever its name says.",
                "Le fichier numérisé n’est ni un PDF, ni un JPEG, ni un PNG, quel que soit son nom."
            ),
            [Refusal.ScanTooLarge] = (
                "The scan is too large. Scan it at a lower resolution.",
                "Le fichier numérisé est trop lourd. Numérisez-le à une résolution plus faible."
            ),
            [Refusal.StrayScan] = (
                "Scans go with a document or a note, at most ten at a time.",
                "Les fichiers numérisés accompagnent un document ou une note, dix au plus à la fois."
            ),
            [Refusal.EmptyNote] = ("Write the note first.", "Rédigez d’abord la note."),
            [Refusal.NoReason] = (
                "At this age a claim needs a document. To keep it without one, say why in the note.",
                "À cet âge, la date déclarée doit être prouvée. "
                    + "Pour la maintenir sans document, donnez le motif dans la note."
            ),
            [Refusal.NothingToAgree] = (
                "No decision on this case lacks a second reviewer.",
                "Aucune décision sur ce cas n’attend de second avis."
            ),
            [Refusal.OwnDecision] = (
                "Someone else must agree to your decision.",
                "Le second avis doit venir d’une autre personne."
            ),
            [Refusal.TextTooLong] = ("One of the fields is too long.", "L’un des champs est trop long."),
            [Refusal.UnreadableDate] = (
                "A date cannot be read. Write it as 24/04/1893.",
                "Une date est illisible. Écrivez-la sous la forme 24/04/1893."
            ),
            [Refusal.NothingToUndo] = ("There is no decision to undo.", "Il n’y a aucune décision à annuler."),

            [Refusal.NothingToAttach] = (
                "That decision cannot be attached here. It may have been dealt with already.",
                "Cette décision ne peut pas être rattachée ici. Elle a peut-être déjà été traitée."
            ),
            [Refusal.NothingToMerge] = (
                "That case cannot be merged with this one.",
                "Ce cas ne peut pas être fusionné avec celui-ci."
            ),
            [Refusal.BeyondRecord] = (
                "That is beyond the longest life on record.",
                "C’est au-delà du record de longévité."
            ),
            [Refusal.DeathInFuture] = (
                "The death is dated in the future, so no age can stand. Correct its file, or refute the case.",
                "Le décès est daté dans l’avenir : aucun âge ne peut être retenu. "
                    + "Corrigez son fichier, ou réfutez le cas."
            ),
            [Refusal.DocumentBeforeBirth] = (
                "A document cannot be dated before the birth that it gives.",
                "Un document ne peut pas précéder la naissance qu’il indique."
            ),
            [QueueState.Open] = ("Open", "Ouverts"),
            [QueueState.Decided] = ("Decided", "Tranchés"),
            [QueueState.All] = ("All", "Tous"),

            [RunOutcome.Started] = ("Not finished", "Non terminé"),
            [RunOutcome.Published] = ("Published", "Publié"),
            [RunOutcome.Unchanged] = ("Nothing new", "Rien de nouveau"),
            [RunOutcome.Failed] = ("Failed", "Échec"),
            [RunOutcome.Stopped] = ("Stopped", "Interrompu"),

            [RecordKind.Deaths] = ("Deaths", "Décès"),
            [RecordKind.Births] = ("Births", "Naissances"),
            [RecordKind.Counts] = ("Counts", "Effectifs"),
            [RecordKind.Evidence] = ("Evidence", "Pièces"),
            [RecordKind.Rates] = ("Rates", "Taux"),
        };

    public static string Of(this Words words, Enum term) =>
        Terms.TryGetValue(term, out (string English, string French) text)
            ? words[text.English, text.French]
            : term.ToString();

    /// <summary>A kind that a source words in its own way is shown as written.</summary>
    public static string Document(this Words words, string? kind) =>
        kind?.ToUpperInvariant() switch
        {
            "DEATH" => words["Death record", "Acte de décès"],
            "MARGINAL_NOTE" => words["Marginal note of this death", "Mention marginale de ce décès"],
            "BIRTH" => words["Birth record", "Acte de naissance"],
            "BAPTISM" => words["Baptism", "Baptême"],
            "CENSUS" => words["Census", "Recensement"],
            "MARRIAGE" => words["Marriage", "Mariage"],
            "RESIDENCE" => words["Residence entry", "Registre de population"],
            "PRESS" => words["Press notice", "Article de presse"],
            "VISIT" => words["Visit", "Visite"],
            _ => kind ?? "Document",
        };
}
