using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage;
using Mortality.Linkage.Model;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Analysis;

/// <summary>A death to search for, with what its findings are to be kept under.</summary>
internal readonly record struct Sought(ulong Id, ulong Signature, bool IsCase, DeathRecord Record)
{
    public static ReadOnlyMemory<byte> Pack(Packer packer, IEnumerable<Sought> deaths)
    {
        packer.Clear();
        foreach (Sought death in deaths)
        {
            packer.Put(death.Id).Put(death.Signature).Put(death.IsCase).PutContent(death.Record);
        }

        return packer.Memory;
    }

    public static IEnumerable<Sought> Unpack(ReadOnlyMemory<byte> packed)
    {
        while (!packed.IsEmpty)
        {
            Unpacker bytes = new(packed.Span);
            Sought death = new(
                bytes.Take<ulong>(),
                bytes.Take<ulong>(),
                bytes.Take<bool>(),
                RecordPacking.TakeDeath(ref bytes, extractId: 0, line: 0, part: 0)
            );
            packed = packed[^bytes.Rest.Length..];
            yield return death;
        }
    }
}

/// <summary>Searches a register for a slice of the deaths. No death's findings depend on another's, so slices can be cut anywhere and done on any node.</summary>
internal sealed class SliceSearch(Register register, LinkageModel model)
{
    // Keeps both the reader and the searchers busy.
    private const int BatchDeaths = 2048;

    private readonly Searcher _searcher = new(register, model);
    private readonly Packer _packer = new();

    /// <summary>Writes their findings as one segment of a <see cref="Memo"/>.</summary>
    public void Run(IEnumerable<Sought> deaths, WorkFolder folder, string segment, CancellationToken cancellation)
    {
        List<(ulong Id, ulong Signature)> keys = [];
        var claims = deaths.Select(death =>
        {
            keys.Add((death.Id, death.Signature));
            return (register.Reader.Read(death.Record), death.IsCase);
        });
        _packer.Clear();
        Range[] packed =
        [
            .. claims
                .ReadAhead(cancellation)
                .Chunk(BatchDeaths)
                .SelectMany(_searcher.Search)
                .Select(found => _packer.Length.._packer.PutFindings(found).Length),
        ];
        Memo.WriteSegment(
            folder,
            segment,
            keys.Zip(packed, (key, range) => (key.Id, key.Signature, _packer.Memory[range]))
                .OrderBy(result => result.Id)
        );
    }
}
