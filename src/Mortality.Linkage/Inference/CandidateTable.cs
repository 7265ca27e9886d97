namespace Mortality.Linkage.Inference;

/// <summary>
/// The candidates of all the deaths, end to end. Deaths and candidates are numbered in the order in which they are
/// added.
/// </summary>
internal sealed class CandidateTable(int deaths, int candidates = 0)
{
    private readonly List<int> _firstCandidates = new(deaths);

    /// <summary>By death.</summary>
    public List<double> Absent { get; } = new(deaths);

    /// <summary>By candidate.</summary>
    public List<int> Births { get; } = new(candidates);

    /// <summary>By candidate.</summary>
    public List<double> Matches { get; } = new(candidates);

    /// <summary>By candidate.</summary>
    public List<ClaimCheck> Checks { get; } = new(candidates);

    public int Deaths => Absent.Count;

    public void AddDeath(double absent)
    {
        _firstCandidates.Add(Births.Count);
        Absent.Add(absent);
    }

    /// <summary>To the last death added, best first.</summary>
    public void AddCandidate(int birth, double match, ClaimCheck check = ClaimCheck.Silent)
    {
        Births.Add(birth);
        Matches.Add(match);
        Checks.Add(check);
    }

    /// <summary>The number of a death's first candidate, and the one after its last.</summary>
    public (int First, int End) RangeOf(int death) =>
        (_firstCandidates[death], death + 1 < Deaths ? _firstCandidates[death + 1] : Births.Count);
}
