using Mortality.Domain.Dates;
using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Domain.Documents;

/// <summary>
/// A sighting between birth and death: a census, a marriage, a residence entry, a press notice or a visit.
/// </summary>
internal sealed record EvidenceRecord : PersonRecord
{
    private static readonly string[] BirthWords =
    [
        "BIRTH",
        "BAPTISM",
        "CHRISTENING",
        "NAISSANCE",
        "BAPTEME",
        "GEBOORTE",
        "GEBOORTEAKTE",
        "DOOP",
        "DOOPAKTE",
    ];
    private static readonly string[] MarriageWords =
    [
        "MARRIAGE",
        "WEDDING",
        "BANNS",
        "MARIAGE",
        "BANS",
        "HUWELIJK",
        "TROUW",
        "ONDERTROUW",
    ];

    private static readonly string[] PressWords =
    [
        "PRESS",
        "NEWSPAPER",
        "OBITUARY",
        "PRESSE",
        "JOURNAL",
        "NECROLOGIE",
        "PERS",
        "KRANT",
    ];

    /// <summary>As the source words it, such as <c>census</c>.</summary>
    public string? Kind { get; init; }

    public PartialDate Date { get; init; }

    /// <summary>Completed years on <see cref="Date"/>.</summary>
    public int? Age { get; init; }

    /// <summary>Where the document was drawn up, which need not be the birthplace.</summary>
    public Place Place { get; init; }

    public string? SpouseName { get; init; }

    /// <summary>The birth date that the document gives, or failing that the days that its age allows.</summary>
    public PartialDate ImpliedBirthDate =>
        BirthDate.IsKnown || Age is not { } years ? BirthDate : new StatedAge(years).BirthDates(Date);

    /// <summary>
    /// It gives the birth to within a year as written: a date, a bare year, or an age on a date that is no vaguer.
    /// </summary>
    public bool PinsBirthDate =>
        BirthDate.IsKnown ? BirthDate.IsWithinAYear : ImpliedBirthDate.IsKnown && Date.IsWithinAYear;

    /// <summary>A birth certificate or a baptism, and so no later sighting.</summary>
    public bool IsBirthRecord => KindHas(BirthWords);

    public bool IsMarriage => KindHas(MarriageWords);

    /// <summary>It may well have been printed after the death.</summary>
    public bool IsPressNotice => KindHas(PressWords);

    protected override string DerivedId() =>
        "e"
        + ContentHash.Of(
            Kind,
            Date.ToString(),
            Surname,
            GivenNames,
            ImpliedBirthDate.ToString(),
            Place.Label,
            FatherName,
            MotherName
        );

    private bool KindHas(string[] words) => Folding.Fold(Kind).Split(' ').Any(words.Contains);
}
