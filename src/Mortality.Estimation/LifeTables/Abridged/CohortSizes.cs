using MathNet.Numerics.Interpolation;

namespace Mortality.Estimation.LifeTables.Abridged;

/// <summary>
/// The ratio, by age, of a population's exposure to the years lived in its life table. A group's rate weights its ages
/// by exposure, so in a growing population it is lower than the life table's, most of all in a wide open group.
/// </summary>
internal static class CohortSizes
{
    /// <summary>By age from 0, log-linear between the groups. All 1 unless every group has an exposure.</summary>
    public static double[] Of(AbridgedTable table, double[] rates)
    {
        double[] even = [.. rates.Select(_ => 1.0)];
        RateCell[] groups = table.Open is { } open ? [.. table.Closed, open] : [.. table.Closed];
        if (!groups.All(group => group.Exposure > 0))
        {
            return even;
        }

        double[] lived = new AgeSpanRates(rates, even, table.FirstAge, rates.Length).PersonYears();
        List<double> meanAges = [];
        List<double> logRatios = [];
        foreach (RateCell group in groups)
        {
            int endAge = group == table.Open ? rates.Length : group.EndAge;
            double[] within = lived[(group.Age - table.FirstAge)..(endAge - table.FirstAge)];
            meanAges.Add(group.Age + (within.Select((years, i) => years * i).Sum() / within.Sum()));
            logRatios.Add(Math.Log(group.Exposure.GetValueOrDefault() / within.Sum()));
        }

        LinearSpline line = LinearSpline.InterpolateSorted([.. meanAges], [.. logRatios]);
        return [.. rates.Select((_, age) => Math.Exp(line.Interpolate(age)))];
    }
}
