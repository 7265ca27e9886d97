using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage.Families;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage;

/// <summary>
/// A register of births, folded and indexed. Births are numbered from zero in the order in which they came. One that
/// repeats an earlier one, or has no real name, keeps its number but is left blank: it is neither counted nor found.
/// </summary>
internal sealed class Register
{
    private FrequencyTally? _tally;

    /// <param name="births">Read once, on another thread, and not kept.</param>
    public Register(IEnumerable<BirthRecord> births, LinkageOptions options, CancellationToken cancellation = default)
        : this(births, [], options, keepRepeats: false, cancellation) { }

    /// <param name="documents">The marriages among them help to link the married.</param>
    /// <param name="keepRepeats">For entries that stand for different people, however alike they are.</param>
    public Register(
        IEnumerable<BirthRecord> births,
        IEnumerable<EvidenceRecord> documents,
        LinkageOptions options,
        bool keepRepeats,
        CancellationToken cancellation
    )
    {
        Options = options;
        Parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
        Reader = new IdentityReader(options);
        _tally = new FrequencyTally(Reader.Vocabulary);
        RepeatedBirths? repeats = keepRepeats ? null : new();
        Births = new PackedBirths(births.ReadAhead(cancellation).Select(birth => Enter(birth, repeats)), Reader);
        Finder.Index(Parallel);
        Weddings = new Weddings(documents, Reader, Parallel);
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
        Weddings = new Weddings(saved, Reader);
    }

    public LinkageOptions Options { get; }

    public ParallelOptions Parallel { get; }

    /// <summary>Whatever is compared with the register must be read through this.</summary>
    public IdentityReader Reader { get; }

    public PackedBirths Births { get; }

    public CandidateFinder Finder { get; } = new();

    public Weddings Weddings { get; }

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
        Weddings.Save(stream);
    }

    private Identity Enter(BirthRecord record, RepeatedBirths? repeats)
    {
        Identity birth = Reader.Read(record);
        if (birth.HasName && repeats?.Add(record, birth) != false)
        {
            Tally.AddBirth(birth);
        }
        else
        {
            birth = birth with
            {
                Surname = null,
                GivenNames = [],
                Birthday = default,
                Place = null,
                Father = Parent.Unknown,
                Mother = Parent.Unknown,
            };
        }

        Finder.Add(birth);
        return birth;
    }

    private FrequencyTally Count()
    {
        FrequencyTally tally = new(Reader.Vocabulary);
        for (int index = 0; index < Births.Count; index++)
        {
            if (Births[index] is { HasName: true } birth)
            {
                tally.AddBirth(birth);
            }
        }

        return tally;
    }
}
