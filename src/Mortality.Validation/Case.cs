using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;

namespace Mortality.Validation;

/// <summary>A dead person and the verdict on their age.</summary>
/// <param name="BirthDate">The date that stands: the document's once accepted, otherwise the claim.</param>
/// <param name="Lifespan">From that date; null when it is impossible.</param>
/// <param name="NeedsDocument">The claimed or the documented age is one at which the protocol demands proof.</param>
internal sealed record Case(
    Dossier Dossier,
    Verdict Verdict,
    Flag Flags,
    PartialDate BirthDate,
    Lifespan? Lifespan,
    bool NeedsDocument
)
{
    public Assessment Assessment { get; init; } = new();

    /// <summary>
    /// It waits for a reviewer, and to take it as claimed meanwhile could go against an earlier decision.
    /// </summary>
    public bool IsHeldOut { get; init; }

    public string Id => Dossier.Death.CaseId;

    public Sex Sex => Dossier.Sex;

    /// <inheritdoc cref="CaseFlags.Waits"/>
    public bool IsWaiting => CaseFlags.Waits(Verdict, Flags);

    /// <summary>The birth and the death are both known well enough to check the age.</summary>
    public bool HasDocumentedDate => Dossier.DeathIsPinned && Dossier.PinsDate(Dossier.Birth);

    /// <summary>The day on which a survey first met them: that of their earliest visit with a full date.</summary>
    public DateOnly? FirstVisit =>
        Assessment
            .Sightings.Select(sighting => sighting.Record)
            .Where(document =>
                document.Date.IsExact && Folding.Fold(document.Kind) is "VISIT" or "VISITE" or "SURVEY" or "ENQUETE"
            )
            .Select(document => (DateOnly?)document.Date.Earliest)
            .Where(day => day > Lifespan?.Birth && day <= Lifespan?.Death)
            .Min();

    /// <summary>
    /// Neither proved nor disproved at an age that needs proof, and so kept out of the cohorts for now.
    /// </summary>
    public bool IsOpen => Verdict == Verdict.Unverified || (Verdict == Verdict.Pending && NeedsDocument);
}
