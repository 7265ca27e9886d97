using MathNet.Numerics.Distributions;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.AgeErrors;

/// <summary>
/// From the errors found among the claims of each age to the chance of an error for each true death. A claim of age x
/// is wrong by k years with odds of rate w(k) d(x - k) to (1 - rate) d(x), where d is the true deaths: overstatements
/// crowd the high ages, since they come from larger numbers.
/// </summary>
internal sealed class ErrorMeasurement
{
    private const int MostRounds = 25;
    private const double Tolerance = 1e-4;

    private readonly KeyValuePair<int, int>[] claims;

    public ErrorMeasurement(IEnumerable<AgeCheck> checks, int firstAge)
    {
        AgeCheck[] measuring = [.. checks.Where(check => !check.AtSource && check.ClaimedAge >= firstAge)];
        claims = [.. measuring.CountBy(check => check.ClaimedAge).OrderBy(age => age.Key)];
        Checked = measuring.Length;
        Wrong = measuring.Count(check => check.TrueAge != check.ClaimedAge);
        SizesFound =
        [
            .. measuring
                .CountBy(check => check.ClaimedAge - (check.TrueAge ?? check.ClaimedAge))
                .Select(size => new ErrorSize(size.Key, size.Value))
                .Where(size => size.IsValid)
                .OrderBy(size => size.Years),
        ];
    }

    public int Checked { get; }

    public int Wrong { get; }

    /// <summary>Each weight is the number of errors found. Those of unknown or huge size are left out.</summary>
    public ErrorSize[] SizesFound { get; }

    /// <summary>
    /// The rate, and the sizes unless they are given, at which the errors expected equal those found.
    /// </summary>
    public ErrorFit Estimate(ErrorModel model, ErrorSize[]? sizes) => Match(model, Wrong, sizes);

    /// <summary>The same for the upper end of Clopper and Pearson's 95% interval of the share that is wrong.</summary>
    public ErrorFit UpperLimit(ErrorModel model, ErrorSize[] sizes) =>
        Match(model, Wrong == Checked ? Checked : Checked * Beta.InvCDF(Wrong + 1, Checked - Wrong, 0.975), sizes);

    public double ExpectedWrong(TrueDeaths truth, double rate, ErrorSize[] sizes) =>
        claims.Sum(age => age.Value * (1 - ((1 - rate) * truth.At(age.Key) / Claiming(age.Key, truth, rate, sizes))));

    private static double Claiming(int age, TrueDeaths truth, double rate, ErrorSize[] sizes)
    {
        double sum = (1 - rate) * truth.At(age);
        foreach (ErrorSize size in sizes)
        {
            sum += rate * size.Weight * truth.At(age - size.Years);
        }

        return sum;
    }

    // The rate depends on the true deaths, and the law that gives them on the rate, so the two are found in turn.
    private ErrorFit Match(ErrorModel model, double wrong, ErrorSize[]? given)
    {
        ErrorFit fit = model.Fit(0, given ?? ErrorSize.Normalised(SizesFound));
        for (int round = 0; round < MostRounds && wrong > 0; round++)
        {
            ErrorSize[] sizes = given ?? Reweighted(fit);
            TrueDeaths truth = fit.Truth;
            double rate = Bisection.Lowest(
                0,
                AgeErrorEvidence.HighestRate,
                rate => ExpectedWrong(truth, rate, sizes) >= wrong,
                halvings: 45
            );
            bool hasConverged = Math.Abs(rate - fit.Rate) < Tolerance * rate;
            fit = model.Fit(rate, sizes);
            if (hasConverged)
            {
                return fit;
            }
        }

        return wrong > 0 ? fit with { Converged = false } : fit;
    }

    // Each size found is divided by the chance that the checks had of meeting it.
    private ErrorSize[] Reweighted(ErrorFit fit) =>
        ErrorSize.Normalised([
            .. SizesFound.Select(size =>
                size with
                {
                    Weight =
                        size.Weight
                        / claims.Sum(age =>
                            age.Value
                            * fit.Truth.At(age.Key - size.Years)
                            / Claiming(age.Key, fit.Truth, fit.Rate, fit.Sizes)
                        ),
                }
            ),
        ]);
}
