using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Releases;
using Mortality.Pipeline.Validating;
using Mortality.Validation;

namespace Mortality.Pipeline.Publishing;

/// <summary>The files of a release that have a row for each case.</summary>
internal static class CaseFiles
{
    public static void Write(ReleaseDraft draft, Population population, CohortStudy study, ICaseCache cases)
    {
        string folder = population.Name;
        PlacedCase At(CaseSlot slot) => study.Cases[slot.Value];

        draft.WriteBytes($"{folder}/cases.csv", casesFile =>
            draft.WriteBytes($"{folder}/links.csv", linksFile => cases.WriteCasesAndLinks(casesFile, linksFile, study))
        );

        CaseSlot[] waiting = CaseSlot.Where(study.Cases.Count, slot => At(slot).Case.IsWaiting);
        draft.WriteBytes($"{folder}/review.csv", file =>
            cases.WriteReview(file, waiting.OrderByDescending(slot => At(slot).Case.Priority))
        );

        CaseSlot[] included = CaseSlot.Where(study.Cases.Count, slot => At(slot).Included);
        CaseOutline[] people = Array.ConvertAll(included, slot => At(slot).Case);
        draft.WriteTable($"{folder}/people.csv", People(people, folder));
        draft.WriteTable($"{folder}/censored.csv", Censored(study.OpenInCohorts, folder));
        CohortExports.Write(draft, population, study, people, included.Select(cases.RegionsOf));
    }

    private static Table People(IEnumerable<CaseOutline> people, string population) =>
        Table.Of(
            people,
            ("id", c => c.Id),
            ("sex", c => c.Sex.Code()),
            ("birth_date", c => c.BirthDate),
            ("death_date", c => c.DeathDate),
            ("age", c => c.Age),
            ("age_days", c => c.Lifespan?.Age.Days),
            ("exact_age", c => c.Lifespan?.Age.Exact),
            ("cohort", c => c.Lifespan?.Birth.Year),
            ("population", _ => population),
            ("verdict", c => Wording.Of(c.Verdict)),
            ("age_precision", AgePrecision)
        );

    private static Table Censored(IEnumerable<OpenCase> cases, string population) =>
        Table.Of(
            cases,
            ("id", c => c.Case.Id),
            ("sex", c => c.Case.Sex.Code()),
            ("birth_date", c => c.BirthDate),
            ("last_seen_date", c => c.LastSeen),
            ("death_date", c => c.DeathDate),
            ("age", c => c.Age?.Years),
            ("population", _ => population),
            ("verdict", c => Wording.Of(c.Case.Verdict)),
            ("claimed_age", c => c.Case.ClaimedAge)
        );

    /// <summary>
    /// How much of the age is more than the middle of vague dates, so that a fit to the file takes it as the release
    /// did.
    /// </summary>
    private static string AgePrecision(CaseOutline person)
    {
        if (person.BirthDate.IsExact && person.DeathDate.IsExact)
        {
            return "day";
        }

        LexisRegion? end = person.LifeFrom(person.BirthDate)?.End;
        if (end?.IsPoint != true)
        {
            return end?.MinAge > 0 ? "year" : "range";
        }

        // Otherwise the record states the age to the day.
        return DatedLives.IsNarrow(person.BirthDate) && DatedLives.IsNarrow(person.DeathDate) ? "month" : "day";
    }
}
