using Mortality.Linkage.Families;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>What a death record says, or leads to, that no birth record has.</summary>
internal sealed record DeathFacts
{
    public static DeathFacts None { get; } = new();

    /// <summary>In completed years, where it is all that the record says of the birth date.</summary>
    public int? StatedAge { get; init; }

    /// <summary>For an infant whose age is given in days, and who has no birth date.</summary>
    public int? StatedDays { get; init; }

    /// <summary>The place of death, where the record gives no birthplace.</summary>
    public Locality? DeathPlace { get; init; }

    public Parent Spouse { get; init; } = Parent.Unknown;

    /// <summary>The wedding and the children that this reading of the record takes for the person's own.</summary>
    public Union? Union { get; init; }

    /// <summary>The probability of this reading, among those of one record.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>The reading has its surname from <see cref="Union"/>.</summary>
    public bool HasSurnameFromUnion { get; init; }

    /// <summary>The record gives a married name, and the reading takes it for her own as well.</summary>
    public bool HasHusbandsSurname { get; init; }

    /// <summary>The reading has its parents from the wedding.</summary>
    public bool HasParentsFromUnion { get; init; }

    public bool NamesSpouse => Spouse.IsNamed;
}
