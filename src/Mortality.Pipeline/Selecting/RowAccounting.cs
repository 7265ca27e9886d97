using System.Runtime.InteropServices;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Pipeline.Cache;
using Mortality.Pipeline.Merging;
using Mortality.Pipeline.Validating;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline.Selecting;

/// <summary>Accounts for every input row: rejected, duplicate, excluded for a reason, or included.</summary>
internal sealed class RowAccounting
{
    private readonly Dictionary<(int Extract, RowStatus Status), int> _rows = [];

    /// <param name="births">The birth that each case is linked to or offered. The list is sorted in place.</param>
    public RowAccounting(CaseSet cases, CohortStudy study, List<ExtractLine> births)
    {
        AddDeaths(cases, study);
        AddIncluded(births);
        AddIncluded([.. cases.Evidence.Documents.Select(ExtractLine.Of)]);
        AddCounts(study);
    }

    public FileAccount Account(CurrentExtract current, IEnumerable<RowProblem> problems)
    {
        Extract extract = current.Extract;
        int included = _rows.GetValueOrDefault((extract.Id, RowStatus.Included));
        int duplicates = _rows.GetValueOrDefault((extract.Id, RowStatus.Duplicate));
        SortedDictionary<Exclusion, int> excluded = [];
        foreach (
            Exclusion reason in Enum.GetValues<Exclusion>()
                .Where(reason => _rows.ContainsKey((extract.Id, new RowStatus(reason))))
        )
        {
            excluded[reason] = _rows[(extract.Id, new RowStatus(reason))];
        }

        if (extract.SkippedRows > 0)
        {
            excluded[Exclusion.Skipped] = extract.SkippedRows;
        }

        int unaccounted = extract.Rows - extract.RejectedRows - included - duplicates - excluded.Values.Sum();
        if (unaccounted > 0 && extract.Kind is RecordKind.Births or RecordKind.Evidence)
        {
            excluded[Exclusion.MatchesNoCase] = unaccounted;
        }
        else if (unaccounted != 0)
        {
            throw new InvalidOperationException($"The account of {current.Path} is off by {unaccounted} rows.");
        }

        return new FileAccount(
            current.Path,
            [.. current.Paths.Skip(1)],
            extract.Kind,
            extract.Format,
            extract.Encoding,
            extract.Sha256,
            extract.IgnoredColumns,
            extract.Rows,
            extract.RejectedRows,
            duplicates,
            excluded,
            included,
            [
                .. problems
                    .Where(problem => !problem.IsSkipped)
                    .Select(problem => new RowNote(problem.Line, problem.IsRejection, problem.Reason)),
            ]
        )
        {
            ExtractId = extract.Id,
            Concerns =
            [
                .. extract.Concerns.Split('\n', StringSplitOptions.RemoveEmptyEntries),
                .. UnusualExclusions(excluded, included),
            ],
        };
    }

    // A seventh of those who die in France were born abroad. The other causes are rare in a file that was read aright.
    private static IEnumerable<string> UnusualExclusions(SortedDictionary<Exclusion, int> excluded, int included)
    {
        int atTheseAges =
            included
            + excluded
                .Where(pair => pair.Key is not (Exclusion.BelowMinAge or Exclusion.Skipped))
                .Sum(pair => pair.Value);
        (Exclusion Reason, double Share)[] limits =
        [
            (Exclusion.BornOutsideTerritory, 0.33),
            (Exclusion.DiedOutsideTerritory, 0.2),
            (Exclusion.SexUnknown, 0.05),
            (Exclusion.ImpossibleDates, 0.05),
            (Exclusion.Refuted, 0.2),
        ];
        foreach ((Exclusion reason, double share) in limits)
        {
            if (
                excluded.GetValueOrDefault(reason) is var rows
                && rows >= Math.Clamp(atTheseAges, 1, 2)
                && rows >= share * atTheseAges
            )
            {
                yield return $"{rows:N0} of its {atTheseAges:N0} rows at the ages studied are left "
                    + $"out as {Wording.Of(reason)}";
            }
        }
    }

    private void AddDeaths(CaseSet cases, CohortStudy study)
    {
        MergedDeaths deaths = cases.Deaths;
        int nextCase = 0;
        for (int index = 0; index < deaths.Count; index++)
        {
            DeathPosition death = new(index);
            RowStatus status = new(Exclusion.BelowMinAge);
            if (nextCase < cases.Count && cases.PositionOf(new CaseSlot(nextCase)) == death)
            {
                status = new RowStatus(study.Cases[nextCase].Exclusion);
                nextCase++;
            }

            // The fullest record stands for the death, and the others repeat it.
            foreach (RecordNumber<DeathRecord> source in deaths.NumbersOf(death))
            {
                Add(deaths.Records.ExtractOf(source), status);
                status = RowStatus.Duplicate;
            }
        }

        foreach (RecordNumber<DeathRecord> opposition in deaths.Oppositions)
        {
            Add(deaths.Records.ExtractOf(opposition), RowStatus.Included);
        }
    }

    // Counts each line once. A sorted list takes a fraction of the memory of a set.
    private void AddIncluded(List<ExtractLine> lines)
    {
        lines.Sort();
        for (int i = 0; i < lines.Count; i++)
        {
            if (i == 0 || lines[i] != lines[i - 1])
            {
                Add(lines[i].ExtractId, RowStatus.Included);
            }
        }
    }

    // A line that holds both sexes is included if either is.
    private void AddCounts(CohortStudy study)
    {
        foreach (IGrouping<ExtractLine, DeathCount> line in study.Counts.Counts.GroupBy(ExtractLine.Of))
        {
            RowStatus[] statuses =
            [
                .. line.Select(count =>
                    study.Counts.IsDuplicate(count) ? RowStatus.Duplicate : new RowStatus(study.ExclusionOf(count))
                ),
            ];
            Add(line.Key.ExtractId, statuses.Contains(RowStatus.Included) ? RowStatus.Included : statuses[0]);
        }
    }

    private void Add(int extract, RowStatus status) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_rows, (extract, status), out _)++;

    private readonly record struct RowStatus(Exclusion? Exclusion, bool IsDuplicate = false)
    {
        public static RowStatus Included => default;

        public static RowStatus Duplicate => new(null, IsDuplicate: true);
    }
}
