using System.Runtime.InteropServices;
using Mortality.Domain.Packing;
using Mortality.Linkage;
using Mortality.Linkage.Inference;
using Mortality.Linkage.Model;
using Mortality.Linkage.Updating;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// A search result as bytes: first what the competition needs, then the lookups that it came from, then the evidence,
/// which only a case's link shows.
/// </summary>
internal static class SearchPacking
{
    private const int CandidateBytes = sizeof(int) + sizeof(double) + sizeof(ClaimCheck);

    /// <summary>Writes the results of some deaths as one segment of a <see cref="ResultCache"/>.</summary>
    /// <param name="results">One for each key, in their order.</param>
    /// <param name="packer">Its content is replaced.</param>
    public static void WriteSegment(
        WorkFolder folder,
        string name,
        IEnumerable<ResultKey> keys,
        IEnumerable<SearchResult> results,
        Packer packer
    )
    {
        packer.Clear();
        List<Range> packed = [];
        foreach (SearchResult result in results)
        {
            int start = packer.Length;
            Put(packer, result);
            packed.Add(start..packer.Length);
        }

        IEnumerable<CachedResult> segment = keys.Zip(packed, (key, range) =>
            new CachedResult(key, packer.Memory[range])
        );
        ResultCache.WriteSegment(folder, name, segment.OrderBy(result => result.Key.Id.Value));
    }

    /// <returns>The signature of the evidence, which is not unpacked.</returns>
    public static Signature AddTo(CandidateTable table, ReadOnlySpan<byte> packed)
    {
        Unpacker bytes = new(packed);
        table.AddDeath(absent: bytes.Take<double>());
        int count = bytes.TakeCount();
        for (int rank = 0; rank < count; rank++)
        {
            table.AddCandidate(birth: bytes.Take<int>(), match: bytes.Take<double>(), bytes.Take<ClaimCheck>());
        }

        bytes.TakeBytes();
        return Signature.OfBytes(bytes.Rest);
    }

    public static CandidateEvidence[] TakeEvidence(ReadOnlySpan<byte> packed)
    {
        Unpacker bytes = new(packed[sizeof(double)..]);
        var evidence = new CandidateEvidence[bytes.TakeCount()];
        bytes = new Unpacker(bytes.Rest[(evidence.Length * CandidateBytes)..]);
        bytes.TakeBytes();
        for (int rank = 0; rank < evidence.Length; rank++)
        {
            bool hasYoungerNamesake = bytes.Take<bool>();
            var fields = new FieldEvidence[bytes.TakeCount()];
            for (int i = 0; i < fields.Length; i++)
            {
                fields[i] = new FieldEvidence(
                    (Field)bytes.Take<byte>(),
                    (Level)bytes.Take<byte>(),
                    bytes.Take<float>()
                );
            }

            evidence[rank] = new CandidateEvidence(hasYoungerNamesake, fields);
        }

        return evidence;
    }

    public static ReadOnlySpan<byte> LookupsOf(ReadOnlySpan<byte> packed)
    {
        Unpacker bytes = new(packed[sizeof(double)..]);
        int candidates = bytes.TakeCount();
        return new Unpacker(bytes.Rest[(candidates * CandidateBytes)..]).TakeBytes();
    }

    /// <summary>Gives the candidates the numbers that they have in the new register.</summary>
    public static void Renumber(Span<byte> packed, RegisterChanges changes)
    {
        Unpacker bytes = new(packed[sizeof(double)..]);
        int count = bytes.TakeCount();
        Span<byte> candidates = packed[^bytes.Rest.Length..];
        for (int rank = 0; rank < count; rank++)
        {
            Span<byte> birth = candidates[(rank * CandidateBytes)..];
            MemoryMarshal.Write(birth, changes.NewNumberOf(MemoryMarshal.Read<int>(birth)));
        }
    }

    private static void Put(Packer packer, SearchResult result)
    {
        packer.Put(result.Absent).PutCount(result.Candidates.Length);
        foreach (CandidateBirth candidate in result.Candidates)
        {
            packer.Put(candidate.Birth).Put(candidate.Match).Put(candidate.ClaimCheck);
        }

        packer.PutCount(result.Lookups.Length).PutBytes(result.Lookups);

        foreach (CandidateBirth candidate in result.Candidates)
        {
            // Deconstructed, so that this stops compiling when the evidence gains a part.
            (bool hasYoungerNamesake, FieldEvidence[] fields) = candidate.Evidence;
            packer.Put(hasYoungerNamesake).PutCount(fields.Length);
            foreach ((Field field, Level level, float weight) in fields)
            {
                packer.Put((byte)field).Put((byte)level).Put(weight);
            }
        }
    }
}
