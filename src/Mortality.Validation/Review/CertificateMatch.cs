using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Linkage.Comparison;
using Mortality.Validation.Rules;

namespace Mortality.Validation.Review;

internal enum Agreement
{
    /// <summary>One of the two records does not give it.</summary>
    Unknown,
    Agrees,
    Differs,
}

/// <summary>How a birth certificate compares with a death, field by field and as written.</summary>
internal sealed record CertificateMatch
{
    public Agreement Surname { get; init; }

    public Agreement GivenNames { get; init; }

    public Agreement Sex { get; init; }

    public Agreement BirthDate { get; init; }

    public Agreement BirthPlace { get; init; }

    public Agreement Father { get; init; }

    public Agreement Mother { get; init; }

    public Agreement NotedDeathDate { get; init; }

    public Agreement NotedDeathPlace { get; init; }

    /// <summary>Its marginal note gives the very day of this death, and no other place.</summary>
    public bool NotesThisDeath { get; init; }

    public bool NotesOtherDeath { get; init; }

    /// <summary>
    /// It may be someone else's. One of the surname, the place and the date may differ: a child can be registered under
    /// her mother's name, a commune can be renamed, and the date is what is on trial.
    /// </summary>
    public bool IsDoubtful
    {
        get
        {
            bool isAnotherChild = ((Agreement[])[GivenNames, Sex, Father, Mother]).Contains(Agreement.Differs);
            int differences = ((Agreement[])[Surname, BirthPlace, BirthDate]).Count(one => one == Agreement.Differs);
            bool isAnotherFamily = differences > 1;
            return NotesOtherDeath || (!NotesThisDeath && (isAnotherChild || isAnotherFamily));
        }
    }

    /// <param name="details">Null in a decision of the first release, whose names were copied from the death.</param>
    public static CertificateMatch Of(
        DeathRecord death,
        EvidenceRecord certificate,
        CertificateDetails? details,
        Placeholders placeholders
    )
    {
        Agreement birthDate = Dates(death.ClaimedBirthDate, certificate.ImpliedBirthDate);
        if (details is null)
        {
            return new CertificateMatch { BirthDate = birthDate };
        }

        DeathRecord died = placeholders.Blank(death);
        BirthRecord born = placeholders.Blank(DecisionEffect.BirthIn(certificate, details));
        PartialDate noted = details.NotedDeathDate;
        Agreement notedPlace = PlaceAgreement.Of(died.DeathPlace, details.NotedDeathPlace);
        return new CertificateMatch
        {
            Surname = Names(died.Surname, born.Surname),
            GivenNames = Names(died.GivenNames, born.GivenNames),
            Sex = From(
                died.Sex != Domain.Sex.Unknown && died.Sex == born.Sex,
                AsWritten.SexesDiffer(died.Sex, born.Sex)
            ),
            BirthDate = birthDate,
            BirthPlace = PlaceAgreement.Of(died.BirthPlace, born.BirthPlace),
            Father = Names(died.FatherName, born.FatherName),
            Mother = Names(died.MotherName, born.MotherName),
            NotedDeathDate = Dates(death.DeathDate, noted),
            NotedDeathPlace = notedPlace,
            NotesThisDeath = noted.IsExact && noted == death.DeathDate && notedPlace != Agreement.Differs,
            NotesOtherDeath = DateOrderRule.AreTwoDeaths(noted, death.DeathDate),
        };
    }

    private static Agreement Names(string? a, string? b) =>
        From(AsWritten.NamesAgree(a, b), AsWritten.NamesDiffer(a, b));

    private static Agreement Dates(PartialDate a, PartialDate b) => From(a.Overlaps(b), a.Contradicts(b));

    private static Agreement From(bool agrees, bool differs)
    {
        if (agrees)
        {
            return Agreement.Agrees;
        }

        return differs ? Agreement.Differs : Agreement.Unknown;
    }
}
