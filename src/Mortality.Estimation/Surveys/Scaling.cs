using MathNet.Numerics.LinearAlgebra;
using Mortality.Estimation.Hazards;

namespace Mortality.Estimation.Surveys;

/// <summary>
/// The factor that lays the expected survival on the observed one at the ends of months 1 to 4 (Brouard, Lièvre and
/// Heathcote 2005), by least squares. If those missed would all have died in the first month, it is the number who
/// should have entered over the number who did.
/// </summary>
internal sealed class Scaling
{
    public const int LastMonth = 4;

    private readonly SurveyMonth[] _months;
    private readonly double _sumOfSquares;
    private readonly double _factor;

    private Scaling(IEnumerable<SurveyMonth> months)
    {
        _months = [.. months.Take(LastMonth)];
        _sumOfSquares = _months.Sum(month => month.ExpectedSurvival * month.ExpectedSurvival);
        _factor = _months.Sum(month => month.Survival * month.ExpectedSurvival) / _sumOfSquares;
    }

    /// <summary>Null unless somebody is followed to the end of month 4.</summary>
    public static Estimate? Factor(
        FollowUp followUp,
        IEnumerable<SurveyMonth> months,
        ExpectedMortality expected,
        double delayMonths
    )
    {
        Scaling scaling = new(months);
        if (!followUp.Reaches(LastMonth) || !double.IsFinite(scaling._factor))
        {
            return null;
        }

        double error = scaling.StandardError(followUp.People, expected, delayMonths);
        return error > 0
            ? new Estimate("factor", scaling._factor, error) { Interval95 = Interval.Around(scaling._factor, error) }
            : new Estimate("factor", scaling._factor, null);
    }

    /// <summary>
    /// To first order the error is an integral over the martingale of the deaths, so its variance is the sum of each
    /// death's squared influence. A death can lower both curves, the observed one and the refitted one, and adding the
    /// two influences first allows for that.
    /// </summary>
    private double StandardError(Lifetime[] people, ExpectedMortality expected, double delayMonths)
    {
        Vector<double> byScore = InfluenceOfScore(people, expected);
        double variance = 0;
        foreach ((int i, Lifetime person) in people.Index().Where(person => person.Item.Died))
        {
            double duration = FollowUp.Months(person);
            double throughObserved =
                -_months.Where(month => duration < month.Month).Sum(month => month.Survival * month.ExpectedSurvival)
                / (_sumOfSquares * (people.Length - i));
            double throughRefit =
                duration >= delayMonths ? byScore[0] + (byScore[1] * (person.ExitAge - expected.FirstAge)) : 0;
            variance += Math.Pow(throughObserved + throughRefit, 2);
        }

        return Math.Sqrt(variance);
    }

    /// <summary>The change in the factor for a unit of the refit's score in ln a and in b.</summary>
    private Vector<double> InfluenceOfScore(Lifetime[] people, ExpectedMortality expected)
    {
        var gradient = Vector<double>.Build.Dense(2);
        if (expected.Refit?.Optimum.Covariance is not { } covariance)
        {
            return gradient;
        }

        foreach (SurveyMonth month in _months)
        {
            double byExpectedSurvival = (month.Survival - (2 * _factor * month.ExpectedSurvival)) / _sumOfSquares;
            gradient +=
                byExpectedSurvival * Vector<double>.Build.Dense(expected.SurvivalGradient(people, month.Month / 12.0));
        }

        return covariance * gradient;
    }
}
