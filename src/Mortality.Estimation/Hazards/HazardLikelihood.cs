using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Hazards;

/// <summary>People with the same covariates and the same times, which count from the first age.</summary>
internal readonly record struct Spell(double Entry, double Exit, bool Died, double[] Covariates, int People);

/// <summary>
/// For h(t) = exp(ln a + b t + beta z), the sum of ln h at each death less the integral of h over each spell. It is concave.
/// Theta is ln a, then b if the baseline is Gompertz, then a beta for each covariate.
/// </summary>
internal sealed class HazardLikelihood(IReadOnlyList<Spell> spells, bool gompertz, int[] covariates) : ILogLikelihood
{
    public int K => 1 + (gompertz ? 1 : 0) + covariates.Length;

    public double Value(double[] theta) => Evaluate(theta, null, null);

    public (double[] Score, double[,] Information) Derivatives(double[] theta)
    {
        (double[] score, double[,] information) = (new double[K], new double[K, K]);
        Evaluate(theta, score, information);
        return (score, information);
    }

    // The integrals of 1, s and s^2 times exp(b s), from 0 to t.
    private static (double, double, double) Moments(double b, double t) =>
        t > 0 && Series.ExpQuotient(b * t) is var q ? (t * q.Value, t * t * q.First, t * t * t * q.Second) : default;

    private double Evaluate(double[] theta, double[]? score, double[,]? information)
    {
        (int first, double b, double sum) = (K - covariates.Length, gompertz ? theta[1] : 0, 0);
        double[] z = new double[K];
        Array.Fill(z, 1);
        foreach (Spell spell in spells)
        {
            double level = theta[0];
            for (int i = first; i < K; i++)
            {
                z[i] = spell.Covariates[covariates[i - first]];
                level += theta[i] * z[i];
            }

            ((double to0, double to1, double to2), (double from0, double from1, double from2)) = (Moments(b, spell.Exit), Moments(b, spell.Entry));
            double weight = spell.People * Math.Exp(level);
            double deaths = spell.Died ? spell.People : 0;
            sum += (deaths * (level + (b * spell.Exit))) - (weight * (to0 - from0));

            // Each derivative by b raises the moment by one.
            ReadOnlySpan<double> expected = [weight * (to0 - from0), weight * (to1 - from1), weight * (to2 - from2)];
            for (int i = 0; score is not null && information is not null && i < K; i++)
            {
                int power = gompertz && i == 1 ? 1 : 0;
                score[i] += z[i] * ((deaths * (power == 1 ? spell.Exit : 1)) - expected[power]);
                for (int j = 0; j < K; j++)
                {
                    information[i, j] += z[i] * z[j] * expected[power + (gompertz && j == 1 ? 1 : 0)];
                }
            }
        }

        return sum;
    }
}
