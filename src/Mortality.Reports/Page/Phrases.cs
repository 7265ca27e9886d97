using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Estimation.Laws;
using Mortality.Reports.Language;
using Mortality.Validation;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Page;

/// <summary>The codes of the CSV files in plain words. A code with no phrase yet is spelled out as it is.</summary>
internal static class Phrases
{
    public static string Of(Sex sex) =>
        sex switch
        {
            Sex.Female => Say["Women"],
            Sex.Male => Say["Men"],
            _ => Say["Sex unknown|heading"],
        };

    public static string InSentence(Sex sex) => Of(sex).ToLowerInvariant();

    public static string Of(Verdict verdict) =>
        verdict switch
        {
            Verdict.Confirmed => Say["Confirmed"],
            Verdict.Corrected => Say["Corrected"],
            Verdict.Pending => Say["Pending"],
            Verdict.Unverified => Say["Unverified"],
            Verdict.Unchecked => Say["Unchecked"],
            Verdict.Refuted => Say["Refuted"],
            _ => SpelledOut(verdict),
        };

    public static string Of(Finding finding) =>
        finding switch
        {
            Finding.Slowing => Say["slowing|a finding"],
            Finding.Steeper => Say["steeper|a finding"],
            Finding.Gompertz => "Gompertz",
            _ => Say["undecided|a finding"],
        };

    public static string Of(Flag flag) =>
        flag switch
        {
            Flag.AgeOverstated => Say["age overstated"],
            Flag.AgeUnderstated => Say["age understated"],
            Flag.CenturyError => Say["century error"],
            Flag.ImpossibleDates => Say["impossible dates"],
            Flag.PartialDate => Say["partial date"],
            Flag.DatesOutOfOrder => Say["dates out of order"],
            Flag.CannotTell => Say["a reviewer has looked, and cannot tell"],
            Flag.AwaitsSecondReviewer => Say["awaits a second reviewer"],
            Flag.DateSlip => Say["slip in the birth date"],
            Flag.YoungerNamesake => Say["claims the birth date of an elder sibling of the same name"],
            Flag.BirthClaimedTwice => Say["another death claims the same birth"],
            Flag.AmbiguousCandidates => Say["birth record uncertain"],
            Flag.EvidenceConflict => Say["a later document contradicts the age"],
            Flag.NoBirthRecord => Say["no birth record found"],
            Flag.BeyondRecord => Say["older than the longest life on record"],
            Flag.SourcesDisagree => Say["the death records disagree"],
            Flag.SexMismatch => Say["sex differs from the birth record"],
            Flag.LateRegistration => Say["birth registered late"],
            Flag.NationalNumberMismatch => Say["national number does not fit"],
            Flag.ValidatedAtSource => Say["validated by the source"],
            Flag.PossibleDuplicate => Say["may repeat another death"],
            Flag.AgesDisagree => Say["the death records give two ages"],
            Flag.VagueBirthDate => Say["birth date too vague to prove an age"],
            Flag.VagueDeathDate => Say["death date too vague to prove an age"],
            Flag.FutureDate => Say["dated in the future"],
            Flag.OtherDeathNoted => Say["the birth's source gives another death"],
            Flag.LargeCorrection => Say["the birth would change the age by many years"],
            Flag.ActDateOnly => Say["the act gives only its own, later date"],
            Flag.ChosenByReviewer => Say["birth chosen by a reviewer"],
            Flag.BirthGivenToAnother => Say["a reviewer gave its birth to another death"],
            Flag.RecordChanged => Say["the death record has changed since it was decided"],
            Flag.WeakMatch => Say["the chosen birth hardly matches"],
            Flag.KeptByReviewer => Say["claim kept by a reviewer"],
            _ => SpelledOut(flag),
        };

    public static string Of(Grade grade) =>
        grade switch
        {
            Grade.A => Say[
                "a document from early life, with an independent later one or a marginal note of this death"
            ],
            Grade.B => Say["a document from early life"],
            Grade.C => Say["later documents, the source's own checks or a reviewer's word"],
            _ => Say["the death record alone, or is in doubt"],
        };

    public static string Of(Exclusion exclusion, Population population) =>
        exclusion switch
        {
            Exclusion.Skipped => Say["a total, or a record of another kind"],
            Exclusion.ImpossibleDates => Say["impossible dates"],
            Exclusion.SexUnknown => Say["sex unknown"],
            Exclusion.CohortIncomplete => Say["cohort incomplete"],
            Exclusion.CohortNotExtinct => Say["cohort not extinct"],
            Exclusion.Refuted => Say["age refuted"],
            Exclusion.BornOutsideTerritory => Say["born outside the territory"],
            Exclusion.DiedOutsideTerritory => Say["died outside the territory"],
            Exclusion.BelowMinAge => Say["died before age {0}", population.MinAge],
            Exclusion.HeldInCounts => Say[
                "died before age {0}, where the counts are used",
                population.IndividualFromAge
            ],
            Exclusion.HeldAsIndividuals => Say[
                "age {0} or over, where individual records are used",
                population.IndividualFromAge
            ],
            Exclusion.CohortNotWanted => Say["cohort not among those wanted"],
            Exclusion.DiedAfterWindow => Say["died after the period that the records cover"],
            Exclusion.PendingReview => Say["waits for a reviewer"],
            Exclusion.Unverified => Say["no document found, at an age that needs one"],
            Exclusion.MatchesNoCase => Say["linked to no case"],
            _ => SpelledOut(exclusion),
        };

    /// <summary><c>metropolitan-france</c> is Metropolitan France.</summary>
    public static string Of(Territory territory) =>
        Say.Message(string.Join(' ', territory.Name.Split('-').Select(Capitalised)));

    public static string Of(DeathWindow window) =>
        List([
            .. window.Periods.Select(period =>
                Say["from {0} to {1}|dates", Numbers.Date(period.From), Numbers.Date(period.To)]
            ),
        ]);

    public static string Clauses(IEnumerable<string> clauses) => string.Join(Say["; "], clauses);

    public static string List(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : Say["{0} and {1}", string.Join(", ", items.SkipLast(1)), items[^1]];

    public static string Deaths(double deaths) => Say.Count(deaths, "{0} death", "{0} deaths");

    public static string Sentences(IEnumerable<string?> sentences) => string.Join(' ', sentences.OfType<string>());

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Years(IEnumerable<int> years) => YearRange.Describe(years).Replace('-', '–');

    private static string SpelledOut<T>(T value)
        where T : struct, Enum => Wording.Of(value).Replace('_', ' ');
}
