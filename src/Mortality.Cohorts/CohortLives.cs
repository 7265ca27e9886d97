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
        IEnumerable<CaseOutline> asStanding = study
            .InCohorts.Where(placed => placed.Case.Sex == sex && (placed.Included || openCases == OpenCases.AsClaimed))
            .Select(placed => placed.Case);
        IEnumerable<ObservedLife> open = study
            .OpenInCohorts.Where(person => person.Case.Sex == sex && openCases == OpenCases.Censored)
            .Select(person => person.Life);
        return
        [
            .. asStanding.Select(LifeOf).Concat(open).Select(life => AboveCounts(life, study)),
            .. study.CohortCounts.Lives(sex).Where(life => study.IsIncluded(life.BirthYear, sex)),
        ];
    }

    /// <summary>The individuals of the included cohorts who may have reached an age, of both sexes.</summary>
    public static List<ObservedLife> IndividualsFrom(
        CohortStudy study,
        int age,
        OpenCases openCases = OpenCases.Censored
    ) => From(age, study.InCohorts.Where(placed => placed.Included), study.OpenInCohorts, openCases);

    /// <summary>The individuals of every cohort who may have reached an age.</summary>
    public static List<ObservedLife> ListedFrom(
        CohortStudy study,
        DeathWindow window,
        int age,
        OpenCases openCases = OpenCases.Censored
    ) => From(age, study.Cases.Where(placed => placed.IsSound), study.Open, openCases).ConvertAll(window.InItsPeriod);

    /// <summary>
    /// A life that is in no count reached the individual ages, however vague its dates, and was at risk through all the
    /// counted ones.
    /// </summary>
    public static ObservedLife AboveCounts(ObservedLife life, CohortStudy study) =>
        study.Population.UsesCounts ? life.HavingReached(study.Population.IndividualFromAge) : life;

    private static List<ObservedLife> From(
        int age,
        IEnumerable<PlacedCase> sound,
        IEnumerable<OpenCase> open,
        OpenCases openCases
    )
    {
        IEnumerable<CaseOutline> asStanding = sound
            .Select(placed => placed.Case)
            .Concat(openCases == OpenCases.AsClaimed ? open.Select(person => person.Case) : []);
        IEnumerable<ObservedLife> censored = openCases == OpenCases.Censored ? open.Select(person => person.Life) : [];
        return
        [
            .. asStanding.Where(person => person.Age >= age).Select(LifeOf),
            .. censored.Where(life => life.End.Lowest >= age),
        ];
    }

    private static ObservedLife LifeOf(CaseOutline person) =>
        person.LifeFrom(person.BirthDate)
        ?? throw new InvalidOperationException($"Case {person.Id} is in a cohort, but has no age.");
}
