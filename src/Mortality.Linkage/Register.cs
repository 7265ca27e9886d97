using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Linkage.Model;
using Mortality.Linkage.Search;

namespace Mortality.Linkage;

/// <summary>A register of births, folded and indexed.</summary>
internal sealed class Register
{
    /// <param name="births">Read once, on another thread, and not kept.</param>
    public Register(IEnumerable<BirthRecord> births, LinkageOptions options, CancellationToken cancellation = default)
    {
        Options = options;
        Parallel = new ParallelOptions { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation };
        Reader = new IdentityReader(options);
        Tally = new FrequencyTally(Reader.Vocabulary);
        foreach (BirthRecord record in births.ReadAhead(cancellation))
        {
            Identity birth = Reader.Read(record);
            Births.Add(birth);
            Finder.Add(birth);
            Tally.AddBirth(birth);
        }

        Births.Seal();
        Finder.Index(Parallel);
    }

    public LinkageOptions Options { get; }

    public ParallelOptions Parallel { get; }

    /// <summary>Whatever is compared with the register must be read through this.</summary>
    public IdentityReader Reader { get; }

    public PackedBirths Births { get; } = new();

    public CandidateFinder Finder { get; } = new();

    public FrequencyTally Tally { get; }
}
