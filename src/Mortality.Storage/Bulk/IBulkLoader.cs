using Mortality.Domain.Documents;
using Mortality.Storage.Review;

namespace Mortality.Storage.Bulk;

/// <summary>
/// Writes many rows, by the quickest way that a database has. It writes parents first and deletes them last, since no
/// foreign key is checked.
/// </summary>
internal interface IBulkLoader : IDisposable
{
    /// <summary>Stores all of the rows or none.</summary>
    /// <param name="extractId">Stored in place of the rows' own, which saves a copy of each.</param>
    void Append(int extractId, IReadOnlyList<SourceRecord> rows);

    void DeleteRows(Type table, int extractId);

    /// <summary>Stores all of the cases or none, each in place of any that has its id.</summary>
    void PutCases((StoredCase Case, StoredCaseDetail Detail)[] cases);

    void DeleteCases(string[] caseIds);

    /// <summary>Makes the cases quick to query again, also after another load that was killed.</summary>
    void FinishCases();
}
