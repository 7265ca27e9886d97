namespace Mortality.Linkage.Inference;

/// <summary>
/// The candidates of all the deaths, end to end. Deaths and candidates are numbered in the order in which they are
/// added.
/// </summary>
internal sealed class CandidateTable(int deaths, int candidates = 0)
{
    /// <summary>By death.</summary>
    public List<double> Absent { get; private init; } = new(deaths);

    /// <summary>By candidate.</summary>
    public List<int> Births { get; private init; } = new(candidates);

    /// <summary>By candidate.</summary>
    public List<double> Matches { get; private init; } = new(candidates);

    /// <summary>By candidate.</summary>
    public List<ClaimCheck> Checks { get; private init; } = new(candidates);

    public int Deaths => Absent.Count;

    private List<int> FirstCandidates { get; init; } = new(deaths);

    /// <summary>
    /// The finished table with no weight on some candidates. They keep their places, by which their evidence is found.
    /// </summary>
    public CandidateTable Without(IEnumerable<int> leftOut)
    {
        List<double> matches = [.. Matches];
        foreach (int candidate in leftOut)
        {
            matches[candidate] = 0;
        }

        return new CandidateTable(deaths: 0)
        {
            FirstCandidates = FirstCandidates,
            Absent = Absent,
            Births = Births,
            Matches = matches,
            Checks = Checks,
        };
    }

    public void AddDeath(double absent)
    {
        FirstCandidates.Add(Births.Count);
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
        (FirstCandidates[death], death + 1 < Deaths ? FirstCandidates[death + 1] : Births.Count);
}
