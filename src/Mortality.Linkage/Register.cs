using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage.Model;
using Mortality.Linkage.Search;

namespace Mortality.Linkage;

/// <summary>
/// A register of births, folded and indexed. Births are numbered from zero in the order in which they came.
/// </summary>
internal sealed class Register
{
    private FrequencyTally? _tally;

    /// <param name="births">Read once, on another thread, and not kept.</param>
    public Register(IEnumerable<BirthRecord> births, LinkageOptions options, CancellationToken cancellation = default)
    {
        Options = options;
        Parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
        Reader = new IdentityReader(options);
        _tally = new FrequencyTally(Reader.Vocabulary);
        Births = new PackedBirths(births.ReadAhead(cancellation).Select(Enter), Reader);
        Finder.Index(Parallel);
    }

    /// <summary>
    /// From what <see cref="Save"/> wrote under the same options, which must stay open while the register is used.
    /// </summary>
    public Register(MappedArrays saved, LinkageOptions options, CancellationToken cancellation)
    {
        Options = options;
        Parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
        Reader = new IdentityReader(options);
        Unpacker names = new(saved.Next<byte>().Span);
        Reader.Vocabulary.Load(ref names);
        Reader.Gazetteer.Load(ref names);
        Births = new PackedBirths(saved, Reader);
        Finder.Load(saved);
    }

    public LinkageOptions Options { get; }

    public ParallelOptions Parallel { get; }

    /// <summary>Whatever is compared with the register must be read through this.</summary>
    public IdentityReader Reader { get; }

    public PackedBirths Births { get; }

    public CandidateFinder Finder { get; } = new();

    /// <summary>Starts with the births.</summary>
    public FrequencyTally Tally => _tally ??= Count();

    public void Save(Stream stream)
    {
        Packer names = new();
        Reader.Vocabulary.Save(names);
        Reader.Gazetteer.Save(names);
        stream.WriteArray(names.Written);
        Births.Save(stream);
        Finder.Save(stream);
    }

    private Identity Enter(BirthRecord record)
    {
        Identity birth = Reader.Read(record);
        Finder.Add(birth);
        Tally.AddBirth(birth);
        return birth;
    }

    private FrequencyTally Count()
    {
        FrequencyTally tally = new(Reader.Vocabulary);
        for (int index = 0; index < Births.Count; index++)
        {
            tally.AddBirth(Births[index]);
        }

        return tally;
    }
}
