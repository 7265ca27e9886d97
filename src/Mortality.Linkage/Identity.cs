using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>
/// What a record says of who its person is, folded and small enough to hold a national register in memory.
/// </summary>
internal sealed record Identity
{
    public required RecordRef Source { get; init; }

    public required Surname? Surname { get; init; }

    public required Word[] GivenNames { get; init; }

    public required Sex Sex { get; init; }

    public required Birthday Birthday { get; init; }

    /// <summary>The day of the act: the baptism or registration on a birth, the death on a death.</summary>
    public required PartialDate ActDate { get; init; }

    public required Locality? Place { get; init; }

    public required Parent Father { get; init; }

    public required Parent Mother { get; init; }

    /// <summary>On a birth, the year by which its own source says that the child had died; otherwise zero.</summary>
    public short DeadByYear { get; init; }

    /// <summary>The surname and given names were exchanged, to try the record as if its clerk had done so.</summary>
    public bool IsSwapped { get; init; }

    /// <summary>Null on a birth.</summary>
    public DeathFacts? Facts { get; init; }

    public bool HasName => Surname is not null || GivenNames.Length > 0;

    /// <summary>What a register keeps of a birth that it leaves out.</summary>
    public Identity Blank() =>
        this with
        {
            Surname = null,
            GivenNames = [],
            Birthday = default,
            Place = null,
            Father = Parent.Unknown,
            Mother = Parent.Unknown,
        };

    public bool HasPatronymicSurname => Surname is { } surname && Patronymics.IsMadeFrom(surname.Whole, Father);

    /// <summary>The mother is written under her husband's surname, and so has not given her own.</summary>
    public bool MotherBearsFamilyName => Mother.Surname is { } hers && hers.Whole == (Father.Surname ?? Surname)?.Whole;

    public NameList GivenNameList =>
        Sex switch
        {
            Sex.Female => NameList.WomensNames,
            Sex.Male => NameList.MensNames,
            _ => NameList.GivenNames,
        };
}

/// <summary>A death record as written, and as it would read if the clerk had swapped surname and given names.</summary>
internal readonly record struct Claim(Identity Straight, Identity Swapped)
{
    /// <summary>
    /// The surname on the record of a woman who bears her husband's. <see cref="Straight"/> then has none.
    /// </summary>
    public Surname? MarriedName { get; init; }

    /// <summary>Where the records of one death disagree, each of their dates is tried.</summary>
    public Birthday[] OtherBirthdays { get; init; } = [];
}
