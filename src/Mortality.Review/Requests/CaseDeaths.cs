using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Review;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Merging;
using Mortality.Storage;
using Mortality.Storage.Review;

namespace Mortality.Review.Requests;

/// <summary>The death records of many cases at once. They have their names, whoever is opposed.</summary>
internal sealed class CaseDeaths
{
    private readonly Dictionary<string, (StoredCase Case, CaseDetail Detail)> _cases;
    private readonly Dictionary<RecordRef, DeathRecord> _records;

    public CaseDeaths(StudyDatabase database, string[] caseIds)
    {
        _cases = new CaseStore(database)
            .Find(caseIds)
            .ToDictionary(found => found.Case.CaseId, found => (found.Case, RecordJson.Read<CaseDetail>(found.Detail)));
        _records = new ExtractStore(database).Fetch<DeathRecord>(_cases.Values.SelectMany(one => one.Detail.Sources));
    }

    public StoredCase this[string caseId] => _cases[caseId].Case;

    public bool Has(string caseId) => _cases.ContainsKey(caseId);

    public DeathRecord Merged(string caseId, Placeholders placeholders) =>
        RepeatedRecords
            .Combine([.. _cases[caseId].Detail.Keys], [.. Sources(caseId)], placeholders)
            .Preferring(this[caseId].ClaimedBirthDate)
            .Record;

    /// <summary>The claim that the case shows, then any others that its records make.</summary>
    public PartialDate[] Claims(string caseId)
    {
        PartialDate shown = this[caseId].ClaimedBirthDate;
        return
        [
            shown,
            .. Sources(caseId).Select(record => record.ClaimedBirthDate).Where(shown.Contradicts).Distinct(),
        ];
    }

    /// <param name="split">The records of every split, whose two parts are not shown as possible duplicates.</param>
    public DecisionSubject Subject(string caseId, IReadOnlyList<DeathRecord> split)
    {
        DeathRecord[] records = Sources(caseId);
        bool hasLookalike =
            _cases[caseId].Detail.PossibleDuplicates is not null
            || records.Any(record =>
                !record.HasName
                || split.Any(other =>
                    other.DeathDate == record.DeathDate && AsWritten.NamesAgree(other.Surname, record.Surname)
                )
            );
        return new DecisionSubject(records, hasLookalike);
    }

    private DeathRecord[] Sources(string caseId) =>
        [.. _cases[caseId].Detail.Sources.Select(source => _records[source])];
}
