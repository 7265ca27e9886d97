using Mortality.Cohorts;
using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;
using Mortality.Reports;
using Mortality.Storage;

namespace Mortality.Pipeline.Analysis;

/// <summary>Accounts for every input row: rejected, duplicate, excluded for a reason, or included.</summary>
internal sealed class Ledger
{
    private readonly Dictionary<(int Extract, Fate Fate), int> _rows = [];

    public Ledger(IReadOnlyList<Death> deaths, IEnumerable<DeathRecord> oppositions, CohortStudy study)
    {
        foreach (DeathRecord opposition in oppositions)
        {
            Add(opposition, Fate.Included);
        }

        Dictionary<string, Exclusion?> cases = study.Cases.ToDictionary(placed => placed.Case.Id, placed => placed.Exclusion);
        foreach (Death death in deaths)
        {
            Add(death.Sources[0], new Fate(cases.GetValueOrDefault(death.CaseId, Exclusion.BelowMinAge)));
            foreach (DeathRecord repeat in death.Sources.Skip(1))
            {
                Add(repeat, Fate.Duplicate);
            }
        }

        foreach (BirthRecord birth in study.Cases.Select(placed => placed.Case.Dossier.Birth).OfType<BirthRecord>().DistinctBy(RecordRef.To))
        {
            Add(birth, Fate.Included);
        }

        // A reviewer's own documents come from no file, though one may be a copy of a row.
        foreach (EvidenceRecord document in study.Cases.SelectMany(placed => placed.Case.Dossier.Evidence, (_, seen) => seen.Record).DistinctBy(row => (row.ExtractId, row.Line)))
        {
            Add(document, Fate.Included);
        }

        // A line that holds both sexes is included if either is.
        foreach (IGrouping<(int, int), DeathCount> line in study.Counts.Counts.GroupBy(count => (count.ExtractId, count.Line)))
        {
            Fate[] fates = [.. line.Select(count => study.Counts.IsDuplicate(count) ? Fate.Duplicate : new Fate(study.ExclusionOf(count)))];
            Add(line.First(), fates.Contains(Fate.Included) ? Fate.Included : fates[0]);
        }
    }

    public FileAccount Account(CurrentExtract current, IEnumerable<RowProblem> problems)
    {
        Extract extract = current.Extract;
        int included = _rows.GetValueOrDefault((extract.Id, Fate.Included));
        int duplicates = _rows.GetValueOrDefault((extract.Id, Fate.Duplicate));
        SortedDictionary<Exclusion, int> excluded = [];
        foreach (Exclusion reason in Enum.GetValues<Exclusion>().Where(reason => _rows.ContainsKey((extract.Id, new Fate(reason)))))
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
            current.Path, [.. current.Paths.Skip(1)], extract.Kind, extract.Format, extract.Encoding, extract.Sha256, extract.IgnoredColumns,
            extract.Rows, extract.RejectedRows, duplicates, excluded, included,
            [.. problems.Where(problem => !problem.IsSkipped).Select(problem => new RowNote(problem.Line, problem.IsRejection, problem.Reason))])
        {
            ExtractId = extract.Id,
        };
    }

    private void Add(SourceRecord record, Fate fate) => _rows[(record.ExtractId, fate)] = _rows.GetValueOrDefault((record.ExtractId, fate)) + 1;

    private readonly record struct Fate(Exclusion? Exclusion, bool IsDuplicate = false)
    {
        public static Fate Included => default;

        public static Fate Duplicate => new(null, IsDuplicate: true);
    }
}
