namespace Mortality.Validation.Risk;

/// <summary>How many deaths to expect at each age. The fewer there are, the more one case moves the hazard.</summary>
internal sealed class DeathsByAge
{
    private const int OldestAge = 150;

    // Fewer deaths at an age say more about chance, and about wrong ages, than about mortality.
    private const int LeastDeaths = 10;

    private readonly double[] _deaths = new double[OldestAge + 2];

    /// <param name="deaths">By claimed age.</param>
    public DeathsByAge(IEnumerable<KeyValuePair<int, int>> deaths)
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

        // A file starts at some age, and a corrected case may fall below it. The slope is carried down, flattening as
        // it goes.
        double growth = Math.Clamp(_deaths[peak] / _deaths[peak + 1], 1, 2);
        for (int age = peak - 1; age >= 0; age--)
        {
            _deaths[age] = _deaths[age + 1] * growth;
            growth = Math.Pow(growth, 0.9);
        }
    }

    public double At(int age) => _deaths[Math.Min(age, OldestAge + 1)];
}
