using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Storage.Review;

namespace Mortality.Storage.Bulk;

/// <summary>Reads many rows, and holds no snapshot of the database between calls.</summary>
internal interface IBulkReader : IDisposable
{
    /// <summary>
    /// The records of an extract that follow one, in order; its first ones if <paramref name="last"/> is null.
    /// </summary>
    List<T> After<T>(int extractId, T? last, int most)
        where T : SourceRecord;

    /// <summary>The records on those lines of an extract.</summary>
    List<T> At<T>(int extractId, int[] lines)
        where T : SourceRecord;

    /// <summary>In order of id, since ids are lower-case hex digits of one length.</summary>
    List<(CaseKey Id, CaseVersion Version)> CaseVersions(string population);
}
