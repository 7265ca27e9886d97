namespace Mortality.Estimation.Smoothing;

/// <summary>Cubic B-splines on evenly spaced knots between two exact ages.</summary>
internal sealed class SplineBasis(double fromAge, double toAge)
{
    // More knots than a hazard needs, so that the penalty alone decides how smooth it is.
    private const double YearsPerSegment = 3;
    private const int FewestSegments = 4;

    private readonly int segments = Math.Max(FewestSegments, (int)Math.Ceiling((toAge - fromAge) / YearsPerSegment));

    public int Count => segments + 3;

    /// <summary>Beyond the two ages each spline goes on along its tangent.</summary>
    public SplineRow At(double exactAge)
    {
        double position = (exactAge - fromAge) / (toAge - fromAge) * segments;
        double inside = Math.Clamp(position, 0, segments);
        int segment = Math.Min((int)inside, segments - 1);
        double u = inside - segment;
        double v = 1 - u;
        double[] values =
        [
            v * v * v / 6,
            (2.0 / 3) - (u * u * (1 - (u / 2))),
            (2.0 / 3) - (v * v * (1 - (v / 2))),
            u * u * u / 6,
        ];
        double[] slopes = [-v * v / 2, u * ((1.5 * u) - 2), v * (2 - (1.5 * v)), u * u / 2];
        return new SplineRow(segment, [.. values.Zip(slopes, (value, slope) => value + (slope * (position - inside)))]);
    }
}

/// <summary>The four splines that are not zero at one age.</summary>
/// <param name="First">The number of the first of them.</param>
internal readonly record struct SplineRow(int First, double[] Values)
{
    public double Times(double[] coefficients)
    {
        double sum = 0;
        for (int i = 0; i < Values.Length; i++)
        {
            sum += Values[i] * coefficients[First + i];
        }

        return sum;
    }

    /// <summary>Adds the row to a score, and its outer product to an information matrix.</summary>
    public void AddTo(double[] score, double residual, double[,] information, double weight)
    {
        for (int i = 0; i < Values.Length; i++)
        {
            score[First + i] += residual * Values[i];
            for (int j = 0; j < Values.Length; j++)
            {
                information[First + i, First + j] += weight * Values[i] * Values[j];
            }
        }
    }

    public double Variance(double[,] covariance)
    {
        double sum = 0;
        for (int i = 0; i < Values.Length; i++)
        {
            for (int j = 0; j < Values.Length; j++)
            {
                sum += Values[i] * Values[j] * covariance[First + i, First + j];
            }
        }

        return sum;
    }
}
