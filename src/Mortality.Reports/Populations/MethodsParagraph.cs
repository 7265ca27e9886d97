using System.Reflection;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Estimation.Laws;
using Mortality.Reports.Language;
using Mortality.Reports.Overview;
using Mortality.Reports.Page;
using Mortality.Validation;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Populations;

/// <summary>
/// What a run did to one population, as a paper would say it. A step that was not taken has no sentence.
/// </summary>
internal sealed class MethodsParagraph(Chapter chapter)
{
    private const string OnLaws =
        "Dang L. H. K., Ouellette N., Meslé F., Poulain M. (2021). "
        + "Trajectoire des taux de mortalité aux âges extrêmes de la vie. Revue Quetelet Journal, 9(3), 47–64. "
        + "doi:10.14428/rqj2021.09.01.03";

    private const string OnTails = "Belzile L., Genest C. (2025). Peut-on faire mieux que Meilleur\u00a0?";

    public string Text =>
        Phrases.Sentences([
            .. Sources(),
            .. Validation(),
            .. Cohorts(),
            .. Laws(),
            .. Lifetimes(),
            .. Findings(),
            Software(),
        ]);

    public IEnumerable<string> References
    {
        get
        {
            if (HasTail)
            {
                yield return OnTails;
            }

            if (Fitted.Any())
            {
                yield return OnLaws;
            }
        }
    }

    private Population Population => chapter.Population;

    private PopulationResult Result => chapter.Result;

    private IEnumerable<SexFits> Fitted => Result.Fits.Where(fits => fits.Laws.Models.Count > 0);

    private bool HasTail => Result.Lifetimes.Tail is { Comparison.Models.Count: > 0 };

    private static string Software()
    {
        string? version = typeof(MethodsParagraph)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
            ?.InformationalVersion;
        return Say["The calculations were made with Mortality {0}.", version?.Split('+')[0]];
    }

    private static string Source(IGrouping<RecordKind, FileAccount> files)
    {
        string rows = Say.Count(files.Sum(file => (double)file.Rows), "{0} row", "{0} rows");
        string formats = string.Join(", ", files.Select(file => Say.Message(file.Format)).Distinct());
        return files.Key switch
        {
            RecordKind.Deaths => Say["death records ({0}; {1})", rows, formats],
            RecordKind.Births => Say["birth or baptism records ({0}; {1})", rows, formats],
            RecordKind.Counts => Say["counts of deaths ({0}; {1})", rows, formats],
            _ => Say["other documents ({0}; {1})", rows, formats],
        };
    }

    private IEnumerable<string> Sources()
    {
        yield return Population.Territory is { } territory && chapter.Study.Cases.Count > 0
            ? Say[
                "We studied deaths at age {0} and over, leaving out individuals known to have been born or to have "
                    + "died outside the territory ({1}).",
                Population.MinAge,
                Phrases.Of(territory)
            ]
            : Say["We studied deaths at age {0} and over.", Population.MinAge];
        if (Result.Files.Count > 0)
        {
            string[] sources = [.. Result.Files.GroupBy(file => file.Kind).OrderBy(files => files.Key).Select(Source)];
            yield return Say["The sources were {0}.", Phrases.List(sources)];
        }

        if (chapter.Study.Window is not { } window)
        {
            yield return Say["All deaths came from counts, whose ages could not be validated."];
            yield break;
        }

        if (Population.UsesCounts)
        {
            yield return Say[
                "Deaths came from the counts below age {0}, and from individual records from that age on.",
                Population.IndividualFromAge
            ];
        }

        yield return Say["The individual records were taken to be complete {0}.", Phrases.Of(window)];
    }

    private IEnumerable<string> Validation()
    {
        if (chapter.Study.Cases.Count == 0)
        {
            yield break;
        }

        yield return Result.Linkage is { } linkage
            ? Say[
                "A probabilistic model linked a death to a birth where their probability reached {0}; "
                    + "with any links that reviewers accepted, this gave a birth for {1} of "
                    + "the {2} deaths at all ages.",
                Numbers.Plain(linkage.LinkThreshold),
                Numbers.Whole(linkage.Linked),
                Numbers.Whole(linkage.Deaths)
            ]
            : Say["Deaths were not linked to a register of births."];
        yield return ProtocolSentences.Validation(Population);
        if (chapter.SampleChecks.Sum(check => check.Drawn) is > 0 and int drawn)
        {
            yield return Say[
                "At lower ages a random sample was drawn (n = {0}; checked: {1}; wrong ages: {2}).",
                Numbers.Whole(drawn),
                Numbers.Whole(chapter.SampleChecks.Sum(check => check.WithDocument)),
                Numbers.Whole(chapter.SampleChecks.Sum(check => check.Wrong))
            ];
        }

        string Cases(params Verdict[] verdicts) =>
            Numbers.Whole(
                chapter.Verdicts.Where(tally => verdicts.Contains(tally.Key.Verdict)).Sum(tally => tally.Value)
            );
        yield return Say[
            "Among the individual cases of all cohorts (n = {0}), the birth date was confirmed for {1}, "
                + "by a document, the source's own checks or a reviewer; it was corrected for {2}, refuted for {3}, "
                + "left unchecked for {4} and still unsettled for {5}.",
            Numbers.Whole(chapter.Study.Cases.Count),
            Cases(Verdict.Confirmed),
            Cases(Verdict.Corrected),
            Cases(Verdict.Refuted),
            Cases(Verdict.Unchecked),
            Cases(Verdict.Pending, Verdict.Unverified)
        ];
    }

