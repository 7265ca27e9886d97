using Mortality.Domain.Documents;

namespace Mortality.Linkage.Updating;

/// <summary>The births of one file, in a register that is being brought up to date.</summary>
/// <param name="ReadAll">Called only for a file that the old register lacks.</param>
/// <param name="ReadOne">By position in the file.</param>
internal sealed record BirthFile(int Count, Func<IEnumerable<BirthRecord>> ReadAll, Func<int, BirthRecord> ReadOne)
{
    /// <summary>The number of its first birth in the old register, if that has this very file.</summary>
    public int? KeptFrom { get; init; }

    /// <summary>
    /// The old register's births from the file of which this one is a new version. No two files replace the same.
    /// </summary>
    public Range Replaces { get; init; } = 0..0;
}
