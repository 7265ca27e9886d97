namespace Mortality.Validation.Rules;

/// <param name="NeedsReviewer">No rule may settle this case.</param>
internal readonly record struct Finding(Flag Flags, bool NeedsReviewer = false)
{
    public static Finding None => default;

    public Finding And(Finding other) => new(Flags | other.Flags, NeedsReviewer || other.NeedsReviewer);
}

/// <summary>One thing to look for in a dossier.</summary>
internal interface IRule
{
    /// <param name="needsDocument">The age is one at which the protocol demands proof, so doubt goes to a reviewer.</param>
    Finding Check(Dossier dossier, bool needsDocument);
}
