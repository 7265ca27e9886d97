using Mortality.Domain;
using Mortality.Linkage;
using Mortality.Linkage.Model;
using Mortality.Linkage.Updating;
using Mortality.Pipeline.Merging;

namespace Mortality.Pipeline.Cache;

/// <summary>Copies to a new register's folder the searches that the changes to the births have not touched.</summary>
/// <param name="old">The results in the register before.</param>
/// <param name="keyOf">By a death's index.</param>
internal sealed class CarriedSearches(
    ResultCache old,
    MergedDeaths deaths,
    Func<int, ResultKey> keyOf,
    Register register,
    RegisterChanges changes
)
{
    private const int ResultsPerSegment = 100_000;
    private const int BatchDeaths = 2048;

    public void WriteTo(WorkFolder folder, LinkageModel model)
    {
        // Most searches find the very same births. Most of the others find a few more, who are strangers.
        int segments = (deaths.Count + ResultsPerSegment - 1) / ResultsPerSegment;
        var differing = new List<(int Death, int[] Births)>[segments];
        Parallel.For(0, segments, register.Parallel, segment =>
        {
            differing[segment] = [];
            Write(folder, FindingTheSame(segment * ResultsPerSegment, differing[segment]));
        });
        foreach (
            int[] unaffected in Unaffected([.. differing.SelectMany(some => some)], model).Chunk(ResultsPerSegment)
        )
        {
            Write(folder, unaffected);
        }
    }

    private IEnumerable<int> FindingTheSame(int first, List<(int Death, int[] Births)> differing)
    {
        RegisterChanges.Replay replay = new(changes, register);
        for (int death = first; death < Math.Min(deaths.Count, first + ResultsPerSegment); death++)
        {
            if (!old.Has(death) || !replay.MayHold(SearchPacking.LookupsOf(old.Read(death))))
            {
                continue;
            }

            if (replay.Differences.Count == 0)
            {
                yield return death;
            }
            else
            {
                differing.Add((death, [.. replay.Differences.Distinct()]));
            }
        }
    }

    private IEnumerable<int> Unaffected(List<(int Death, int[] Births)> differing, LinkageModel model)
    {
        if (differing.Count == 0)
        {
            return [];
        }

        Searcher searcher = new(register, model);
        IEnumerable<bool> matters = differing
            .Select(one => (Death: deaths.Read(new DeathPosition(one.Death)), one.Births))
            .ReadAhead(register.Parallel.CancellationToken)
            .Select(one => (register.Reader.Read(one.Death.Record with { Id = "" }, one.Death.OtherClaims), one.Births))
            .Chunk(BatchDeaths)
            .SelectMany(searcher.AnyMatters);
        return differing.Zip(matters).Where(pair => !pair.Second).Select(pair => pair.First.Death);
    }

    private void Write(WorkFolder folder, IEnumerable<int> carried)
    {
        byte[] buffer = [];
        ResultCache.WriteSegment(folder, ResultCache.NewSegmentName(), carried.Select(Renumbered));

        CachedResult Renumbered(int death)
        {
            ReadOnlySpan<byte> packed = old.Read(death);
            if (buffer.Length < packed.Length)
            {
                buffer = new byte[2 * packed.Length];
            }

            packed.CopyTo(buffer);
            SearchPacking.Renumber(buffer, changes);
            return new CachedResult(keyOf(death), buffer.AsMemory(0, packed.Length));
        }
    }
}
