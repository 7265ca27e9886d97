namespace Mortality.Linkage;

/// <summary>A birth that may be a death's.</summary>
/// <param name="Birth">Its number in the register.</param>
/// <param name="Match">Prior times likelihood ratio that this is the person.</param>
internal readonly record struct CandidateBirth(
    int Birth,
    double Match,
    ClaimCheck ClaimCheck,
    CandidateEvidence Evidence
);

/// <summary>What a birth would say of the claimed age in years, if it were the person's.</summary>
internal enum ClaimCheck : byte
{
    /// <summary>A date is missing, or too vague to tell.</summary>
    Silent,
    NotOverstated,
    Overstated,

    /// <summary>Overstated, and the claim is the birth date of an elder sibling of the same names.</summary>
    OverstatedByElder,
}

/// <summary>Why a birth is a candidate.</summary>
/// <param name="Fields">Empty where no competition could make the candidate worth showing.</param>
internal readonly record struct CandidateEvidence(bool HasYoungerNamesake, FieldEvidence[] Fields);

/// <summary>
/// What the search found for one death. It owes nothing to any other death, and so can be kept from night to night.
/// </summary>
/// <param name="Absent">The weight of all that says the birth is not in the register.</param>
/// <param name="Candidates">Best first.</param>
internal readonly record struct SearchResult(double Absent, CandidateBirth[] Candidates)
{
    public static SearchResult None { get; } = new(1, []);

    /// <summary>See <see cref="Search.Found.Lookups"/>.</summary>
    public byte[] Lookups { get; init; } = [];
}
