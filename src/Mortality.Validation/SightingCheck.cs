using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Validation;

/// <summary>Reads what a census or another sighting says of a birth date.</summary>
internal sealed class SightingCheck(ValidationOptions options)
{
    public Bearing On(PartialDate birth, EvidenceRecord document)
    {
        if (!birth.IsKnown || document.ImpliedBirthDate is not { IsKnown: true } implied)
        {
            return Bearing.Silent;
        }

        if (IsWellAfter(implied, birth) || IsWellAfter(birth, implied))
        {
            return Bearing.Contradicts;
        }

        return Bearing.Supports;
    }

    public bool IsEarly(EvidenceRecord document) =>
        document is { Date.IsKnown: true, ImpliedBirthDate: { IsKnown: true } born }
        && (document.Age ?? Lifespan.Of(born, document.Date)?.Age.Years) <= options.EarlyLifeAge;

    /// <summary>Whether a document from early life gives this very date, or the age that goes with it.</summary>
    public bool Proves(PartialDate birth, EvidenceRecord document) =>
        IsEarly(document) && document.ImpliedBirthDate.Overlaps(birth);

    public bool StandsIn(Dossier dossier, PartialDate birth) =>
        dossier.Evidence.Any(seen => Proves(birth, seen.Record));

    private bool IsWellAfter(PartialDate later, PartialDate earlier) =>
        later.Earliest.Year - earlier.Latest.Year >= options.EvidenceToleranceYears
        && later.Earliest.DayNumber > Age.Birthday(earlier.Latest, options.EvidenceToleranceYears);
}
