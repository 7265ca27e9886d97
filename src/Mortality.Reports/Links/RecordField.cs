namespace Mortality.Reports.Links;

/// <summary>What a death or a birth record may give for linkage to compare.</summary>
internal enum RecordField
{
    Surname,
    GivenNames,
    Sex,
    FullBirthDate,
    OnlyAnAge,
    BirthPlace,
    Father,
    Mother,
    Spouse,
    DeathPlace,
}
