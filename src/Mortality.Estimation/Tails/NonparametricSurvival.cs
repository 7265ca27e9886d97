namespace Mortality.Estimation.Tails;

/// <summary>
/// Survival past the threshold under no law: the maximum-likelihood estimate for doubly truncated data, of Turnbull and
/// of Efron and Petrosian.
/// </summary>
public sealed class NonparametricSurvival
{
    private readonly double[] _ages;
    private readonly double[] _survival;

    internal NonparametricSurvival(TailSample sample)
    {
        TurnbullData data = new(sample);
        WindowCover cover = new(data, data.Windows);
        IsUnique = cover.LinksAllAges();
        (double[] masses, Converged) = new SelfConsistency(data, cover).Solve();
        _ages = Array.ConvertAll(data.Ages, lived => lived + sample.Threshold);
        _survival = WindowCover.SumsFrom(masses);
    }

    /// <summary>
    /// The distinct exact ages at death, rising, with one inside each range of ages that holds none. The curve steps
    /// down at each.
    /// </summary>
    public IReadOnlyList<double> Ages => _ages;

    public bool Converged { get; }

    /// <summary>
    /// False if the windows do not link all ages at death. The likelihood then has many maxima or none, and the curve
    /// means little.
    /// </summary>
    public bool IsUnique { get; }

    /// <summary>The chance of reaching an exact age, for someone who reached the threshold.</summary>
    public double Survival(double age)
    {
        int found = Array.BinarySearch(_ages, age);
        return _survival[found < 0 ? ~found : found] / _survival[0];
    }
}
