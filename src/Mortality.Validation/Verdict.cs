namespace Mortality.Validation;

internal enum Verdict
{
    /// <summary>
    /// An early-life document, the source's own validation or a reviewer bears out the claim, and nothing contradicts
    /// it.
    /// </summary>
    Confirmed,

    /// <summary>Another date stands: the birth record's, or a reviewer's.</summary>
    Corrected,

    /// <summary>Waits for a reviewer.</summary>
    Pending,

    /// <summary>A document is required and none was found.</summary>
    Unverified,

    /// <summary>No document was found, at an age that requires none.</summary>
    Unchecked,

    /// <summary>Shown false, with no true date known.</summary>
    Refuted,
}
