using Mortality.Domain.Dates;
using Mortality.Domain.Lives;

namespace Mortality.Estimation.Tests.Observed;

/// <summary>
/// Invented lives without noise: the ages are a Gompertz law's quantiles, and the births are evenly spread.
/// </summary>
internal static class Quantiles
{
    public static Lifespan[] Lives(
        int count,
        int firstAge,
        double level,
        double slope,
        int firstCohort = 1880,
        int cohorts = 10
    ) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                {
                    double cumulative = -Math.Log((i + 0.5) / count);
                    double age =
                        firstAge
                        + (slope == 0 ? cumulative / level : Math.Log(1 + (slope * cumulative / level)) / slope);
                    DateOnly birth = new DateOnly(firstCohort, 1, 1).AddDays(
                        (int)(i * 0.6180339887498949 % 1 * cohorts * 365.24)
                    );
                    int birthday = Age.Birthday(birth, (int)age);
                    return new Lifespan(
                        birth,
                        DateOnly.FromDayNumber(
                            birthday + (int)(age % 1 * (Age.Birthday(birth, (int)age + 1) - birthday))
                        )
                    );
                }),
        ];

    /// <summary>A life as a record of that kind would show it.</summary>
    public static ObservedLife As(string kind, Lifespan life)
    {
        PartialDate born = PartialDate.Of(life.Birth);
        PartialDate died = PartialDate.Of(life.Death);
        PartialDate birthYear = PartialDate.Of(life.Birth.Year);
        PartialDate deathYear = PartialDate.Of(life.Death.Year);
        StatedAge age = new(life.Age.Years);
        int evenYear = life.Birth.Year - (life.Birth.Year % 2);
        return kind switch
        {
            "exact" => DatedLives.Death(born, died, null),
            "years" => DatedLives.Death(birthYear, deathYear, null),
            "birth year" => DatedLives.Death(birthYear, died, null),
            "death year" => DatedLives.Death(born, deathYear, null),
            "two birth years" => DatedLives.Death(
                new PartialDate(new DateOnly(evenYear, 1, 1), new DateOnly(evenYear + 1, 12, 31)),
                deathYear,
                null
            ),
            "years and age" => DatedLives.Death(birthYear, deathYear, age),
            "birth year and age" => DatedLives.Death(birthYear, died, age),
            "age" => DatedLives.Death(age.BirthDates(died), died, age),
            "age and death year" => DatedLives.Death(age.BirthDates(deathYear), deathYear, age),
            _ => throw new ArgumentException(kind),
        };
    }

    public static TheoryData<string> Kinds() =>
        [
            "exact",
            "years",
            "birth year",
            "death year",
            "two birth years",
            "years and age",
            "birth year and age",
            "age",
            "age and death year",
        ];
}
