namespace Mortality.Estimation.Optimisation;

/// <summary>Newton's method with step halving.</summary>
internal static class Newton
{
    private const int MaxIterations = 300;
    private const int MaxHalvings = 40;
    private const int MaxFinishingSteps = 6;
    private const double NegligibleGain = 1e-10;
    private const double RelativeRounding = 1e-14;
    private const double NegligibleStep = 1e-7;

    public static Optimum Maximise(ILogLikelihood likelihood, double[] start)
    {
        double[] theta = start;
        double value = likelihood.Value(theta);
        int finishingSteps = 0;

        // Near a maximum the gain and the step vanish together. On a ridge that rises for ever only the gain does,
        // so a few more steps tell the two apart.
        for (int i = 0; i < MaxIterations && finishingSteps < MaxFinishingSteps; i++)
        {
            if (NewtonStep.From(likelihood, theta) is not { } step)
            {
                break;
            }

            if (NewtonStep.Longest(step.Direction) < NegligibleStep)
            {
                double[] last = Move(theta, step.Direction, 1);
                return new Optimum(last, likelihood.Value(last), step.Covariance());
            }

            double noise = NegligibleGain + (RelativeRounding * Math.Abs(value));
            bool finishing = step.Gain < noise;
            if (finishing)
            {
                finishingSteps++;
            }

            if (Climb(likelihood, theta, step.Direction, finishing ? value - noise : value) is not { } higher)
            {
                break;
            }

            (theta, value) = higher;
        }

        return new Optimum(theta, value, Covariance: null);
    }

    private static (double[] Theta, double Value)? Climb(
        ILogLikelihood likelihood,
        double[] theta,
        double[] direction,
        double floor
    )
    {
        for (int halvings = 0; halvings < MaxHalvings; halvings++)
        {
            double[] trial = Move(theta, direction, Math.ScaleB(1, -halvings));
            double value = likelihood.Value(trial);
            if (value > floor)
            {
                return (trial, value);
            }
        }

        return null;
    }

    private static double[] Move(double[] theta, double[] direction, double length)
    {
        double[] moved = new double[theta.Length];
        for (int i = 0; i < moved.Length; i++)
        {
            moved[i] = theta[i] + (length * direction[i]);
        }

        return moved;
    }
}
