using System.Runtime.InteropServices;
using Mortality.Cohorts;
using Mortality.Domain.Documents;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline.Analysis;

/// <summary>Accounts for every input row: rejected, duplicate, excluded for a reason, or included.</summary>
internal sealed class Ledger
{
    private readonly Dictionary<(int Extract, Fate Fate), int> _rows = [];

    /// <param name="births">Those that a case is linked to or offered, each once.</param>
    public Ledger(Docket docket, CohortStudy study, IEnumerable<(int ExtractId, int Line)> births)
    {
        Roll roll = docket.Roll;
        for (int position = 0, slot = 0; position < roll.Count; position++)
        {
            bool isCase = slot < docket.Cases.Length && docket.Cases[slot] == position;
            Fate fate = new(isCase ? study.Cases[slot++].Exclusion : Exclusion.BelowMinAge);
            foreach (int source in roll.SourcesOf(position))
            {
                Add(roll.Records.ExtractOf(source), fate);
                fate = Fate.Duplicate;
            }
        }

        IEnumerable<(int ExtractId, int Line)> documents = docket
            .Testimonies.Documents.Select(row => (row.ExtractId, row.Line))
            .Distinct();
        foreach (
            int extract in roll
                .Oppositions.Select(roll.Records.ExtractOf)
                .Concat(births.Concat(documents).Select(row => row.ExtractId))
        )
        {
            Add(extract, Fate.Included);
        }

        // A line that holds both sexes is included if either is.
        foreach (
            IGrouping<(int, int), DeathCount> line in study.Counts.Counts.GroupBy(count =>
                (count.ExtractId, count.Line)
            )
        )
        {
            Fate[] fates =
            [
                .. line.Select(count =>
                    study.Counts.IsDuplicate(count) ? Fate.Duplicate : new Fate(study.ExclusionOf(count))
                ),
            ];
            Add(line.First().ExtractId, fates.Contains(Fate.Included) ? Fate.Included : fates[0]);
        }
    }

    public FileAccount Account(CurrentExtract current, IEnumerable<RowProblem> problems)
    {
        Extract extract = current.Extract;
        int included = _rows.GetValueOrDefault((extract.Id, Fate.Included));
        int duplicates = _rows.GetValueOrDefault((extract.Id, Fate.Duplicate));
        SortedDictionary<Exclusion, int> excluded = [];
        foreach (
            Exclusion reason in Enum.GetValues<Exclusion>()
                .Where(reason => _rows.ContainsKey((extract.Id, new Fate(reason))))
        )
        {
            excluded[reason] = _rows[(extract.Id, new Fate(reason))];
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
        };
    }

    private void Add(int extract, Fate fate) =>
        CollectionsMarshal.GetValueRefOrAddDefault(_rows, (extract, fate), out _)++;

    private readonly record struct Fate(Exclusion? Exclusion, bool IsDuplicate = false)
    {
        public static Fate Included => default;

        public static Fate Duplicate => new(null, IsDuplicate: true);
    }
}
