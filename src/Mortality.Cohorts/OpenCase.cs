using Mortality.Domain.Dates;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Validation;

namespace Mortality.Cohorts;

/// <summary>
/// How a case whose age awaits proof counts for now. It stays at risk up to the age from which proof is needed, and is
/// censored there: to leave it out would raise the hazard at every age below. If its document gives a death below that
/// age it counts as that death, since to censor people at their own death would lower the hazard.
/// </summary>
/// <param name="LastSeen">Unknown for a death.</param>
/// <param name="Age">When last seen, where the dates are vague and the record gives an age.</param>
internal sealed record OpenCase(
    CaseOutline Case,
    PartialDate BirthDate,
    PartialDate LastSeen,
    StatedAge? Age,
    ObservedLife Life
)
{
    /// <summary>Unknown unless its document gives a death below the age that needs proof.</summary>
    public PartialDate DeathDate => Life.Died ? Case.DeathDate : PartialDate.Unknown;

    /// <summary>Null where neither the claim nor the document gives an age.</summary>
    public static OpenCase? Of(CaseOutline person, Population population)
    {
        // Counts hold their deaths as claimed, so only those who reach the individual ages can be censored.
        int censoringAge = Math.Max(population.ValidateFromAge, population.IndividualFromAge);
        if (person.DocumentedAge < censoringAge)
        {
            return person.LifeFrom(person.DocumentedBirthDate) is { } documented
                ? new OpenCase(person, person.DocumentedBirthDate, PartialDate.Unknown, null, documented)
                : null;
        }

        // Its records give two ages. As with a document, the lower counts for now if it needs no proof.
        if (person.DocumentedAge is null && person.Age < censoringAge && person.Flags.HasFlag(Flag.AgesDisagree))
        {
            return person.LifeFrom(person.BirthDate) is { } shorter
                ? new OpenCase(person, person.BirthDate, PartialDate.Unknown, null, shorter)
                : null;
        }

        PartialDate birth =
            person.Age >= censoringAge || person.DocumentedAge is null ? person.BirthDate : person.DocumentedBirthDate;
        if (person.LifeFrom(birth) is not { } claimed)
        {
            return null;
        }

        bool goesByAge =
            claimed.End.MinAge > 0
            || (claimed.End.IsPoint && !(DatedLives.IsNarrow(birth) && DatedLives.IsNarrow(person.DeathDate)));
        StatedAge? age = goesByAge ? new StatedAge(censoringAge) : null;
        PartialDate lastSeen =
            claimed.HasAgeOnly ? YearsLater(person.DeathDate, censoringAge - (int)claimed.End.MinAge)
            : goesByAge ? YearsLater(birth, censoringAge)
            : FirstDateAt(censoringAge, birth, person.DeathDate);
        ObservedLife? life = DatedLives.Survivor(birth, lastSeen, age, person.Sex);
        return life is null
            ? null
            : new OpenCase(person, birth, lastSeen, age, life with { DeathDate = person.DeathDate });
    }

    // A case needs proof by the middle of its dates. So all that an open one shows is that the death came no sooner
    // than the first date, as vague as its own, that would have needed proof.
    private static PartialDate FirstDateAt(int age, PartialDate birth, PartialDate death)
    {
        if (DatedLives.IsNarrow(death))
        {
            return PartialDate.Of(
                DateOnly.FromDayNumber(Math.Min(Domain.Dates.Age.Birthday(birth.Middle, age), death.Latest.DayNumber))
            );
        }

        int yearsPerDate = Math.Max(1, (int)Math.Round(death.Width / 365.25));
        PartialDate first = death;
        while (
            first.Earliest.Year > yearsPerDate && Lifespan.Of(birth, YearsLater(first, -yearsPerDate))?.Age.Years >= age
        )
        {
            first = YearsLater(first, -yearsPerDate);
        }

        return first;
    }

    private static PartialDate YearsLater(PartialDate date, int years) =>
        new(date.Earliest.AddYears(years), date.Latest.AddYears(years));
}
