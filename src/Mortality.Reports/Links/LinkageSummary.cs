namespace Mortality.Reports.Links;

/// <summary>What linkage made of a death. Each death has the first of these that applies.</summary>
internal enum LinkResult
{
    AcceptedByReviewer,
    Linked,
    NoName,
    BirthTaken,
    ForReview,
    RejectedByReviewer,
    YearNotInRegister,
    NoCandidate,
    WeakCandidates,
}

/// <summary>The deaths whose best candidate has a probability from one bound to below the other, or of one.</summary>
internal sealed record ProbabilityBand(double From, double To, int Deaths);

/// <summary>The deaths that claim a birth in a decade, and the births that the register has for it.</summary>
internal sealed record BirthDecade(int FirstYear, int Births, int Deaths, int Linked);

/// <summary>How linkage did on a population's deaths at every age. It holds only counts.</summary>
/// <param name="DeathFields">Of the records as they were delivered, before any was merged.</param>
/// <param name="Results">Of the merged deaths, as are the bands and the decades.</param>
/// <param name="Bands">In rising order.</param>
/// <param name="Decades">Those that some death claims, in order.</param>
internal sealed record LinkageSummary(
    FieldCounts DeathFields,
    FieldCounts BirthFields,
    IReadOnlyDictionary<LinkResult, int> Results,
    IReadOnlyList<ProbabilityBand> Bands,
    IReadOnlyList<BirthDecade> Decades,
    double LinkThreshold,
    double ReviewThreshold
)
{
    public int Deaths => Results.Values.Sum();

    public int Linked => Results[LinkResult.Linked] + Results[LinkResult.AcceptedByReviewer];
}
