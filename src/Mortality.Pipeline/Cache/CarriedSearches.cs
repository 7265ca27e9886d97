using Mortality.Linkage;
using Mortality.Linkage.Updating;

namespace Mortality.Pipeline.Cache;

/// <summary>Copies to a new register's folder the searches that the changes to the births have not touched.</summary>
internal static class CarriedSearches
{
    private const int ResultsPerSegment = 100_000;

    /// <param name="keyOf">By a death's index.</param>
    public static void Write(
        ResultCache old,
        int deaths,
        Func<int, ResultKey> keyOf,
        Register register,
        RegisterChanges changes,
        WorkFolder folder
    )
    {
        int segments = (deaths + ResultsPerSegment - 1) / ResultsPerSegment;
        Parallel.For(0, segments, register.Parallel, segment =>
        {
            int first = segment * ResultsPerSegment;
            ResultCache.WriteSegment(
                folder,
                ResultCache.NewSegmentName(),
                Untouched(first, Math.Min(deaths, first + ResultsPerSegment))
            );
        });

        IEnumerable<CachedResult> Untouched(int first, int end)
        {
            Func<ReadOnlySpan<byte>, bool> findsTheSame = changes.NewTest(register);
            byte[] buffer = [];
            for (int death = first; death < end; death++)
            {
                ReadOnlySpan<byte> packed = old.Has(death) ? old.Read(death) : [];
                if (packed.IsEmpty || !findsTheSame(SearchPacking.LookupsOf(packed)))
                {
                    continue;
                }

                if (buffer.Length < packed.Length)
                {
                    buffer = new byte[2 * packed.Length];
                }

                packed.CopyTo(buffer);
                SearchPacking.Renumber(buffer, changes);
                yield return new CachedResult(keyOf(death), buffer.AsMemory(0, packed.Length));
            }
        }
    }
}
