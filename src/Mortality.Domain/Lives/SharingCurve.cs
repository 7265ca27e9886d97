namespace Mortality.Domain.Lives;

/// <summary>
/// The hazard by which age groups are shared: the typical one, times the exponential of a quadratic in age. That is
/// free enough to follow Gompertz or Kannisto, so the shares lean towards neither.
/// </summary>
/// <param name="CentreAge">Near where the groups start.</param>
internal readonly record struct SharingCurve(int CentreAge, double Level = 0, double Tilt = 0, double Bend = 0)
{
    // The quadratic is in decades of age, and is held level beyond this many of them.
    private const double Reach = 1.5;

    /// <summary>Keeps the curve typical where few deaths say otherwise. The divisors are standard deviations.</summary>
    private double LogPrior => -(Math.Pow(Level / 0.5, 2) + Math.Pow(Tilt / 0.3, 2) + Math.Pow(Bend / 0.2, 2)) / 2;

    /// <summary>Of dying in each Lexis triangle of a cohort, for someone alive at the first.</summary>
    public double[] Chances(int firstStep)
    {
        double[] chances = new double[LexisGrid.Steps];
        double alive = 1;
        for (int step = firstStep; step < chances.Length; step += 2)
        {
            double age = (step + 1) / 2.0;
            double decades = Math.Clamp((age - CentreAge) / 10, -Reach, Reach);
            double hazard =
                TypicalMortality.Hazard(age) * Math.Exp(Level + (Tilt * decades) + (Bend * decades * decades));
            double atNewYear = alive * (1 - Math.Exp(-hazard)) / hazard;
            double atNextBirthday = alive * Math.Exp(-hazard);
            chances[step] = alive - atNewYear;
            chances[step + 1] = atNewYear - atNextBirthday;
            alive = atNextBirthday;
        }

        return chances;
    }

    /// <summary>A likelier curve nearby, by a compass search.</summary>
    public SharingCurve Improved(Func<SharingCurve, double> logLikelihood)
    {
        const int MostMoves = 40;
        SharingCurve best = this;
        double highest = logLikelihood(best) + best.LogPrior;
        double stride = 0.1;
        for (int move = 0; move < MostMoves && stride > 0.001; move++)
        {
            double before = highest;
            foreach (SharingCurve curve in best.Neighbours(stride))
            {
                double value = logLikelihood(curve) + curve.LogPrior;
                if (value > highest)
                {
                    best = curve;
                    highest = value;
                }
            }

            stride /= highest > before ? 1 : 2;
        }

        return best;
    }

    private SharingCurve[] Neighbours(double stride) =>
        [
            this with
            {
                Level = Level + stride,
            },
            this with
            {
                Level = Level - stride,
            },
            this with
            {
                Tilt = Tilt + stride,
            },
            this with
            {
                Tilt = Tilt - stride,
            },
            this with
            {
                Bend = Bend + stride,
            },
            this with
            {
                Bend = Bend - stride,
            },
        ];
}
