using System.Text;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Lives;
using Mortality.Domain.Populations;
using Mortality.Pipeline.Analysis;
using Mortality.Pipeline.Work;
using Mortality.Validation;

namespace Mortality.Pipeline.Releases;

/// <summary>The files of a release that have a row for each case. The rows were made when the cases were judged, and are only copied here.</summary>
internal static class CaseFiles
{
    private static readonly byte[] Included = Encoding.UTF8.GetBytes(",true,,");
    private static readonly byte[][] Excluded =
    [
        .. Enum.GetValues<Exclusion>().Select(reason => Encoding.UTF8.GetBytes($",false,{Wording.Of(reason)},")),
    ];

    /// <param name="judgements">In the order of the study's cases.</param>
    public static void Write(ReleaseDraft draft, Population population, CohortStudy study, Memo judgements)
    {
        string folder = population.Name;
        Memo.Reader reader = judgements.NewReader();
        draft.WriteBytes($"{folder}/cases.csv", cases =>
            draft.WriteBytes($"{folder}/links.csv", links => WriteCasesAndLinks(cases, links, study, reader))
        );
        draft.WriteBytes($"{folder}/review.csv", review => WriteReview(review, study, reader));

        int[] included = Slots(study, placed => placed.Included);
        CaseOutline[] people = Array.ConvertAll(included, slot => study.Cases[slot].Case);
        draft.WriteTable($"{folder}/people.csv", People(people, folder));
        draft.WriteTable($"{folder}/censored.csv", Censored(study.OpenInCohorts, folder));
        CohortExports.Write(
            draft,
            population,
            study,
            people,
            included.Select(slot => Encoding.UTF8.GetString(new Judgement(reader[slot]).Regions))
        );
    }

    private static int[] Slots(CohortStudy study, Func<PlacedCase, bool> isWanted) =>
        [.. Enumerable.Range(0, study.Cases.Count).Where(slot => isWanted(study.Cases[slot]))];

    private static void WriteLine(Stream file, ReadOnlySpan<byte> line)
    {
        file.Write(line);
        file.WriteByte((byte)'\n');
    }

    private static void WriteCasesAndLinks(Stream cases, Stream links, CohortStudy study, Memo.Reader reader)
    {
        WriteLine(
            cases,
            Encoding.UTF8.GetBytes($"{CaseColumns.Head.Header},included,reason,{CaseColumns.Tail.Header}")
        );
        WriteLine(links, Encoding.UTF8.GetBytes(LinkTable.Columns.Header));
        for (int slot = 0; slot < study.Cases.Count; slot++)
        {
            Judgement judgement = new(reader[slot]);
            cases.Write(judgement.Head);
            cases.Write(study.Cases[slot].Exclusion is { } reason ? Excluded[(int)reason] : Included);
            WriteLine(cases, judgement.Tail);
            if (!judgement.Link.IsEmpty)
            {
                WriteLine(links, judgement.Link);
            }
        }
    }

    private static void WriteReview(Stream review, CohortStudy study, Memo.Reader reader)
    {
        WriteLine(review, Encoding.UTF8.GetBytes(CaseColumns.Review(new Dictionary<int, string>()).Header));
        var rows = Slots(study, placed => placed.Case.IsWaiting)
            .Select(slot => (study.Cases[slot].Case.Priority, Line: new Judgement(reader[slot]).Review.ToArray()));
        foreach ((_, byte[] line) in rows.OrderByDescending(row => row.Priority))
        {
            WriteLine(review, line);
        }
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

    /// <summary>How much of the age is more than the middle of vague dates, so that a fit to the file takes it as the release did.</summary>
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
