using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage.Families;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Model;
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
        PackedBirths.Builder packed = new();
        BirthKeys keys = new();
        foreach (BirthRecord record in births.ReadAhead(cancellation))
        {
            Identity birth = Enter(record, Reader, repeats, packed);
            keys.Add(birth, keys.Count);
            if (birth.HasName)
            {
                _tally.AddBirth(birth);
            }
        }

        Births = packed.Finish(Reader);
        Finder = new CandidateFinder(keys, Parallel);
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
        Finder = new CandidateFinder(saved);
        Weddings = new Weddings(saved, Reader);
    }

    /// <summary>With other births, which were read through the same reader.</summary>
    public Register(Register old, PackedBirths births, CandidateFinder finder, Weddings weddings)
    {
        Options = old.Options;
        Parallel = old.Parallel;
        Reader = old.Reader;
        Births = births;
        Finder = finder;
        Weddings = weddings;
    }

    public LinkageOptions Options { get; }

    public ParallelOptions Parallel { get; }

    /// <summary>Whatever is compared with the register must be read through this.</summary>
    public IdentityReader Reader { get; }

    public PackedBirths Births { get; }

    public CandidateFinder Finder { get; }

    public Weddings Weddings { get; }

    /// <summary>Starts with the births.</summary>
    public FrequencyTally Tally => _tally ??= Count();

    /// <summary>Reads a birth and adds it, blank if it is left out.</summary>
    /// <param name="repeats">Null where none is left out as a repeat.</param>
    public static Identity Enter(
        BirthRecord record,
        IdentityReader reader,
        RepeatedBirths? repeats,
        PackedBirths.Builder births
    )
    {
        Identity birth = reader.Read(record);
        ulong key = birth.HasName ? RepeatedBirths.KeyOf(record, birth) : 0;
        if (!birth.HasName || repeats?.Add(key) == false)
        {
            birth = birth.Blank();
        }

        births.Add(birth, key);
        return birth;
    }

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
