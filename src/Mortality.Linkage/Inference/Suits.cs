namespace Mortality.Linkage.Inference;

/// <summary>The leads of all the deaths, end to end. Deaths and leads are numbered in the order in which they are added.</summary>
internal sealed class Suits(int deaths, int leads = 0)
{
    private readonly List<int> _firstLeads = new(deaths);

    /// <summary>By death.</summary>
    public List<double> Absent { get; } = new(deaths);

    /// <summary>By lead.</summary>
    public List<int> Births { get; } = new(leads);

    /// <summary>By lead.</summary>
    public List<double> Matches { get; } = new(leads);

    public int Deaths => Absent.Count;

    public void AddDeath(double absent)
    {
        _firstLeads.Add(Births.Count);
        Absent.Add(absent);
    }

    /// <summary>To the last death added, best first.</summary>
    public void AddLead(int birth, double match)
    {
        Births.Add(birth);
        Matches.Add(match);
    }

    /// <summary>The number of a death's first lead, and the one after its last.</summary>
    public (int First, int End) LeadsOf(int death) =>
        (_firstLeads[death], death + 1 < Deaths ? _firstLeads[death + 1] : Births.Count);
}
