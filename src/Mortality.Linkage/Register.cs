using Mortality.Domain;
using Mortality.Domain.Documents;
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
        Births = [.. births.ReadAhead(cancellation).Select(Reader.Read)];
        Finder = new CandidateFinder(Births, Parallel);
    }

    public LinkageOptions Options { get; }

    public ParallelOptions Parallel { get; }

    /// <summary>Whatever is compared with the register must be read through this.</summary>
    public IdentityReader Reader { get; }

    public Identity[] Births { get; }

    public CandidateFinder Finder { get; }
}
