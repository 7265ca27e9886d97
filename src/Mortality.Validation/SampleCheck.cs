using Mortality.Domain;
using Mortality.Domain.Populations;

namespace Mortality.Validation;

/// <summary>What the check of a sample found at one claimed age.</summary>
/// <param name="WithDocument">
/// Of those drawn, the cases that a document has checked, or a reviewer has found wrong.
/// </param>
/// <param name="Wrong">Of those, the cases refuted, or found to have another age in years.</param>
internal sealed record SampleCheck(int Age, int Cases, int Drawn, int WithDocument, int Wrong)
{
    /// <summary>The share of those drawn that could be checked; null when none was drawn.</summary>
    public double? Coverage => Drawn == 0 ? null : (double)WithDocument / Drawn;

    /// <summary>Null when none could be checked.</summary>
    public double? ErrorRate => WithDocument == 0 ? null : (double)Wrong / WithDocument;

    public (double Low, double High) ErrorInterval => Proportion.Interval(Wrong, WithDocument);

    /// <summary>
    /// One for each sampled age that has a case, youngest first. Empty where the protocol draws no sample.
    /// </summary>
    public static IReadOnlyList<SampleCheck> Of(Population population, IEnumerable<CaseOutline> cases) =>
        [
            .. cases
                .Where(person =>
                    person.ClaimedAge is { } age
                    && age < population.ValidateFromAge
                    && population.Sample.ContainsKey(age)
                )
                .GroupBy(person => person.ClaimedAge.GetValueOrDefault())
                .OrderBy(age => age.Key)
                .Select(age =>
                {
                    CaseOutline[] drawn = [.. age.Where(person => person.IsSampled)];
                    CaseOutline[] examined = [.. drawn.Where(IsExamined)];
                    return new SampleCheck(
                        age.Key,
                        age.Count(),
                        drawn.Length,
                        examined.Length,
                        examined.Count(person => AgeFound(person) != age.Key)
                    );
                }),
        ];

    /// <summary>A claim that a reviewer only kept, with no document, was not checked.</summary>
    public static bool IsExamined(CaseOutline person) =>
        person.Verdict switch
        {
            Verdict.Corrected or Verdict.Refuted => true,
            Verdict.Confirmed => person.HasProof,
            _ => person is { IsLinked: true, HasDocumentedDate: true },
        };

    /// <summary>
    /// Null for a refuted claim. The worst errors wait for a reviewer, so leaving those out would flatter the rate.
    /// </summary>
    public static int? AgeFound(CaseOutline person) =>
        person.Verdict switch
        {
            Verdict.Refuted => null,
            Verdict.Confirmed or Verdict.Corrected => person.Age,
            _ => person.DocumentedAge,
        };
}
