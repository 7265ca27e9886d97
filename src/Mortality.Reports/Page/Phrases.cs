using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;
using Mortality.Validation;

namespace Mortality.Reports.Page;

/// <summary>The codes of the CSV files in plain words. A code with no phrase yet is spelled out as it is.</summary>
internal static class Phrases
{
    public static string Of(Sex sex) =>
        sex switch
        {
            Sex.Female => "Women",
            Sex.Male => "Men",
            _ => "Sex unknown",
        };

    public static string Of(Flag flag) =>
        flag switch
        {
            Flag.DateSlip => "slip in the birth date",
            Flag.YoungerNamesake => "claims the birth date of an elder sibling of the same name",
            Flag.BirthClaimedTwice => "another death claims the same birth",
            Flag.AmbiguousCandidates => "birth record uncertain",
            Flag.EvidenceConflict => "a later document contradicts the age",
            Flag.NoBirthRecord => "no birth record found",
            Flag.BeyondRecord => "older than the longest life on record",
            Flag.SourcesDisagree => "the death records disagree",
            Flag.SexMismatch => "sex differs from the birth record",
            Flag.LateRegistration => "birth registered late",
            Flag.NationalNumberMismatch => "national number does not fit",
            Flag.ValidatedAtSource => "validated by the source",
            Flag.PossibleDuplicate => "may repeat another death",
            Flag.AgesDisagree => "the death records give two ages",
            Flag.VagueBirthDate => "birth date too vague to prove an age",
            Flag.VagueDeathDate => "death date too vague to prove an age",
            Flag.FutureDate => "dated in the future",
            Flag.OtherDeathNoted => "the birth's source gives another death",
            Flag.LargeCorrection => "the birth would change the age by many years",
            Flag.ActDateOnly => "the act gives only its own, later date",
            Flag.ChosenByReviewer => "birth chosen by a reviewer",
            Flag.BirthGivenToAnother => "a reviewer gave its birth to another death",
            Flag.RecordChanged => "the death record has changed since it was decided",
            Flag.WeakMatch => "the chosen birth hardly matches",
            Flag.KeptByReviewer => "claim kept by a reviewer",
            _ => SpelledOut(flag),
        };

    public static string Of(Grade grade) =>
        grade switch
        {
            Grade.A => "a document from early life, with an independent later one or a marginal note of this death",
            Grade.B => "a document from early life",
            Grade.C => "later documents, the source's own checks or a reviewer's word",
            _ => "the death record alone, or is in doubt",
        };

    public static string Of(Exclusion exclusion, Population population) =>
        exclusion switch
        {
            Exclusion.Skipped => "a total, or a record of another kind",
            Exclusion.Refuted => "age refuted",
            Exclusion.BornOutsideTerritory => "born outside the territory",
            Exclusion.DiedOutsideTerritory => "died outside the territory",
            Exclusion.BelowMinAge => $"died before age {population.MinAge}",
            Exclusion.HeldInCounts => $"died before age {population.IndividualFromAge}, where the counts are used",
            Exclusion.HeldAsIndividuals =>
                $"age {population.IndividualFromAge} or over, where individual records are used",
            Exclusion.CohortNotWanted => "cohort not among those wanted",
            Exclusion.DiedAfterWindow => "died after the period that the records cover",
            Exclusion.PendingReview => "waits for a reviewer",
            Exclusion.Unverified => "no document found, at an age that needs one",
            Exclusion.MatchesNoCase => "linked to no case",
            _ => SpelledOut(exclusion),
        };

    /// <summary><c>metropolitan-france</c> is Metropolitan France.</summary>
    public static string Of(Territory territory) => string.Join(' ', territory.Name.Split('-').Select(Capitalised));

    public static string Capitalised(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    public static string Years(IEnumerable<int> years) => YearRange.Describe(years).Replace('-', '–');

    private static string SpelledOut<T>(T value)
        where T : struct, Enum => Wording.Of(value).Replace('_', ' ');
}
