using System.Globalization;
using Mortality.Domain.Populations;
using Mortality.Linkage.Inference;

namespace Mortality.Validation.Risk;

/// <summary>The share of the claims at some age that are too high.</summary>
/// <param name="IsDefault">The population's profile gives no rate for that age.</param>
/// <param name="HasOwnChecks">The study's own checks have been added.</param>
internal readonly record struct OverstatementRate(double Rate, bool IsDefault, bool HasOwnChecks);

/// <summary>
/// A rate for each band of claimed ages: the checks that the profile cites, or else a default, pooled with the study's
/// own. That is the mean of a beta posterior.
/// </summary>
internal sealed class OverstatementRates
{
    private const int OldestAge = 150;

    // A default weighs as much as this many checks, so that a study's own soon outweigh it.
    private const double WeightOfDefault = 20;

    // Judgements. At 110 or more, validations have found from 8% wrong (France) to 65% (the US death index), where 98%
    // were wrong by 115.
    private static readonly (int FromAge, double Rate)[] Defaults =
    [
        (0, 0.01),
        (95, 0.01),
        (100, 0.02),
        (105, 0.05),
        (110, 0.4),
        (115, 0.9),
        (120, 0.99),
    ];

    private readonly Band[] _byAge = new Band[OldestAge + 1];
    private AgeCheck _byLinker;
    private int _casesSearched;

    public OverstatementRates(Population population)
    {
        Dictionary<(AgeErrorBand?, int), Band> bands = [];
        for (int age = 0; age <= OldestAge; age++)
        {
            AgeErrorBand? published = population.ErrorRates.FirstOrDefault(band =>
                band.FromAge <= age && age <= band.ToAge
            );
            (int defaultFrom, double defaultRate) = Defaults.Last(band => band.FromAge <= age);
            (AgeErrorBand?, int) key = (published, published is null ? defaultFrom : 0);
            if (!bands.TryGetValue(key, out Band? band))
            {
                band = published is null
                    ? DefaultBand(population, age, defaultRate)
                    : PublishedBand(published, defaultRate);
                bands[key] = band;
            }

            _byAge[age] = band;
        }
    }

    /// <summary>
    /// Adds one of the study's own checks. One that rests on an uncertain link counts for its probability.
    /// </summary>
    public void Add(int claimedAge, double tested, double overstated)
    {
        Band band = BandOf(claimedAge);
        band.OwnChecked += tested;
        band.OwnWrong += overstated;
    }

    /// <summary>Adds what the search of the register found for one case, even if that is nothing.</summary>
    public void Add(int claimedAge, AgeCheck check)
    {
        Add(claimedAge, check.Checked, check.Overstated);
        _casesSearched++;
        _byLinker = new AgeCheck(
            _byLinker.Checked + check.Checked,
            _byLinker.Overstated + check.Overstated,
            _byLinker.ByElder + check.ByElder
        );
    }

    /// <summary>
    /// How often a claim is too high although a birth agrees with it. That birth is then an elder sibling's, and the
    /// person's own is not in the register. For each such claim that was exposed, the register hides as many as it has
    /// births missing for each one found.
    /// </summary>
    public double DespiteBirth(int claimedAge)
    {
        if (_byLinker.ByElder < 0.5)
        {
            return 0;
        }

        Band band = BandOf(claimedAge);
        double exposed = band.PooledRate * _byLinker.ByElder / (_byLinker.Overstated + 1);
        double hidden = exposed * (_casesSearched - _byLinker.Checked) / _byLinker.Checked;

        // In steps that double, since a new figure has every case of the band validated again.
        double steps = Math.Round(Math.Log2(hidden / Overstatement.LeastDoubt));
        return steps >= 0 ? Math.Min(0.5, Overstatement.LeastDoubt * Math.Pow(2, steps)) : 0;
    }

    /// <summary>Before the study's own checks.</summary>
    public OverstatementRate Stated(int claimedAge)
    {
        Band band = BandOf(claimedAge);
        return new OverstatementRate(band.Wrong / band.Checked, band.IsDefault, HasOwnChecks: false);
    }

    public OverstatementRate At(int claimedAge)
    {
        Band band = BandOf(claimedAge);
        if (band.OwnChecked < 0.5)
        {
            return Stated(claimedAge);
        }

        return new OverstatementRate(TwoDigits(band.PooledRate), band.IsDefault, HasOwnChecks: true);
    }

    // One more check at the default rate, so that "none wrong of 135" does not become a certainty.
    private static Band PublishedBand(AgeErrorBand published, double defaultRate) =>
        new(published.Wrong + defaultRate, published.Checked + 1, isDefault: false);

    // Errors pile up at the top, so a rate is no higher than one published for older ages, and no lower than one for
    // younger.
    private static Band DefaultBand(Population population, int age, double defaultRate)
    {
        static double RateOf(AgeErrorBand band) => (band.Wrong + 0.5) / (band.Checked + 1);

        double least = population.ErrorRates.Where(band => band.ToAge < age).Select(RateOf).DefaultIfEmpty(0).Max();
        double most = population.ErrorRates.Where(band => band.FromAge > age).Select(RateOf).DefaultIfEmpty(1).Min();
        double rate = Math.Max(least, Math.Min(defaultRate, most));
        return new Band(rate * WeightOfDefault, WeightOfDefault, isDefault: true);
    }

    // It is known no better, and a finer figure would change every case's probability with each new death.
    private static double TwoDigits(double value) =>
        double.Parse(value.ToString("E1", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private Band BandOf(int claimedAge) => _byAge[Math.Clamp(claimedAge, 0, OldestAge)];

    private sealed class Band(double wrong, double tested, bool isDefault)
    {
        public double Wrong => wrong;

        public double Checked => tested;

        public bool IsDefault => isDefault;

        public double OwnWrong { get; set; }

        public double OwnChecked { get; set; }

        public double PooledRate => (Wrong + OwnWrong) / (Checked + OwnChecked);
    }
}
