using Mortality.Domain;
using Mortality.Pipeline.Cache;
using Mortality.Storage.Review;

namespace Mortality.Pipeline.Validating;

/// <summary>
/// A population's cases in the database, where the desk reads them. It starts at once to read their versions, on
/// another thread.
/// </summary>
internal sealed class StoredCases : IDisposable
{
    private const int MostCasesInMemory = 50_000;

    private readonly PopulationContext _context;
    private readonly CaseStore _store;
    private readonly BackgroundTask<List<(CaseKey Id, CaseVersion Version)>> _versions;
    private readonly List<CaseKey> _gone = [];
    private bool[] _isCurrent = [];

    public StoredCases(PopulationContext context)
    {
        _context = context;
        _store = new CaseStore(context.Run.Database);
        _versions = new(() =>
        {
            using StageTimer timer = context.Time("filed cases");
            return _store.Versions(context.Inputs.Name, context.Cancellation);
        });
    }

    /// <summary>Finds which stored cases still hold, and which are no longer cases.</summary>
    /// <param name="ids">Of today's cases, by slot.</param>
    public void CompareWith(CaseKey[] ids, ICaseCache cache)
    {
        _isCurrent = new bool[ids.Length];
        int index = 0;
        foreach ((CaseKey id, CaseVersion version) in _versions.Result)
        {
            while (index < ids.Length && ids[index] < id)
            {
                index++;
            }

            if (index < ids.Length && ids[index] == id)
            {
                _isCurrent[index] = cache.IsCurrent(new CaseSlot(index), version);
            }
            else
            {
                _gone.Add(id);
            }
        }
    }

    public bool IsCurrent(CaseSlot slot) => _isCurrent[slot.Value];

    /// <summary>
    /// Removes the cases that have gone, and stores these. The rows have all been enumerated when it returns.
    /// </summary>
    /// <param name="mostRows">How many there may be.</param>
    public void Update(
        IEnumerable<(StoredCase, StoredCaseDetail)> rows,
        int mostRows,
        List<DecisionPlacement> placements
    )
    {
        if (mostRows > MostCasesInMemory)
        {
            Write(rows, placements);
            return;
        }

        // An ordinary night's rows fit in memory, and are written while the run goes on.
        List<(StoredCase, StoredCaseDetail)> held = [.. rows];
        _context.Background.Start(() => Write(held, placements));
    }

    public void Dispose() => _versions.Dispose();

    private void Write(IEnumerable<(StoredCase, StoredCaseDetail)> rows, List<DecisionPlacement> placements)
    {
        _store.Remove(_gone.Select(id => id.ToString()), _context.Cancellation);
        _store.Put(rows, _context.Cancellation);
        new DecisionStore(_context.Run.Database).Place(placements, _context.Cancellation);
    }
}
