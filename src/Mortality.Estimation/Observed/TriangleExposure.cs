namespace Mortality.Estimation.Observed;

/// <summary>The time lived past their birthday by those whose deaths are counted by Lexis triangle.</summary>
internal static class TriangleExposure
{
    private const int Iterations = 50;

    /// <summary>
    /// The person-years that the deaths of two triangles add to their age, at the rate that they then give.
    /// </summary>
    /// <param name="otherDeaths">At that age, outside the triangles.</param>
    /// <param name="otherExposure">All else that was lived at that age.</param>
    /// <param name="previousRate">That of the age before.</param>
    public static double Of(double lower, double upper, double otherDeaths, double otherExposure, double previousRate)
    {
        double At(double hazard) => (lower * MeanTimeLived(true, hazard)) + (upper * MeanTimeLived(false, hazard));

        // When the last survivors all die in a lower triangle, the rate that explains them has no bound.
        if (otherExposure + upper <= 0)
        {
            return At(previousRate);
        }

        double exposure = At(0);
        for (int i = 0; i < Iterations; i++)
        {
            double next = At((lower + upper + otherDeaths) / (otherExposure + exposure));
            if (next == exposure)
            {
                break;
            }

            exposure = next;
        }

        return exposure;
    }

    /// <summary>With deaths evenly spread in each triangle: the usual 1/3 and 2/3 of a year.</summary>
    public static double Even(double lower, double upper) => (lower + (2 * upper)) / 3;

    /// <summary>
    /// The mean time lived past the birthday by those who die in a triangle, at a constant hazard: the mean of t on [0,
    /// 1] under the weight (1 - t) exp(-mu t) in the lower triangle, and t exp(-mu t) in the upper. With no hazard, 1/3
    /// and 2/3.
    /// </summary>
    public static double MeanTimeLived(bool isLower, double hazard)
    {
        // Simpson's rule: the closed form cancels badly at low hazards.
        const int Steps = 200;
        double moment = 0;
        double mass = 0;
        for (int i = 0; i <= Steps; i++)
        {
            double t = (double)i / Steps;
            double weight = (i is 0 or Steps ? 1 : 2 + (2 * (i % 2))) * (isLower ? 1 - t : t) * Math.Exp(-hazard * t);
            moment = moment + (t * weight);
            mass = mass + weight;
        }

        return moment / mass;
    }
}
