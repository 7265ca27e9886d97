using Mortality.Linkage.Comparison;

namespace Mortality.Linkage.Inference;

/// <summary>
/// One birth as the answer to one death. The ratios are those of <see cref="Comparison.PairScorer"/>.
/// </summary>
internal struct Hypothesis
{
    /// <summary>Its position in the register.</summary>
    public int Index;
    public Identity Birth;

    /// <summary>The reading of the death record that fits this birth best.</summary>
    public Identity Reading;
    public double Family;
    public double Child;
    public double Date;

    /// <summary>What the record's other readings add, as a factor.</summary>
    public double OtherReadings;

    /// <summary>The part of <see cref="Family"/> that is owed to the act of a brother or sister.</summary>
    public double FromSibling;

    /// <summary>The day of a wedding whose spouse has this child's names and parents; zero for none.</summary>
    public int WeddingDay;

    /// <summary>The elder namesake whose date explains the claim better than this child's own.</summary>
    public Identity? DateTakenFrom;
    public bool HasElderNamesake;

    /// <summary>The probability that a later sibling was given the same names.</summary>
    public double NameReused;

    /// <summary>Prior times likelihood ratio that this is the person.</summary>
    public double Match;

    /// <summary>
    /// The same, that the person is a brother or sister of this child whose own birth is not in the register.
    /// </summary>
    public SiblingWeights Siblings;

    public readonly bool HasYoungerNamesake => NameReused > 0;

    /// <summary>Best first, and in an order that owes nothing to the order of the files.</summary>
    public static int Compare(Hypothesis a, Hypothesis b)
    {
        if (a.Match != b.Match)
        {
            return b.Match.CompareTo(a.Match);
        }

        if (a.Siblings.Total != b.Siblings.Total)
        {
            return b.Siblings.Total.CompareTo(a.Siblings.Total);
        }

        return string.CompareOrdinal(a.Birth.Source.Id, b.Birth.Source.Id);
    }
}

/// <summary>
/// The few births that still matter for a death, best first, and the weight of all that says its birth is not in the
/// register.
/// </summary>
internal readonly record struct Shortlist(Hypothesis[] Hypotheses, double Stranger, SiblingWeights Siblings)
{
    public double Absent => Stranger + Siblings.Total;

    public double Total => Absent + Hypotheses.Sum(hypothesis => hypothesis.Match);
}
