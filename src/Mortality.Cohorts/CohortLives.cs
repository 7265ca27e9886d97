using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Validation;

namespace Mortality.Cohorts;

/// <summary>How the cases whose age awaits proof enter a fit.</summary>
internal enum OpenCases
{
    /// <summary>As <see cref="OpenCase"/> says. The other two only show what a finding owes to this.</summary>
    Censored,
    LeftOut,
    AsClaimed,
}

/// <summary>The lives that a study hands to the fits.</summary>
internal static class CohortLives
{
    /// <summary>Those of the included cohorts, individuals and counts together.</summary>
    public static List<ObservedLife> Of(CohortStudy study, Sex sex, OpenCases openCases = OpenCases.Censored)
    {
        IEnumerable<CaseOutline> asStanding = study.InCohorts
            .Where(placed => placed.Case.Sex == sex && (placed.Included || openCases == OpenCases.AsClaimed))
            .Select(placed => placed.Case);
        IEnumerable<ObservedLife> open = study.OpenInCohorts.Where(person => person.Case.Sex == sex && openCases == OpenCases.Censored).Select(person => person.Life);
        return
        [
            .. asStanding.Select(LifeOf).Concat(open).Select(life => AboveCounts(life, study)),
            .. study.CohortCounts.Lives(sex).Where(life => study.IsIncluded(life.BirthYear, sex)),
        ];
    }

    /// <summary>The individuals of the included cohorts who may have reached an age, of both sexes.</summary>
    public static List<ObservedLife> IndividualsFrom(CohortStudy study, int age) =>
    [
        .. study.InCohorts.Where(placed => placed.Included && placed.Case.Age >= age).Select(placed => LifeOf(placed.Case)),
        .. study.OpenInCohorts.Select(person => person.Life).Where(life => life.End.Lowest >= age),
    ];

    /// <summary>
    /// The individuals of every cohort who may have reached an age. Where years are missing, each is taken as listed
    /// in the period of their death alone.
    /// </summary>
    public static List<ObservedLife> ListedFrom(CohortStudy study, DeathWindow window, int age)
    {
        ObservedLife InItsPeriod(ObservedLife life)
        {
            DeathPeriod period = window.Periods[Math.Max(0, window.PeriodOf(life.DeathDate))];
            return window.Periods.Count > 1 ? life.ListedBetween(period.From, period.To) : life;
        }

        IEnumerable<ObservedLife> sound = study.Cases.Where(placed => placed.Case.Age >= age && placed.IsSound).Select(placed => LifeOf(placed.Case));
        IEnumerable<ObservedLife> open = study.Open.Select(person => person.Life).Where(life => life.End.Lowest >= age);
        return [.. sound.Concat(open).Select(InItsPeriod)];
    }

    /// <summary>A life that is in no count reached the individual ages, however vague its dates, and was at risk through all the counted ones.</summary>
    public static ObservedLife AboveCounts(ObservedLife life, CohortStudy study) =>
        study.Population.UsesCounts ? life.HavingReached(study.Population.IndividualFromAge) : life;

    private static ObservedLife LifeOf(CaseOutline person) =>
        person.LifeFrom(person.BirthDate) ?? throw new InvalidOperationException($"Case {person.Id} is in a cohort, but has no age.");
}
