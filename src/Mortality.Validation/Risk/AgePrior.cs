using System.Globalization;
using Mortality.Linkage.Model;

namespace Mortality.Validation.Risk;

/// <summary>
/// What an age is worth before any document is read. Deaths thin out so fast that a rare error from ten years below
/// can outnumber the true deaths at an age.
/// </summary>
internal sealed class AgePrior
{
    private const int OldestAge = 150;
    private const int LongestError = 10;

    // Fewer deaths at an age say more about chance, and about the very errors in question, than about mortality.
    private const int LeastDeaths = 10;

    private readonly double[] _deaths = new double[OldestAge + 2];
    private readonly double[] _overstated = new double[OldestAge + 1];

    /// <param name="deaths">By claimed age.</param>
    public AgePrior(IEnumerable<KeyValuePair<int, int>> deaths, ErrorRates rates)
    {
        foreach ((int age, int count) in deaths.Where(age => age.Key <= OldestAge))
        {
            _deaths[age] = count;
        }

        int peak = Array.IndexOf(_deaths, _deaths.Max());
        _deaths[peak] = Math.Max(1, _deaths[peak]);
        for (int age = peak + 1; age < _deaths.Length; age++)
        {
            if (_deaths[age] < LeastDeaths)
            {
                _deaths[age] = _deaths[age - 1] / 2;
            }
        }

        // A file starts at some age, but errors come from below it too: the slope is carried down, flattening as it
        // goes.
        double growth = Math.Clamp(_deaths[peak] / _deaths[peak + 1], 1, 2);
        for (int age = peak - 1; age >= 0; age--, growth = Math.Pow(growth, 0.9))
        {
            _deaths[age] = _deaths[age + 1] * growth;
        }

        for (int age = 0; age <= OldestAge; age++)
        {
            double over = 0;
            double under = 0;
            double right = 1;
            for (int years = 1; years <= LongestError; years++)
            {
                if (age >= years)
                {
                    over += _deaths[age - years] * Chance(rates, years, Level.Older);
                }

                under += DeathsAt(age + years) * Chance(rates, years, Level.Younger);
                right -= Chance(rates, years, Level.Older) + Chance(rates, years, Level.Younger);
            }

            _overstated[age] = TwoDigits(over / (over + under + (right * _deaths[age])));
        }
    }

    public double DeathsAt(int age) => _deaths[Math.Min(age, OldestAge + 1)];

    public double Overstated(int claimedAge) => claimedAge > OldestAge ? 1 : _overstated[claimedAge];

    // It is known no better, and a finer figure would change every case's probability with each new death.
    private static double TwoDigits(double value) =>
        double.Parse(value.ToString("E1", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double Chance(ErrorRates rates, int years, Level direction) =>
        years switch
        {
            1 => rates[Factor.BirthDate, Level.OneYear] * rates[Factor.OneYearError, direction],
            LongestError => rates[Factor.BirthDate, Level.Decade] * rates[Factor.LargerYearError, direction],
            _ => rates[Factor.BirthDate, Level.WholeYears]
                * rates[Factor.LargerYearError, direction]
                * Linkage.Comparison.DateComparer.WholeYears[years],
        };
}
