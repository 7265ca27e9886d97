namespace Mortality.Linkage.Model;

/// <summary>
/// The true ages of the dead who are given one stated age, by Bayes' rule from <see cref="AgeErrors"/>.
/// </summary>
internal sealed class TrueAges
{
    private const int QuantileCount = 7;

    // The ages from which the density is counted include the false ones, and a file may hold only the old. So the
    // density may favour or disfavour a younger age only this much.
    private const double MostFavour = 8;
    private const double LeastFavour = 0.25;

    private readonly double[] _probabilities = new double[AgeErrors.OldestAge + 1];

    public TrueAges(int stated, ErrorRates rates, Rarity rarity)
    {
        Stated = stated;
        for (int age = 0; age < _probabilities.Length; age++)
        {
            double favour = rarity.OfDyingAt(age) / rarity.OfDyingAt(stated);
            if (age < stated)
            {
                bool isChildForAdult = age < AgeErrors.AdultAge && stated >= AgeErrors.AdultAge;
                favour = Math.Clamp(favour, LeastFavour, isChildForAdult ? 1 : MostFavour);
            }

            _probabilities[age] = Math.Min(favour, MostFavour) * AgeErrors.Chance(rates, age, stated);
        }

        double total = _probabilities.Sum();
        double below = 0;
        List<int> quantiles = [];
        for (int age = 0; age < _probabilities.Length; age++)
        {
            _probabilities[age] /= total;
            below += _probabilities[age];
            while (quantiles.Count < QuantileCount && below >= (quantiles.Count + 0.5) / QuantileCount)
            {
                quantiles.Add(age);
            }
        }

        Quantiles = [.. quantiles];
    }

    public int Stated { get; }

    /// <summary>A few equally likely ages, over which to average.</summary>
    public int[] Quantiles { get; }

    public double this[int age] => _probabilities[Math.Min(age, AgeErrors.OldestAge)];
}
