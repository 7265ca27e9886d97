namespace Mortality.Linkage.Model;

/// <summary>A comparison level: one way in which two records of one person agree or differ.</summary>
internal enum Level : byte
{
    Same,
    Different,

    Equivalent,
    SoundsAlike,
    OneSlip,
    TwoSlips,
    Shortened,
    Part,

    Reordered,
    FirstNames,
    LastNames,
    SomeNames,
    MoreNames,
    Overlap,
    Swapped,

    OtherDistrict,
    OtherCode,
    FormerCommune,

    ActDay,
    FewDays,
    FewWeeks,
    DayMonthSwapped,
    OneDigit,
    FirstOfJanuary,
    SameYear,
    OneYear,
    WholeYears,
    Decade,
    Century,
    YearDigit,

    Older,
    Younger,

    ElderSiblingsDate,
    NameReusedLater,

    Registered,
    UnregisteredSibling,
    UnregisteredTwin,
    UnregisteredNamesake,
    Stranger,
    UnregisteredRelative,
    ManyYears,
    RoundedToFive,
    RoundedToTen,
    Guessed,
    Similar,
    Fits,
    MarriedLater,
    FromSiblingsBirth,
    FromChildsBaptism,
    FromWedding,
}
