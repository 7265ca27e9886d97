namespace Mortality.Linkage.Model;

/// <summary>Something that varies among true pairs, and whose rates are learned.</summary>
internal enum Factor : byte
{
    /// <summary>Whether the dead person's birth is in the register at all.</summary>
    Presence,
    Surname,

    /// <summary>Apart, because a woman whose father is not named may be recorded under her husband's surname.</summary>
    WomansSurname,

    /// <summary>How the lists compare when the birth has one given name.</summary>
    SingleGivenName,
    SeveralGivenNames,

    /// <summary>How one given name is spelt, once it is recognised.</summary>
    GivenNameSpelling,
    NameOrder,
    Sex,
    BirthDate,

    /// <summary>Either date lacks its day or its month.</summary>
    PartialBirthDate,

    /// <summary>Which way an error of one year goes. It often comes of working back from an age.</summary>
    OneYearError,

    /// <summary>Which way a larger error goes. It is more often an exaggeration.</summary>
    LargerYearError,

    /// <summary>Whether the day and month survive an error in the year.</summary>
    DayInWrongYear,
    BirthPlace,
    ParentName,

    /// <summary>Whose date is claimed by someone named after an elder sibling.</summary>
    NamesakeDate,

    /// <summary>The same, where only an age is stated.</summary>
    NamesakeAge,

    /// <summary>How the stated age goes wrong for someone who died under 15.</summary>
    ChildsAge,

    /// <summary>From 15 to 59.</summary>
    AdultsAge,

    /// <summary>From 60.</summary>
    OldAge,

    /// <summary>Which way a stated age goes wrong, unless it is rounded.</summary>
    AgeError,

    /// <summary>Whether someone whose record gives no birthplace died at the place of birth.</summary>
    DeathPlace,

    /// <summary>Whether a woman whose husband is named bears his surname.</summary>
    MarriedName,
}
