using Mortality.Domain;
using Mortality.Estimation.AgeErrors;
using Mortality.Estimation.Laws;
using Mortality.Reports.Language;
using Mortality.Reports.Page;
using static Mortality.Reports.Language.ReportLanguage;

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
    public string Headline => Phrases.Sentences([Say.Message(Laws.Conclusion), OnOpenCases(), OnAgeErrors()]);

    /// <summary>A few words for each doubt that hangs over the finding.</summary>
    public IEnumerable<string> Doubts()
    {
        if (OnOpenCases() is not null)
        {
            yield return Say["open cases could change it"];
        }

        if (Laws.Finding == Finding.Slowing && AgeErrors?.CouldExplain != false)
        {
            yield return Say["age errors are not ruled out"];
        }

        if (Laws.RestsOnStep)
        {
            yield return Say["it rests on a step at {0}", Laws.Step?.Age];
        }

        if (Laws.IsPoorFit)
        {
            yield return Say["every law fits poorly"];
        }
    }

    private static string Clause(Finding finding) =>
        finding switch
        {
            Finding.Slowing => Say["the data show a slowing"],
            Finding.Steeper => Say["the data show an upward bend"],
            Finding.Gompertz => Say["the data support Gompertz"],
            _ => Say["the data cannot tell"],
        };

    private string? OnOpenCases()
    {
        List<string> others = [];
        if (WithoutOpenCases is { } without && without.Finding != Laws.Finding)
        {
            others.Add(Say["with the open cases left out, {0}", Clause(without.Finding)]);
        }

        if (WithOpenCases is { } claimed && claimed.Finding != Laws.Finding)
        {
            others.Add(Say["with the open cases taken as claimed, {0}", Clause(claimed.Finding)]);
        }

        return others.Count == 0
            ? null
            : Say[
                "This counts the open cases as censored. Another treatment gives another finding: {0}.",
                Phrases.Clauses(others)
            ];
    }

    private string? OnAgeErrors()
    {
        if (Laws.Finding != Finding.Slowing || AgeErrors is not { Skipped: null } errors)
        {
            return null;
        }

        if (errors.AtRate is null)
        {
            return Say["Age errors are not ruled out, since no error rate could be measured."];
        }

        return Say.Message(AgeErrorConclusion.Answer(errors));
    }
}
