namespace Mortality.Domain.Dates;

/// <summary>
/// The two days between which a life is counted. A partial date stands at the middle of its possible days.
/// </summary>
internal readonly record struct Lifespan(DateOnly Birth, DateOnly Death)
{
    public Age Age => Age.Between(Birth, Death);

    /// <summary>Null when a date is unknown, or when no reading of the dates puts the birth first.</summary>
    /// <param name="stated">Narrows partial dates. Ignored where it contradicts them.</param>
    public static Lifespan? Of(PartialDate birth, PartialDate death, StatedAge? stated = null)
    {
        if (!birth.IsKnown || !death.IsKnown || death.Latest < birth.Earliest)
        {
            return null;
        }

        if (
            stated is { } age
            && birth.Intersect(age.BirthDates(death)) is { IsKnown: true } births
            && death.Intersect(age.DaysAtAge(births.Middle)) is { IsKnown: true } deaths
        )
        {
            return new Lifespan(births.Middle, deaths.Middle);
        }

        if (!birth.Overlaps(death))
        {
            return new Lifespan(birth.Middle, death.Middle);
        }

        DateOnly born = birth.Intersect(new PartialDate(birth.Earliest, death.Latest)).Middle;
        return new Lifespan(born, death.Intersect(new PartialDate(born, death.Latest)).Middle);
    }

    /// <summary>The longest life that the dates allow. Null as for <see cref="Of"/>.</summary>
    /// <param name="stated">Where it fits the dates, it is the age.</param>
    public static Lifespan? Longest(PartialDate birth, PartialDate death, StatedAge? stated = null)
    {
        Lifespan? likely = Of(birth, death, stated);
        if (likely is null || (stated is { } age && birth.Overlaps(age.BirthDates(death))))
        {
            return likely;
        }

        return new Lifespan(birth.Earliest, death.Latest);
    }
}
