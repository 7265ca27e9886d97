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
    private readonly Task<CandidateFinder> _finder;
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
        foreach (Identity birth in Enter(births.ReadAhead(cancellation), Reader, repeats, packed))
        {
            keys.Add(birth, keys.Count);
            if (birth.HasName)
            {
                _tally.AddBirth(birth);
            }
        }

        Births = packed.Finish(Reader);

        // The deaths can be read meanwhile.
        _finder = Task.Run(() => new CandidateFinder(keys, Parallel), cancellation);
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
        _finder = Task.FromResult(new CandidateFinder(saved));
        Weddings = new Weddings(saved, Reader);
    }

    /// <summary>With other births, which were read through the same reader.</summary>
    public Register(Register old, PackedBirths births, CandidateFinder finder, Weddings weddings)
    {
        Options = old.Options;
        Parallel = old.Parallel;
        Reader = old.Reader;
        Births = births;
        _finder = Task.FromResult(finder);
        Weddings = weddings;
    }

    public LinkageOptions Options { get; }

    public ParallelOptions Parallel { get; }

    /// <summary>Whatever is compared with the register must be read through this.</summary>
    public IdentityReader Reader { get; }

    public PackedBirths Births { get; }

    public CandidateFinder Finder => _finder.GetAwaiter().GetResult();

    public Weddings Weddings { get; }

    /// <summary>Starts with the births.</summary>
    public FrequencyTally Tally => _tally ??= Count();

    /// <summary>Reads each birth and adds it as it is enumerated, blank if it is left out.</summary>
    /// <param name="repeats">Null where none is left out as a repeat.</param>
    public static IEnumerable<Identity> Enter(
        IEnumerable<BirthRecord> records,
        IdentityReader reader,
        RepeatedBirths? repeats,
        PackedBirths.Builder births
    )
    {
        // Each step is taken for a few births at once, so that their waits for memory overlap.
        const int Batch = 32;

        var read = new Identity[Batch];
        ulong[] keys = new ulong[Batch];
        foreach (BirthRecord[] batch in records.Chunk(Batch))
        {
            reader.Prefetch(batch);
            for (int i = 0; i < batch.Length; i++)
            {
                read[i] = reader.Read(batch[i]);
                keys[i] = read[i].HasName ? RepeatedBirths.KeyOf(batch[i], read[i]) : 0;
            }

            repeats?.Prefetch(keys);
            for (int i = 0; i < batch.Length; i++)
            {
                Identity birth = keys[i] == 0 || repeats?.Add(keys[i]) == false ? read[i].Blank() : read[i];
                births.Add(birth, keys[i]);
                yield return birth;
            }
        }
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
