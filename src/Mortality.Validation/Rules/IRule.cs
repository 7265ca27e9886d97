namespace Mortality.Validation.Rules;

/// <param name="NeedsReviewer">No rule may decide this case.</param>
internal readonly record struct RuleResult(Flag Flags, bool NeedsReviewer = false)
{
    public static RuleResult None => default;

    public RuleResult And(RuleResult other) => new(Flags | other.Flags, NeedsReviewer || other.NeedsReviewer);
}

/// <summary>One thing to look for in a dossier.</summary>
internal interface IRule
{
    /// <param name="needsDocument">
    /// The age may be one at which the protocol demands proof, so doubt goes to a reviewer.
    /// </param>
    RuleResult Check(Dossier dossier, bool needsDocument);
}
