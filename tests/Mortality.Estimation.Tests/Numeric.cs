using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tests;

internal static class Numeric
{
    public static double Exponential(Random random) => -Math.Log(1 - random.NextDouble());

    public static void AssertDerivatives(ILogLikelihood likelihood, double[] theta)
    {
        const double Step = 1e-6;
        var (score, information) = likelihood.Derivatives(theta);
        for (int i = 0; i < theta.Length; i++)
        {
            double[] up = [.. theta],
                down = [.. theta];
            (up[i], down[i]) = (theta[i] + Step, theta[i] - Step);
            Assert.Equal((likelihood.Value(up) - likelihood.Value(down)) / (2 * Step), score[i], 1e-6);
            for (int j = 0; j < theta.Length; j++)
            {
                Assert.Equal(
                    (likelihood.Derivatives(down).Score[j] - likelihood.Derivatives(up).Score[j]) / (2 * Step),
                    information[i, j],
                    Math.Max(1e-5, 1e-6 * Math.Abs(information[i, j]))
                );
            }
        }
    }
}
