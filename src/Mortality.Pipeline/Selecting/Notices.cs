using Mortality.Cohorts;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Domain.Review;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Merging;
using Mortality.Review;
using Mortality.Storage;
using Mortality.Validation;

namespace Mortality.Pipeline.Selecting;

/// <summary>What a run had to assume, or found odd, about a population.</summary>
internal static class Notices
{
    public static IEnumerable<string> About(
        Population population,
        CohortStudy study,
        LinkageModel? model,
        ILookup<RecordKind, CurrentExtract> extracts
    )
    {
        foreach (string notice in WindowNotices.About(study))
        {
            yield return notice;
        }

        if (study.Population != population)
        {
            yield return $"deaths/ holds no case, so the counts serve at every age from {population.MinAge}, "
                + "and no age is checked.";
        }

        DeathCount[] groups =
        [
            .. study.Counts.Cells.Where(count =>
                count.BirthYear is null && count.Deaths > 0 && study.ExclusionOf(count) is null
            ),
        ];
        if (groups.Length > 0)
        {
            string open = study.Window is null ? " Those of an open group count as survivors to its first age." : "";
            yield return $"{groups.Sum(count => count.Deaths):N0} counted deaths are in age groups "
                + "that give no year of birth. "
                + $"They were shared among the possible cohorts by expected deaths.{open}";
        }

        if (population.UsesCounts && !extracts.Contains(RecordKind.Counts))
        {
            yield return $"Deaths at {population.MinAge} to {population.IndividualFromAge - 1} must come from "
                + "counts/, which is empty. Add counts, or change the population's settings: "
                + $"raise the first age studied to {population.IndividualFromAge} or, if deaths/ holds those ages, "
                + $"lower the age from which individual records are used to {population.MinAge}.";
        }
        else if (!study.Cohorts.Any(cohort => cohort.Included))
        {
            yield return "No cohort is both complete and extinct, so nothing was fitted. "
                + "cohorts.csv gives the reason for each.";
        }

        if (
            !extracts.Contains(RecordKind.Births)
            && study.InCohorts.Count(placed => placed.Exclusion == Exclusion.Unverified) is > 0 and int unverified
        )
        {
            yield return $"births/ is empty, so {unverified:N0} deaths at {population.ValidateFromAge} or over "
                + "cannot be verified, and are censored at that age. "
                + "Ask for their certificates (mortality requests list), add birth records, "
                + "or take the ages as claimed by raising the age from which a document is required, "
                + "in the population's settings.";
        }

        if (study.Cases.Count(placed => placed.Case.LacksFurtherEvidence) is > 0 and int lacking)
        {
            yield return $"{lacking:N0} deaths at {population.FurtherEvidenceFromAge} or over have an early document "
                + "but no further one, and wait for a reviewer. "
                + "Add residence entries or censuses to evidence/, "
                + "or stop requiring a further document, in the population's settings.";
        }

        foreach (
            CurrentExtract tree in extracts[RecordKind.Births]
                .Where(births =>
                    births.Extract.Format.StartsWith("GEDCOM", StringComparison.Ordinal)
                    && extracts[RecordKind.Deaths].Any(deaths => deaths.Extract.Sha256 == births.Extract.Sha256)
                )
        )
        {
            yield return $"{tree.Path} is also in deaths/. "
                + "Its birth dates then confirm themselves, so those verdicts prove nothing.";
        }

        int duplicates = study.Cases.Count(placed =>
            placed.Included && placed.Case.Flags.HasFlag(Flag.PossibleDuplicate)
        );
        if (duplicates > 0)
        {
            yield return $"{duplicates:N0} deaths in the cohorts may repeat another. "
                + $"See them with: mortality review list --state all --flag possible_duplicate";
        }

        int future = study.Cases.Count(placed => placed.Case.IsInFuture);
        if (future > 0)
        {
            yield return $"{future:N0} deaths are dated after the day on which they were read. "
                + $"They are left out, and wait for a corrected file.";
        }

        if (study.Counts.RevisedCells > 0)
        {
            yield return $"Two files of counts give different numbers for {study.Counts.RevisedCells:N0} Lexis "
                + "triangles. The file whose name sorts last was used.";
        }

        if (study.Counts.AddedRows > 0)
        {
            yield return $"{study.Counts.AddedRows:N0} rows of counts repeat a Lexis triangle of the same file, "
                + "and were added to it.";
        }

        if (model is { Training.Converged: false })
        {
            yield return $"The linkage model had not converged after {model.Training.Iterations} iterations, "
                + "so read its probabilities with care.";
        }
    }

    public static IEnumerable<string> AboutDecisions(IEnumerable<Decision> withoutCase) =>
        withoutCase.Select(DecisionsWithoutCase.Notice);

    public static IEnumerable<string> AboutOppositions(MergedDeaths deaths)
    {
        if (deaths.UnmatchedOppositions > 0)
        {
            yield return $"{deaths.UnmatchedOppositions:N0} of {deaths.Oppositions.Count:N0} rows of the opposition "
                + $"files match no death of this population, and hide nobody in it. "
                + "That is expected for years that it does not hold. "
                + "Otherwise check that the deaths have their date, place code and act number.";
        }
    }
}
