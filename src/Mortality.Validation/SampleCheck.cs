using Mortality.Domain;
using Mortality.Domain.Populations;

namespace Mortality.Validation;

/// <summary>What the check of a sample found at one claimed age.</summary>
/// <param name="WithDocument">Of those drawn, the cases that a document or a reviewer has spoken to.</param>
/// <param name="Wrong">Of those, the cases refuted, or found to have another age in years.</param>
internal sealed record SampleCheck(int Age, int Cases, int Drawn, int WithDocument, int Wrong)
{
    /// <summary>The share of those drawn that could be checked; null when none was drawn.</summary>
    public double? Coverage => Drawn == 0 ? null : (double)WithDocument / Drawn;

    /// <summary>Null when none could be checked.</summary>
    public double? ErrorRate => WithDocument == 0 ? null : (double)Wrong / WithDocument;

    public (double Low, double High) ErrorInterval => Proportion.Interval(Wrong, WithDocument);

    /// <summary>One for each sampled age that has a case, youngest first. Empty where the protocol draws no sample.</summary>
    public static IReadOnlyList<SampleCheck> Of(Population population, IEnumerable<Case> cases) =>
    [
        .. cases.GroupBy(person => person.Dossier.ClaimedLifespan?.Age.Years ?? -1)
            .Where(age => age.Key < population.ValidateFromAge && population.Sample.ContainsKey(age.Key))
            .OrderBy(age => age.Key)
            .Select(age =>
            {
                Case[] drawn = [.. age.Where(person => person.Assessment.IsSampled)];
                Case[] examined = [.. drawn.Where(IsExamined)];
                return new SampleCheck(age.Key, age.Count(), drawn.Length, examined.Length, examined.Count(person => AgeFound(person) != age.Key));
            }),
    ];

    private static bool IsExamined(Case person) => person.Verdict is Verdict.Confirmed or Verdict.Corrected or Verdict.Refuted
        || person.Dossier is { LinkedBirth: not null, DocumentedDate.IsKnown: true };

    // The worst errors are the ones that wait for a reviewer, so leaving them out would flatter the rate.
    private static int? AgeFound(Case person) => person.Verdict switch
    {
        Verdict.Refuted => null,
        Verdict.Confirmed or Verdict.Corrected => person.Lifespan?.Age.Years,
        _ => person.Dossier.DocumentedLifespan?.Age.Years,
    };
}
