using Mortality.Domain.Dates;
using Mortality.Domain.Places;

namespace Mortality.Domain.Documents;

/// <summary>A death or a burial. Its birth date is only a claim.</summary>
internal sealed record DeathRecord : PersonRecord
{
    public string? SpouseName { get; init; }

    public PartialDate DeathDate { get; init; }

    public PartialDate BurialDate { get; init; }

    /// <summary>Where the source gives one, as a family tree does. Like the birth date, it is only a claim.</summary>
    public PartialDate BaptismDate { get; init; }

    public Place DeathPlace { get; init; }

    public string? ActNumber { get; init; }

    public string? NationalNumber { get; init; }

    public StatedAge? StatedAge { get; init; }

    /// <summary>The source says that it has checked this age against documents, as the IDL does.</summary>
    public bool ValidatedAtSource { get; init; }

    /// <summary>
    /// Not a death but a line of INSEE's opposition file: the death with this date, place and act must not be shown by
    /// name.
    /// </summary>
    public bool IsOpposition { get; init; }

    /// <summary>A death whose own row says that it must not be shown by name.</summary>
    public bool IsOpposed { get; init; }

    public FollowUp? FollowUp { get; init; }

    /// <summary>The birth date, or failing that the days that the stated age allows.</summary>
    public PartialDate ClaimedBirthDate =>
        BirthDate.IsKnown || StatedAge is not { } age ? BirthDate : age.BirthDates(DeathDate);

    /// <summary>Null when a date is missing or the death comes before the birth.</summary>
    public Lifespan? ClaimedLifespan => Lifespan.Of(ClaimedBirthDate, DeathDate, StatedAge);

    /// <summary>
    /// A hash of what it says, the same in a reissue of its file. It names one of the records of a merged case.
    /// </summary>
    public string Signature =>
        ContentHash.Of(Id, DerivedId(), BirthPlace.Label, FatherName, MotherName, SpouseName, DeathPlace.Label);

    protected override string DerivedId() =>
        "d"
        + ContentHash.Of(
            Surname,
            GivenNames,
            Sex.Code(),
            BirthDate.ToString(),
            BirthPlace.Code,
            DeathDate.ToString(),
            DeathPlace.Code,
            ActNumber
        );
}
