using Mortality.Domain.Names;

namespace Mortality.Domain.Review;

/// <summary>Where the protocol asks for it, an age is settled only once two people have found the same.</summary>
internal static class SecondReview
{
    /// <summary>The decision that settles the age, if only one person stands behind it.</summary>
    /// <param name="standing">One case's, oldest first.</param>
    public static Decision? Awaiting(IReadOnlyList<Decision> standing)
    {
        Decision[] same = LatestFinding(standing);
        if (same.Length == 0)
        {
            return null;
        }

        IEnumerable<Decision> agreements = standing.Where(decision =>
            decision.Kind == DecisionKind.Agree && decision.Id > same[^1].Id
        );
        return same.Concat(agreements).All(decision => IsOnePerson(decision.By, same[0].By)) ? same[0] : null;
    }

    /// <summary>Without accounts a name is typed, and capitals or accents must not make two people of one.</summary>
    public static bool IsOnePerson(string name, string other) =>
        name.Equals(other, StringComparison.OrdinalIgnoreCase)
        || (Folding.Compact(name) is { Length: > 0 } folded && folded == Folding.Compact(other));

    public static bool FindTheSame(Decision a, Decision b) =>
        a.Kind == b.Kind
        && a.BirthDate == b.BirthDate
        && a.Birth?.SourceId == b.Birth?.SourceId
        && a.Birth?.BirthDate == b.Birth?.BirthDate
        && a.Document?.ImpliedBirthDate == b.Document?.ImpliedBirthDate;

    // The last decision that settles the age, then those just before it that found the same.
    private static Decision[] LatestFinding(IReadOnlyList<Decision> standing)
    {
        Decision[] latestFirst =
        [
            .. standing.Where(decision => decision.GivesVerdict || decision.IsCertificate).Reverse(),
        ];

        // Rejecting the births overrules earlier verdicts, and leaves the age to a certificate if there is one.
        if (latestFirst is [{ Kind: DecisionKind.NoneOfTheseBirths }, ..])
        {
            latestFirst = Array.FindAll(latestFirst, decision => decision.IsCertificate);
        }

        return latestFirst is [{ Kind: not DecisionKind.CannotTell } last, ..]
            ? [.. latestFirst.TakeWhile(decision => FindTheSame(decision, last))]
            : [];
    }
}