    private IEnumerable<string> Cohorts()
    {
        string[] kept =
        [
            .. Result
                .Fits.Where(fits => chapter.YearsKept(fits.Sex).Length > 0)
                .Select(fits =>
                    Say[
                        "{0} born in {1} ({2})",
                        Phrases.InSentence(fits.Sex),
                        chapter.YearsKept(fits.Sex),
                        Phrases.Deaths(fits.Laws.Deaths)
                    ]
                ),
        ];
        if (kept.Length > 0)
        {
            yield return Say["Rates were computed for complete and extinct cohorts: {0}.", Phrases.List(kept)];
        }

        if (chapter.Study.OpenInCohorts.Count is > 0 and int open)
        {
            yield return Say.Count(
                open,
                "In them, {0} case whose age awaited proof was censored at {1}, "
                    + "or counted as a death at the lower age that a record gave.",
                "In them, {0} cases whose age awaited proof were censored at {1}, "
                    + "or counted as deaths at the lower age that a record gave.",
                Math.Max(Population.ValidateFromAge, Population.IndividualFromAge)
            );
        }

        if (chapter.Quality.GapsInCohorts.Any() || chapter.Quality.MissingTriangles.Count > 0)
        {
            yield return Say["Some deaths of these cohorts seem to be missing from the sources."];
        }
    }

    private IEnumerable<string> Laws()
    {
        if (!Fitted.Any())
        {
            yield break;
        }

        string[] laws =
        [
            .. Fitted.SelectMany(fits => fits.Laws.Models).Select(fit => Say.Message(fit.Title)).Distinct(),
        ];
        yield return Say[
            "Laws of mortality ({0}) were fitted to each sex by maximum likelihood and compared by AIC, "
                + "following Dang et al. (2021).",
            string.Join(", ", laws)
        ];
        yield return Fitted.Any(fits => fits.Study.IsOffCentred)
            ? Say[
                "Deaths at each age were taken as Poisson, with the hazard read at the exact age where the best "
                    + "law equals the yearly rate."
            ]
            : Say["Deaths at each age were taken as Poisson, with the hazard read in the middle of the year of age."];
        if (Fitted.Any(fits => fits.Laws.Data.Coarse is not null))
        {
            yield return Say["Ages known only roughly entered the likelihood as ranges."];
        }

        yield return Say[
            "A departure from Gompertz was accepted where the best law led it by more than {0} in AIC, "
                + "after allowing for overdispersion.",
            LawFinding.Level
        ];
        if (Fitted.Any(fits => fits.AgeErrors is { Skipped: null, AtRate: not null }))
        {
            yield return Say["The slowing was set against that which age errors would give in a Gompertz cohort."];
        }
    }

    private IEnumerable<string> Lifetimes()
    {
        if (Result.Lifetimes.Hazards is { Models.Count: > 0 } hazards)
        {
            yield return Say[
                "From age {0}, proportional hazards models with a constant or a Gompertz baseline were fitted to the "
                    + "individual lifetimes of these cohorts ({1}).",
                hazards.FirstAge,
                Phrases.Deaths(hazards.Deaths)
            ];
        }

        if (Result.Lifetimes.Tail?.Comparison is { Models.Count: > 0 } tail)
        {
            yield return Say[
                "Exponential, Gompertz and generalised Pareto laws were fitted to the years lived past {0} in all "
                    + "cohorts, extinct or not ({1}), allowing for left and right truncation "
                    + "(Belzile and Genest, 2025).",
                tail.Threshold,
                Phrases.Deaths(tail.Deaths)
            ];
        }
    }

    private IEnumerable<string?> Findings()
    {
        foreach (SexFits fits in Fitted)
        {
            PlainFinding finding = new(fits, chapter.Claimed[fits.Sex]);
            string answer = char.ToLowerInvariant(finding.Answer[0]) + finding.Answer[1..];
            yield return Say["For {0}, {1}", Phrases.InSentence(fits.Sex), answer];
            yield return finding.OnValidation;
            yield return finding.Caution;
        }
    }
}
