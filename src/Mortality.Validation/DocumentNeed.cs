using Mortality.Domain.Dates;
using Mortality.Domain.Places;
using Mortality.Domain.Populations;

namespace Mortality.Validation;

/// <summary>Why the protocol wants a case's birth record. The numbers are stored in the database.</summary>
internal enum DocumentNeed
{
    /// <summary>It is neither required nor drawn, or the person cannot enter the cohorts.</summary>
    None = 0,
    Required = 1,
    Drawn = 2,
}

/// <summary>Whether a case has its birth record. The numbers are stored in the database.</summary>
internal enum DocumentStatus
{
    Lacking = 0,

    /// <summary>A register or the source itself gave it, so nobody had to ask.</summary>
    InRegisters = 1,

    /// <summary>A reviewer entered it.</summary>
    Entered = 2,

    /// <summary>The claim was refuted without one.</summary>
    Refuted = 3,
}

internal static class DocumentNeeds
{
    public static DocumentNeed Of(Case person, Population population, bool isSampled)
    {
        if (!(person.NeedsDocument || isSampled) || !CouldEnterCohorts(person.Dossier, population))
        {
            return DocumentNeed.None;
        }

        return person.NeedsDocument ? DocumentNeed.Required : DocumentNeed.Drawn;
    }

    public static DocumentStatus StatusOf(Case person)
    {
        if (person.Assessment.HasProof || (person.Dossier.LinkedBirth is not null && person.HasDocumentedDate))
        {
            return person.Dossier.BirthOrigin == BirthOrigin.Certificate
                ? DocumentStatus.Entered
                : DocumentStatus.InRegisters;
        }

        return person.Verdict == Verdict.Refuted ? DocumentStatus.Refuted : DocumentStatus.Lacking;
    }

    // Only the settings rule a person out. A cohort that the files do not yet cover, or that is not yet extinct, may
    // enter with later files.
    private static bool CouldEnterCohorts(Dossier dossier, Population population)
    {
        Territory? territory = population.Territory;
        return !dossier.IsInFuture
            && territory?.Locate(dossier.Claim.BirthPlace) != Whereabouts.Outside
            && territory?.Locate(dossier.Claim.DeathPlace) != Whereabouts.Outside
            && dossier.HighestPossibleAge >= population.IndividualFromAge
            && (
                AllowsCohort(dossier.Claim.ClaimedBirthDate, population)
                || AllowsCohort(dossier.DocumentedDate, population)
            );
    }

    private static bool AllowsCohort(PartialDate born, Population population)
    {
        if (!born.IsKnown || born.Latest.Year + population.IndividualFromAge < population.DeathsFrom?.Year)
        {
            return false;
        }

        return population.Cohorts is not { } wanted
            || wanted.Each().Any(year => year >= born.Earliest.Year && year <= born.Latest.Year);
    }
}
