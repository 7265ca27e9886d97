using Mortality.Estimation.Hazards;

namespace Mortality.Reports.Charts.Hazards;

internal static class HazardCharts
{
    /// <summary>The cumulative hazard of everyone comes first. What has no data is not drawn.</summary>
    public static IEnumerable<Chart> Of(HazardComparison hazards)
    {
        KaplanMeier[] curves = [.. hazards.Curves.Where(curve => curve.Deaths > 0 && curve.ToAge > curve.FromAge)];
        foreach ((int place, KaplanMeier curve) in curves.Index())
        {
            // A population's name is the user's text, and must not name a file.
            string name = curve.Group.StartsWith(Covariate.Population, StringComparison.Ordinal)
                ? $"group-{place}"
                : curve.Group;
            yield return CumulativeHazardChart.Of(curve, $"cumulative-hazard-{name}");
        }

        if (hazards.Models is [.., { Converged: true, HazardRatios.Count: > 0 } fullest])
        {
            yield return ForestChart.Of(fullest, hazards.ReferencePopulation);
        }
    }
}
