namespace Mortality.Estimation.Tails;

/// <summary>One law for the time lived past the threshold. All ages are exact ages, from the threshold on.</summary>
public sealed class TailFit
{
    internal TailFit(TailOptimum optimum)
    {
        Optimum = optimum;
        Estimate[] estimates = [.. Law.Parameters(optimum.Peak.Theta).Select(optimum.Peak.Estimate)];
        if (!optimum.Converged)
        {
            Estimates = estimates;
            return;
        }

        Interval level = new Profile(optimum, ProfilePath.OfLevel(optimum)).Interval95();
        Interval[] intervals =
            Law == TailModel.Exponential ? [ScaleOf(level)]
            : Law == TailModel.Gompertz
                ?
                [
                    new(Math.Exp(level.Low), Math.Exp(level.High)),
                    new Profile(optimum, ProfilePath.OfGompertzSlope(optimum)).Interval95(),
                ]
            : [ScaleOf(level), new Profile(optimum, ProfilePath.OfParetoShape(optimum)).Interval95()];
        Estimates = [.. estimates.Select((estimate, i) => estimate with { Interval95 = intervals[i] })];
        if (
            Law == TailModel.Pareto
            && new Profile(optimum, ProfilePath.OfParetoBend(optimum)).Interval95() is { Low: < 0 } bend
        )
        {
            Limit95 = new Interval(LimitAt(bend.Low), LimitAt(bend.High));
        }
    }

    /// <summary><c>exponential</c>, <c>gompertz</c> or <c>pareto</c>.</summary>
    public string Model => Law.Name;

    public double LogLikelihood => Optimum.Peak.Value;

    public double Aic => (-2 * LogLikelihood) + (2 * Law.K);

    /// <summary>
    /// <c>scale</c>; <c>a</c> and <c>b</c>; or <c>scale</c> and <c>shape</c>. Their intervals are from the profile
    /// likelihood.
    /// </summary>
    public IReadOnlyList<Estimate> Estimates { get; }

    public bool Converged => Optimum.Converged;

    /// <summary>True for a Pareto law of shape -1 whose limit is the oldest death.</summary>
    public bool OnBoundary => Optimum.OnBoundary;

    /// <summary>For a Pareto law of negative shape: the age that no one can pass.</summary>
    public double? Limit => Law == TailModel.Pareto && Converged && Optimum.Bend < 0 ? LimitAt(Optimum.Bend) : null;

    /// <summary>
    /// For the Pareto law, whatever the sign of its shape. Null if the data reject every finite limit.
    /// </summary>
    public Interval? Limit95 { get; }

    internal TailOptimum Optimum { get; }

    internal TailModel Law => Optimum.Likelihood.Model;

    private int Threshold => Optimum.Likelihood.Sample.Threshold;

    /// <summary>The chance that someone who reached the threshold passes this age.</summary>
    public double Survival(double age) => Math.Exp(-Cumulative(Past(age)));

    /// <summary>Deaths per person-year. Infinite from the limit of life on.</summary>
    public double Hazard(double age) =>
        double.IsFinite(Cumulative(Past(age)))
            ? Math.Exp(Optimum.Level + Law.LogShape(Optimum.Bend, Past(age)).Value)
            : double.PositiveInfinity;

    /// <summary>The chance that someone of this age lives one more year.</summary>
    public double OneMoreYear(double age)
    {
        double next = Cumulative(Past(age) + 1);
        return double.IsFinite(next) ? Math.Exp(Cumulative(Past(age)) - next) : 0;
    }

    internal static Interval ScaleOf(Interval level) => new(Math.Exp(-level.High), Math.Exp(-level.Low));

    /// <param name="x">Years past the threshold.</param>
    internal double Cumulative(double x) => Math.Exp(Optimum.Level) * Law.Integral(Optimum.Bend, x).Value;

    private double LimitAt(double bend) => bend < 0 ? Threshold - (1 / bend) : double.PositiveInfinity;

    private double Past(double age)
    {
        if (age >= Threshold)
        {
            return age - Threshold;
        }

        throw new ArgumentOutOfRangeException(nameof(age), age, $"The fit says nothing of ages under {Threshold}.");
    }
}
