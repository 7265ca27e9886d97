using Mortality.Domain;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;

namespace Mortality.Reports;

/// <summary>The laws fitted to one sex, with the open cases censored, and what bears on their finding.</summary>
/// <param name="WithOpenCases">
/// The same fit with the open cases at their claimed ages; null when there are none.
/// </param>
internal sealed record SexFits(Sex Sex, LawStudy Study, LawComparison? WithOpenCases)
{
    public LawComparison Laws => Study.Comparison;

    /// <summary>The same fit with the open cases left out; null when there are none.</summary>
    public LawComparison? WithoutOpenCases { get; init; }

    public AgeErrorStudy? AgeErrors { get; init; }

    /// <summary>The conclusion of the laws, then what open cases and age errors could do to it.</summary>
    public string Headline =>
        string.Join(' ', new[] { Laws.Conclusion, OnOpenCases(), OnAgeErrors() }.OfType<string>());

    /// <summary>A few words for each doubt that hangs over the finding.</summary>
    public IEnumerable<string> Doubts()
    {
        if (OnOpenCases() is not null)
        {
            yield return "open cases could change it";
        }

        if (Laws.Finding == Finding.Slowing && AgeErrors?.CouldExplain != false)
        {
            yield return "age errors are not ruled out";
        }

        if (Laws.RestsOnStep)
        {
            yield return $"it rests on a step at {Laws.Step?.Age}";
        }

        if (Laws.IsPoorFit)
        {
            yield return "every law fits poorly";
        }
    }

    private string? OnOpenCases()
    {
        List<string> others = [];
        if (WithoutOpenCases is { } without && without.Finding != Laws.Finding)
        {
            others.Add($"with the open cases left out, the data {LawConclusion.Phrase(without.Finding)}");
        }

        if (WithOpenCases is { } claimed && claimed.Finding != Laws.Finding)
        {
            others.Add($"with the open cases taken as claimed, the data {LawConclusion.Phrase(claimed.Finding)}");
        }

        return others.Count == 0
            ? null
            : "This counts the open cases as censored. "
                + $"Another treatment gives another finding: {string.Join("; ", others)}.";
    }

    private string? OnAgeErrors()
    {
        if (Laws.Finding != Finding.Slowing || AgeErrors is not { Skipped: null } errors)
        {
            return null;
        }

        if (errors.AtRate is null)
        {
            return "Age errors are not ruled out, since no error rate could be measured.";
        }

        return AgeErrorConclusion.Answer(errors);
    }
}
