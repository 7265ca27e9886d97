using Mortality.Domain.Lives;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Observed;

/// <summary>
/// The chance of dying in some slices of age, for someone alive on the birthday before them, under a hazard that is
/// constant within each year of age. Hazards are indexed from a first age.
/// </summary>
internal sealed class YearlyChance
{
    // In years since that birthday.
    private readonly AgeSlice[] _slices;

    public YearlyChance(AgeSlice[] slices, int firstAge)
    {
        RegionTerm term = new(1, slices);
        int birthday = (int)term.Lowest;
        Start = birthday - firstAge;
        Years = Math.Max(1, (int)Math.Ceiling(term.Highest) - birthday);
        _slices = Array.ConvertAll(slices, slice =>
            slice with
            {
                From = slice.From - birthday,
                To = slice.To - birthday,
            }
        );
    }

    /// <summary>The index of the first hazard on which it depends.</summary>
    public int Start { get; }

    public int Years { get; }

    public double Value(double[] hazards)
    {
        double chance = 0;
        foreach (AgeSlice slice in _slices)
        {
            double reaching = Math.Exp(-Cumulative(hazards, 0, slice.From));
            chance += slice.Weight * reaching * Series.Dying(Cumulative(hazards, slice.From, slice.To));
        }

        return chance;
    }

    /// <summary>Of the logarithm of the chance, by the logarithms of its own <see cref="Years"/> hazards.</summary>
    public (double[] Gradient, double[,] Hessian) Differentiate(double[] hazards)
    {
        double[] gradient = new double[Years];
        double[,] hessian = new double[Years, Years];
        double[] met = new double[Years];
        foreach ((double age, double weight) in Survivals(hazards))
        {
            int years = Math.Min(Years, (int)Math.Ceiling(age));
            for (int i = 0; i < years; i++)
            {
                met[i] = hazards[Start + i] * Math.Min(1, age - i);
                gradient[i] -= weight * met[i];
                for (int j = 0; j <= i; j++)
                {
                    hessian[i, j] += weight * met[i] * met[j];
                }
            }
        }

        for (int i = 0; i < Years; i++)
        {
            hessian[i, i] += gradient[i];
            for (int j = 0; j <= i; j++)
            {
                hessian[i, j] -= gradient[i] * gradient[j];
                hessian[j, i] = hessian[i, j];
            }
        }

        return (gradient, hessian);
    }

    /// <summary>Adds the deaths and person-years to be expected of so many lives that ended in the slices.</summary>
    public void AddEnded(double lives, double[] hazards, double[] deaths, double[] exposure)
    {
        double scale = lives / Value(hazards);
        foreach (AgeSlice slice in _slices)
        {
            if (!double.IsFinite(slice.To))
            {
                AddLived(scale * slice.Weight * Math.Exp(-Cumulative(hazards, 0, slice.From)), slice.From, exposure);
                continue;
            }

            for (int year = (int)slice.From; year < slice.To; year++)
            {
                double from = Math.Max(slice.From, year);
                double length = Math.Min(slice.To, year + 1) - from;
                double cumulative = hazards[Start + year] * length;
                double dying =
                    scale * slice.Weight * Math.Exp(-Cumulative(hazards, 0, from)) * Series.Dying(cumulative);
                deaths[Start + year] += dying;
                AddLived(dying, from + (length * Series.MeanFraction(cumulative)), exposure);
            }
        }
    }

    /// <summary>
    /// For so many lives listed because they ended in the slices: takes away the time before they entered, and adds
    /// the time lived by those who outlived the list (Turnbull's ghosts).
    /// </summary>
    public void AddListed(double lives, double[] hazards, double[] exposure)
    {
        foreach ((double age, double weight) in Survivals(hazards))
        {
            AddLived(-lives * weight, age, exposure);
        }
    }

    /// <summary>
    /// The chance is a sum of survivals to some ages. Each comes with its sign, as a share of that sum.
    /// </summary>
    private IEnumerable<(double Age, double Weight)> Survivals(double[] hazards)
    {
        double chance = Value(hazards);
        foreach (AgeSlice slice in _slices)
        {
            yield return (slice.From, slice.Weight * Math.Exp(-Cumulative(hazards, 0, slice.From)) / chance);
            if (double.IsFinite(slice.To))
            {
                yield return (slice.To, -slice.Weight * Math.Exp(-Cumulative(hazards, 0, slice.To)) / chance);
            }
        }
    }

    private void AddLived(double lives, double age, double[] exposure)
    {
        for (int year = 0; year < age; year++)
        {
            exposure[Start + year] += lives * Math.Min(1, age - year);
        }
    }

    private double Cumulative(double[] hazards, double from, double to)
    {
        if (!double.IsFinite(to))
        {
            return double.PositiveInfinity;
        }

        double sum = 0;
        for (int year = (int)from; year < to; year++)
        {
            sum += hazards[Start + year] * (Math.Min(to, year + 1) - Math.Max(from, year));
        }

        return sum;
    }
}
