using Mortality.Cli.Terminal;
using Mortality.Review;
using Mortality.Web.Api;

namespace Mortality.Cli.Review;

/// <summary>Cases, births and decisions, for people.</summary>
internal static class CasePrinter
{
    public static void Queue(IReadOnlyList<CaseJson> cases, int total)
    {
        Output.Table(
            ["Case", "Population", "Name", "Claimed age", "Documented", "Verdict"],
            cases.Select(c =>
                new[]
                {
                    c.CaseId,
                    c.Population,
                    Join(", ", c.Surname, c.GivenNames),
                    $"{c.ClaimedAge}",
                    $"{c.DocumentedAge}",
                    Join(", ", [Standing(c), .. c.Flags]),
                }
            ),
            keepFirstWhole: true
        );
        Output.Line(
            total == 0
                ? "No case matches."
                : $"Cases: {cases.Count:N0} of {total:N0}. To see one: mortality review show CASE_ID"
        );
    }

    public static void Case(CaseFileJson file)
    {
        CaseJson c = file.Case;
        Output.Line($"Case {c.CaseId}, {c.Population}, version {c.Version}: {Join(", ", c.Surname, c.GivenNames)}");
        Output.Line(Join(", ", [Standing(c), $"grade {c.Grade}", .. c.Flags]));
        Output.Line(
            Join(
                ", ",
                Labelled("Claimed age", c.ClaimedAge),
                Labelled("documented age", c.DocumentedAge),
                $"probability that it is overstated {c.OverstatementProbability:0.000}"
            )
        );
        if (file.BaseRate is { } rate)
        {
            string origin = rate.IsDefault
                ? "a default, since the profile gives no rate for this age"
                : "the profile's rate for this age";
            Output.Line(
                $"That starts from {rate.Rate:0.####}: "
                    + $"{origin}{(rate.HasOwnChecks ? ", pooled with the study's own checks" : "")}."
            );
        }

        Output.Line(file.CohortFile.English);
        Section("Death records", file.Sources, source => Record(source));
        Section("Candidate births", file.Candidates, candidate =>
        {
            Record(
                candidate.Birth,
                candidate is { ChosenByReviewer: false, Probability: { } probability }
                    ? $"probability {probability:0.000}"
                    : "chosen by a reviewer"
            );
            Detail(
                Join(
                    ", ",
                    [.. candidate.Evidence.Select(field => $"{field.Field} {field.Level} {field.Weight:+0.0;-0.0;0.0}")]
                )
            );
            Array.ForEach(candidate.OtherSources, other =>
                Detail($"also {other.Id} in {other.File}, line {other.Line}")
            );
            Array.ForEach(candidate.Siblings, sibling =>
                Detail(Join(", ", $"sibling {sibling.Id}", sibling.GivenNames, Labelled("born", sibling.BirthDate)))
            );
        });
        Section("Other documents", file.Sightings, sighting => Record(sighting.Document, sighting.Bearing));
        Section("Other deaths that claim the same birth", file.Rivals, rival => Record(rival));
        Section("Deaths that may be this one again", file.PossibleDuplicates, other =>
            Record(other.Death, $"case {other.CaseId}")
        );
        Section("Decisions", file.History, Decision);
        Section(
            "Not applied, since the death record has changed. If it is this person, decide with --attach NUMBER",
            file.UnappliedDecisions,
            decision =>
            {
                Output.Line($"  {decision.Id}  {Summary(decision)}, made on:");
                Array.ForEach(decision.About, record =>
                    Detail(
                        Join(
                            ", ",
                            record.Id,
                            record.Surname,
                            record.GivenNames,
                            Labelled("born", record.BirthDate),
                            Labelled("died", record.Date)
                        )
                    )
                );
            }
        );
    }

    public static void Births(IReadOnlyList<RecordJson> births)
    {
        foreach (RecordJson birth in births)
        {
            Record(birth);
        }

        Output.Line($"Births found: {births.Count:N0}.");
    }

    public static void History(IReadOnlyList<DecisionJson> decisions)
    {
        foreach (DecisionJson decision in decisions)
        {
            Decision(decision);
        }

        Output.Line($"Decisions: {decisions.Count:N0}.");
    }

    public static string Summary(DecisionJson d) =>
        Join(
            " ",
            d.Kind,
            d.BirthId,
            Join(", ", [.. d.RejectedBirths.Select(birth => birth.Id)]),
            Labelled("born", d.BirthDate),
            d.SplitRecord,
            d.MergedCase,
            d.Document?.Kind,
            d.Document?.Date,
            Labelled("of decision", d.Undoes),
            Labelled("in place of decision", d.Replaces),
            d.Age is { } age ? $"(age {age})" : null
        );

    private static string Standing(CaseJson c) =>
        c.Verdict
        + (
            c.AwaitsRun ? " (decided since the last run)"
            : c.IsReopened ? " (reopened)"
            : ""
        );

    private static void Decision(DecisionJson d)
    {
        Output.Line($"  {d.Id}  {d.At:yyyy-MM-dd HH:mm} UTC, case {d.CaseId}, by {d.By}: {Summary(d)}");
        if (d.Certificate is { } certificate)
        {
            Detail(
                Join(
                    ", ",
                    Labelled("act", certificate.ActNumber),
                    Labelled("noted as dead", certificate.NotedDeathDate),
                    Labelled("in", certificate.NotedDeathPlace),
                    Labelled("found at", certificate.FoundAt)
                )
            );
        }

        Array.ForEach(d.Scans, scan => Detail($"scan {ScanFile.NameOf(d.CaseId, scan)}"));
        Array.ForEach(d.Note?.ReplaceLineEndings("\n").Split('\n') ?? [], Detail);
    }

    private static void Record(RecordJson r, string? remark = null)
    {
        Output.Line(
            $"  {r.Id}  "
                + Join(
                    ", ",
                    r.Surname,
                    r.GivenNames,
                    r.Sex,
                    Labelled("born", r.BirthDate),
                    Labelled("in", r.BirthPlace),
                    remark
                )
        );
        Detail(
            Join(
                ", ",
                Labelled(r.Kind == "birth" ? "act" : r.Kind, r.Date),
                Labelled("in", r.Place),
                Labelled("act", r.ActNumber),
                Labelled("aged", r.Age),
                Labelled("buried", r.BurialDate),
                Labelled("noted as dead", r.NotedDeathDate),
                Labelled("father", r.FatherName),
                Labelled("mother", r.MotherName),
                Labelled("spouse", r.SpouseName)
            )
        );
        Detail(
            r.File is null
                ? "added by a reviewer"
                : Join(", ", r.File, $"extract {r.ExtractId}", $"line {r.Line}", Labelled("signature", r.Signature))
        );
    }

    private static void Section<T>(string title, T[] items, Action<T> print)
    {
        if (items.Length > 0)
        {
            Output.Line("");
            Output.Line(title);
            Array.ForEach(items, print);
        }
    }

    private static void Detail(string text)
    {
        if (text.Length > 0)
        {
            Output.Line($"      {text}");
        }
    }

    private static string? Labelled(string label, object? value) => value is null ? null : $"{label} {value}";

    private static string Join(string separator, params string?[] parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));
}
