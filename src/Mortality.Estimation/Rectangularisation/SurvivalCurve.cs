using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Rectangularisation;

/// <summary>
/// A table's survival S, from 1 at its first age down to 0, linear between birthdays.
/// In the open age group it follows the constant hazard that gives the table's life expectancy there,
/// unless all die within the year: it is then linear there too.
/// </summary>
internal sealed class SurvivalCurve
{
    // Chords a tenth of the mean lifetime long overstate the area under an exponential by less than a thousandth.
    private const int ChordsPerLifetime = 10;
    private const double Extinct = 1e-10;

    public SurvivalCurve(LifeTable table)
    {
        List<double> ages = [];
        List<double> survival = [];
        double radix = table.Rows[0].Lx;
        double remaining = 0;
        foreach (LifeTableRow row in table.Rows)
        {
            ages.Add(row.Age);
            survival.Add(Math.Max(0, row.Lx / radix));
            remaining = row.Ex;
            if (row.Lx <= 0)
            {
                break;
            }
        }

        OpenAge = ages[^1];
        OpenShare = survival[^1];
        EndsWithinYear = table.Rows[^1].Mx == Decrement.FatalRate;
        if (EndsWithinYear)
        {
            ages.Add(OpenAge + 1);
            survival.Add(0);
        }

        double chord = double.IsFinite(remaining) ? remaining / ChordsPerLifetime : 0;
        double ratio = Math.Exp(-1.0 / ChordsPerLifetime);
        for (double age = OpenAge, alive = survival[^1]; alive > 0; )
        {
            age += chord;
            alive = alive > Extinct ? alive * ratio : 0;
            ages.Add(age);
            survival.Add(alive);
        }

        Ages = [.. ages];
        Survival = [.. survival];
    }

    /// <summary>The corners of the curve.</summary>
    public double[] Ages { get; }

    public double[] Survival { get; }

    public double FirstAge => Ages[0];

    /// <summary>Where the single years end: at the open age group, or where nobody is left.</summary>
    public double OpenAge { get; }

    public double OpenShare { get; }

    /// <summary>All who reach the last age die at it.</summary>
    public bool EndsWithinYear { get; }

    public double At(double age)
    {
        int found = Array.BinarySearch(Ages, age);
        int next = found >= 0 ? found : ~found;
        if (next == 0 || next == Ages.Length)
        {
            return next == 0 ? 1 : 0;
        }

        return Survival[next]
            + ((Survival[next - 1] - Survival[next]) * (Ages[next] - age) / (Ages[next] - Ages[next - 1]));
    }

    /// <summary>The first age at which S has fallen to a level, which is at least 0 and under 1.</summary>
    public double AgeAt(double level)
    {
        int next = 1;
        while (Survival[next] > level)
        {
            next++;
        }

        return AgeAt(level, next);
    }

    /// <summary>The age at which the chord that ends at a corner passes a level.</summary>
    public double AgeAt(double level, int corner) =>
        Ages[corner]
        - ((Ages[corner] - Ages[corner - 1]) * (level - Survival[corner]) / (Survival[corner - 1] - Survival[corner]));

    /// <summary>The area under S from the first age to this one.</summary>
    public double AreaTo(double age)
    {
        double area = 0;
        for (int i = 1; i < Ages.Length && Ages[i - 1] < age; i++)
        {
            double atEnd = Ages[i] <= age ? Survival[i] : At(age);
            area += (Math.Min(Ages[i], age) - Ages[i - 1]) * (Survival[i - 1] + atEnd) / 2;
        }

        return area;
    }
}
