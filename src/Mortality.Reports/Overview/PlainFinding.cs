using Mortality.Estimation;
using Mortality.Estimation.Laws;
using Mortality.Reports.Language;
using Mortality.Reports.Page;
using Mortality.Reports.Quality;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Overview;

/// <summary>The finding for one sex without its statistics. It never says more than the full conclusion does.</summary>
internal sealed class PlainFinding(SexFits fits, ClaimedFit claimed)
{
    public bool SlowsOnlyAsClaimed =>
        claimed.Finding == Finding.Slowing && Laws.Finding != Finding.Slowing && Laws.Best is not null;

    public string Answer =>
        Laws.Finding switch
        {
            Finding.Slowing when IsStrong => Say["The data support a slowing of the rise in mortality with age."],
            Finding.Slowing => Say["The data lean towards a slowing of the rise in mortality with age."],
            Finding.Steeper when IsStrong => Say["The data support a rise that quickens with age, not a slowing."],
            Finding.Steeper => Say["The data lean towards a rise that quickens with age, not a slowing."],
            Finding.Gompertz => Say[
                "The data support a steady exponential rise (Gompertz), though a slight slowing is not ruled out."
            ],
            _ when Laws.Best is null || FitWarning.FirstReasonForNoFinding(Laws.Warnings) is not null => Say.Message(
                Laws.Conclusion
            ),
            _ => Say["The data cannot tell whether the rise in mortality slows with age."],
        };

    /// <summary>Null unless the claimed ages show a slowing, and the validated ones do not.</summary>
    public string? OnValidation
    {
        get
        {
            if (!SlowsOnlyAsClaimed)
            {
                return null;
            }

            // An unproved age has not been shown false.
            if (fits.WithOpenCases?.Finding == Finding.Slowing)
            {
                return Say["The ages as claimed show a slowing, but it depends on ages that are not yet proved."];
            }

            return Laws.Finding == Finding.Undecided
                ? Say["The ages as claimed showed a slowing, which is no longer clear once they are validated."]
                : Say["Validation removed a slowing that the ages as claimed showed."];
        }
    }

    /// <summary>Null where nothing hangs over the finding.</summary>
    public string? Caution =>
        Doubts().ToArray() is { Length: > 0 } doubts ? Say["Caution: {0}.", Phrases.Clauses(doubts)] : null;

    private LawComparison Laws => fits.Laws;

    private bool IsStrong =>
        Laws.GompertzFit is { } gompertz && Laws.AicGap(gompertz) / Laws.Dispersion > AicGaps.NoSupport;

    private IEnumerable<string> Doubts() =>
        Laws.Best is not null && Laws.Deaths < FitWarning.EnoughDeaths
            ? fits.Doubts().Prepend(Say["the deaths are few"])
            : fits.Doubts();
}
