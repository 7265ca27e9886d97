using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Linkage.Model;

namespace Mortality.Linkage;

internal enum LinkStatus
{
    Unlinked,
    Review,
    Linked,
}

internal enum Field
{
    Surname,
    GivenNames,
    NameOrder,
    Sex,
    BirthDate,
    BirthPlace,
    FatherGivenName,
    MotherGivenName,
    MotherSurname,
    AgeAtDeath,
    Namesake,
    DeathPlace,
    Spouse,
    Family,
}

/// <summary>How one field compares, and its match weight: the base-2 logarithm of its likelihood ratio.</summary>
internal readonly record struct FieldEvidence(Field Field, Level Level, float Weight)
{
    public override string ToString()
    {
        int tenths = (int)Math.Round(Weight * 10);
        return $"{Wording.Of(Field)} {Wording.Of(Level)} "
            + $"{(tenths < 0 ? '-' : '+')}{Math.Abs(tenths) / 10}.{Math.Abs(tenths) % 10}";
    }
}

/// <summary>A birth that may be the person's.</summary>
internal sealed record Candidate(RecordRef Birth, double Probability, IReadOnlyList<FieldEvidence> Evidence)
{
    /// <summary>False for a birth that a reviewer found, and that the linker never weighed.</summary>
    public bool IsScored { get; init; } = true;

    /// <summary>As the files and the desk show it.</summary>
    public double? RoundedProbability => IsScored ? Math.Round(Probability, 4) : null;

    /// <summary>The claimed date is that of an elder sibling of the same names, and not this child's.</summary>
    public bool ClaimsElderSiblingsDate => Evidence.Any(evidence => evidence.Level == Level.ElderSiblingsDate);
}

/// <summary>Who a dead person is. Whether the age is right is for validation to say.</summary>
/// <param name="Candidates">Most probable first.</param>
/// <param name="IsContested">Another death, taken alone, would be given the same birth.</param>
internal sealed record Link(LinkStatus Status, IReadOnlyList<Candidate> Candidates, bool IsContested)
{
    public static Link None { get; } = new(LinkStatus.Unlinked, [], false);

    /// <summary>The birth that would more likely than not be this person's, if no other death wanted it.</summary>
    public RecordRef? Favourite { get; init; }

    /// <summary>
    /// The birth that would surely be this person's, if a reviewer had not accepted it for another death. It is the
    /// last of the candidates, and has no chance.
    /// </summary>
    public RecordRef? GivenAway { get; init; }

    /// <summary>The birth linked, or proposed to the reviewer.</summary>
    public Candidate? Best => Status == LinkStatus.Unlinked ? null : Candidates[0];
}
