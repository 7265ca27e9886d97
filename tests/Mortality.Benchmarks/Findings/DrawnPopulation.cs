using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Validation;

namespace Mortality.Benchmarks.Findings;

/// <summary>A true law of mortality, by the inverse of its cumulative hazard.</summary>
/// <param name="Level">The hazard at age 90.</param>
internal sealed record TrueLaw(double Level, double Slope, bool IsKannisto = false)
{
    /// <summary>The age at which someone alive at another has met this much cumulative hazard.</summary>
    public double AgeAt(double cumulative, double fromAge = 90)
    {
        double odds = (IsKannisto ? Level / (1 - Level) : Level) * Math.Exp(Slope * (fromAge - 90));
        double growth = IsKannisto
            ? (((1 + odds) * Math.Exp(Slope * cumulative)) - 1) / odds
            : 1 + (Slope * cumulative / odds);
        return fromAge + (Math.Log(growth) / Slope);
    }
}

/// <summary>Women born over fifteen years and followed from age 90 to their deaths.</summary>
internal sealed class DrawnPopulation
{
    public const int FirstAge = 90;
    public const int FirstCohort = 1880;
    public const int LastCohort = 1894;

    public DrawnPopulation(TrueLaw law, int deaths, int seed)
    {
        Law = law;
        Random = SeededRandom.For(seed, deaths);
        Lives = [.. Enumerable.Range(0, deaths).Select(_ => Draw(FirstAge))];
    }

    public TrueLaw Law { get; }

    public SeededRandom Random { get; }

    public Lifespan[] Lives { get; }

    /// <summary>A case as validation would leave it, with no linkage.</summary>
    public static CaseOutline Case(PartialDate birth, PartialDate death, Verdict verdict)
    {
        Lifespan life = Lifespan.Of(birth, death).Value;
        short age = (short)life.Age.Years;
        return new CaseOutline(
            default(CaseKey),
            new CaseOutline.Facts
            {
                Sex = Sex.Female,
                ClaimedBirthDate = birth,
                BirthDate = birth,
                DeathDate = death,
                Lifespan = life,
                ClaimedLifespan = life,
                Age = age,
                ClaimedAge = age,
                Verdict = (byte)verdict,
                IsOpen = verdict == Verdict.Unverified,
                BornIn = (byte)Domain.Places.Whereabouts.Inside,
                DiedIn = (byte)Domain.Places.Whereabouts.Inside,
            }
        );
    }

    public static CaseOutline Case(Lifespan life, Verdict verdict) =>
        Case(PartialDate.Of(life.Birth), PartialDate.Of(life.Death), verdict);

    /// <summary>One more life of these cohorts, from an age on.</summary>
    public Lifespan Draw(int fromAge)
    {
        DateOnly birth = DateOnly.FromDayNumber(
            Random.Between(new DateOnly(FirstCohort, 1, 1).DayNumber, new DateOnly(LastCohort, 12, 31).DayNumber)
        );
        double age = Law.AgeAt(-Math.Log(1 - Random.Fraction()), fromAge);
        int birthday = Age.Birthday(birth, (int)age);
        int daysOfYear = Age.Birthday(birth, (int)age + 1) - birthday;
        return new Lifespan(birth, DateOnly.FromDayNumber(birthday + (int)(age % 1 * daysOfYear)));
    }
}
