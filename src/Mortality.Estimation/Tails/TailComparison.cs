using Mortality.Domain.Lives;
using Mortality.Estimation.Observed;

namespace Mortality.Estimation.Tails;

/// <summary>
/// A likelihood-ratio test of the exponential against a model that contains it, on one degree of freedom.
/// </summary>
public sealed record TailTest(string Model, double Statistic, double PValue);

/// <summary>
/// Three laws for the time lived past a high age, from a list of the deaths between two days. The cohorts need not be
/// extinct.
/// </summary>
public sealed class TailComparison
{
    private TailComparison(TailSample sample)
    {
        Sample = sample;
        if (!sample.CanBeFitted)
        {
            Warnings =
            [
                new FitWarning(
                    FitWarning.FewDeaths,
                    $"There are too few deaths from age {sample.Threshold} in the window to fit a tail."
                ),
            ];
            return;
        }

        var exponential = TailOptimum.Exponential(sample);
        var models = new TailFit[3];
        Parallel.Invoke(
            () => models[2] = new TailFit(TailOptimum.Pareto(exponential)),
            () => models[1] = new TailFit(TailOptimum.Gompertz(exponential)),
            () => models[0] = new TailFit(exponential)
        );
        Models = models;
        Tests =
        [
            .. models.Skip(1).Where(fit => fit.Converged && exponential.Converged).Select(fit => Test(fit, models[0])),
        ];
        Warnings = [.. TailWarnings.OfModels(models[0], models[1], models[2])];
    }

    public int Threshold => Sample.Threshold;

    /// <summary>Those past the threshold and inside the window.</summary>
    public int Deaths => Sample.AllDeaths;

    /// <summary>The lives past the threshold that are only known to have gone on to some age.</summary>
    public int Censored => (int)Math.Round(Sample.Coarse.Censored);

    /// <summary>Those past the threshold that were left out.</summary>
    public int DeathsOutsideWindow => Sample.Outside;

    /// <summary>The plain mean of the years lived past the threshold. Null without deaths.</summary>
    public double? MeanIgnoringTruncation => Deaths > 0 ? Sample.YearsLived / Deaths : null;

    /// <summary>
    /// Exponential, Gompertz and generalised Pareto, in that order. Empty with under three distinct ages at death.
    /// </summary>
    public IReadOnlyList<TailFit> Models { get; } = [];

    /// <summary>For each larger model that converged.</summary>
    public IReadOnlyList<TailTest> Tests { get; } = [];

    public IReadOnlyList<FitWarning> Warnings { get; }

    internal TailSample Sample { get; }

    /// <summary>
    /// Fits the three models, with their profile intervals. <see cref="TailStudy"/> adds the checks of the fit.
    /// </summary>
    /// <param name="lives">Deaths under the threshold or outside the window are left out.</param>
    /// <param name="threshold">An age from 0 to 150.</param>
    /// <param name="window">Null for a list that misses no death.</param>
    /// <exception cref="ArgumentException">A life or a window ends before it begins.</exception>
    public static TailComparison Fit(
        IEnumerable<(DateOnly Birth, DateOnly Death)> lives,
        int threshold,
        TruncationWindow? window = null
    )
    {
        ArgumentNullException.ThrowIfNull(lives);
        return new TailComparison(TailSample.OfExact(lives.Select(Dated), threshold, Checked(threshold, window)));
    }

    /// <summary>
    /// As <see cref="Fit"/>, on lives that may be coarse or censored. A censored life is one that ended inside the
    /// window.
    /// </summary>
    /// <param name="window">
    /// It applies to lives made from dates. Give the others their own entry and truncation ages.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A life is impossible or has no dates for the window, or a window ends before it begins.
    /// </exception>
    public static TailComparison FitLives(
        IEnumerable<ObservedLife> lives,
        int threshold,
        TruncationWindow? window = null
    )
    {
        ObservedLife[] all = FollowedLife.Checked(lives);
        if (window is not null && window != new TruncationWindow() && all.Any(life => life.Birthday is null))
        {
            throw new ArgumentException("A window of days cannot apply to a life given by ages.", nameof(window));
        }

        return new TailComparison(TailSample.Of(all, threshold, Checked(threshold, window)));
    }

    private static ObservedLife Dated((DateOnly Birth, DateOnly Death) lives, int place)
    {
        if (lives.Death >= lives.Birth)
        {
            return ObservedLife.FromDates(lives.Birth, lives.Death);
        }

        throw new ArgumentException(
            $"Life {place + 1} ends on {lives.Death:O}, before its birth on {lives.Birth:O}.",
            nameof(lives)
        );
    }

    private static TruncationWindow Checked(int threshold, TruncationWindow? window)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(threshold);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(threshold, AgeRates.OldestAge);
        if (window is { IsReversed: true })
        {
            throw new ArgumentException("The window ends before it begins.", nameof(window));
        }

        return window ?? new TruncationWindow();
    }

    private static TailTest Test(TailFit larger, TailFit exponential)
    {
        double statistic = Math.Max(0, 2 * (larger.LogLikelihood - exponential.LogLikelihood));
        return new TailTest(larger.Model, statistic, ChiSquareLaw.UpperTail(statistic, 1));
    }
}
