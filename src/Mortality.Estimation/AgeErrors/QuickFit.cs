using System.Runtime.InteropServices;
using Mortality.Domain;
using Mortality.Estimation.Laws;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.AgeErrors;

/// <summary>
/// A law fitted by Fisher scoring from one nearby start, just closely enough to rank it. It costs a small part of a
/// full search.
/// </summary>
internal readonly record struct QuickFit(MortalityLaw Law, double[] Theta, double LogLikelihood)
{
    private const int MostSteps = 40;
    private const double NegligibleGain = 1e-4;
    private const double LongestStep = 2;

    public double Aic => 2 * (Law.K - LogLikelihood);

    public bool Slows => Law.Shape(Theta) == LawShape.Slowing;

    public static QuickFit Of(MortalityLaw law, List<AgeRate> rates, double[] start)
    {
        int k = law.K;
        Span<double> equations = stackalloc double[k * (k + 1)];
        Span<double> step = stackalloc double[k];
        double[] best = [.. start];
        double[] trial = [.. start];
        double[] gradient = new double[k];
        double[,] hessian = new double[k, k];
        double highest = double.NegativeInfinity;
        double length = 1;
        for (int i = 0; i < MostSteps; i++)
        {
            double value = Accumulate(law, rates, trial, gradient, hessian, equations);
            if (value > highest)
            {
                highest = value;
                trial.CopyTo(best, 0);
                double gain = Solve(equations, step);
                if (!(gain > NegligibleGain))
                {
                    return new QuickFit(law, best, gain > 0 ? value + gain : value);
                }

                length = Math.Min(1, LongestStep / NewtonStep.Longest(step));
            }
            else
            {
                length /= 2;
            }

            for (int j = 0; j < k; j++)
            {
                trial[j] = best[j] + (length * step[j]);
            }
        }

        return new QuickFit(law, best, highest);
    }

    /// <summary>
    /// Gives the log-likelihood. Each row of the equations gets the upper triangle of the information, then the score.
    /// </summary>
    private static double Accumulate(
        MortalityLaw law,
        List<AgeRate> rates,
        double[] theta,
        double[] gradient,
        double[,] hessian,
        Span<double> equations
    )
    {
        equations.Clear();
        int k = theta.Length;
        double value = 0;
        foreach (AgeRate rate in CollectionsMarshal.AsSpan(rates))
        {
            double t = law.MidYear(rate.Age);
            double logHazard = law.LogHazard(theta, t);
            double expected = rate.Exposure * Math.Exp(logHazard);
            value += (rate.Deaths * logHazard) - expected;
            law.Differentiate(theta, t, gradient, hessian);
            for (int i = 0; i < k; i++)
            {
                Span<double> row = equations.Slice(i * (k + 1), k + 1);
                row[k] += (rate.Deaths - expected) * gradient[i];
                for (int j = i; j < k; j++)
                {
                    row[j] += expected * gradient[i] * gradient[j];
                }
            }
        }

        return value;
    }

    /// <summary>Gaussian elimination. Gives the gain that the step promises.</summary>
    private static double Solve(Span<double> equations, Span<double> step)
    {
        int k = step.Length;
        double gain = 0;
        for (int i = 0; i < k; i++)
        {
            Span<double> pivot = equations.Slice(i * (k + 1), k + 1);
            gain += pivot[k] * pivot[k] / pivot[i] / 2;
            for (int below = i + 1; below < k; below++)
            {
                for (int j = below; j <= k; j++)
                {
                    equations[(below * (k + 1)) + j] -= pivot[below] / pivot[i] * pivot[j];
                }
            }
        }

        for (int i = k - 1; i >= 0; i--)
        {
            Span<double> row = equations.Slice(i * (k + 1), k + 1);
            for (int j = i + 1; j < k; j++)
            {
                row[k] -= row[j] * step[j];
            }

            step[i] = row[k] / row[i];
        }

        return gain;
    }
}
