using Mortality.Domain;
using Mortality.Estimation.Laws;

namespace Mortality.Estimation.AgeErrors;

/// <summary>
/// The most that errors could do if the claims without a document are the wrong ones. A false birth date is just what
/// keeps a birth from being found, so the claims that were checked say nothing of these, nor of the size of their
/// errors.
/// </summary>
internal static class UndocumentedBound
{
    private static readonly ErrorSize[][] Overstatements =
    [
        [new(10)],
        [new(5)],
        [new(20)],
    ];

    /// <summary>
    /// Among the rates up to the one that counts them all as wrong, and among several sizes, the fit that slows most.
    /// </summary>
    public static (ErrorFit Fit, ErrorExperiment Experiment) Worst(
        LawComparison laws,
        AgeErrorEvidence evidence,
        double[] gompertz,
        ErrorSize[] sizes,
        Func<ErrorModel, ErrorMeasurement, ErrorExperiment> experimentOn
    )
    {
        int firstAge = laws.Rates[0].Age;
        ErrorMeasurement found = new(evidence.Checks, firstAge);
        ErrorMeasurement bound = new(
            evidence.Checks.Concat(evidence.Undocumented.Select(claim => new AgeCheck(claim.ClaimedAge, null))),
            firstAge
        );

        // Of the wrong claims, only those that found a document were corrected.
        ErrorModel model = new(
            laws.Rates,
            evidence.Checks,
            gompertz,
            leastUncorrected: 1 - ((double)found.Wrong / bound.Wrong)
        );
        ErrorExperiment experiment = experimentOn(model, bound);
        IEnumerable<ErrorFit> UpToBound(ErrorSize[] some)
        {
            ErrorFit highest = bound.UpperLimit(model, some);
            return AgeErrorAssessment
                .CurveRates.Where(rate => rate < highest.Rate && rate > highest.Rate / 1000)
                .Select(rate => model.Fit(rate, some))
                .Append(highest);
        }

        ErrorSize[][] tried = evidence.Sizes.Count > 0 ? [sizes] : [sizes, .. Overstatements];
        return (tried.SelectMany(UpToBound).MaxBy(experiment.ExpectedStrength)!, experiment);
    }

    /// <summary>
    /// The least strength of slowing that the data keep when the claims without a document are taken out of them, from
    /// any one age up. This holds too where errors are not as likely at every true age.
    /// </summary>
    public static double StrengthWithout(IReadOnlyList<AgeRate> rates, IEnumerable<UndocumentedClaim> claims)
    {
        List<AgeRate> left = [.. rates];
        double least = new SlowingTest(left).Strength;
        var byAge = claims
            .Where(claim => !claim.OutsideData && claim.ClaimedAge >= rates[0].Age)
            .GroupBy(claim => claim.ClaimedAge);
        foreach (IGrouping<int, UndocumentedClaim> age in byAge.OrderByDescending(age => age.Key))
        {
            foreach ((UndocumentedClaim claim, int count) in age.CountBy(claim => claim))
            {
                double exit = claim.CensoredAt ?? claim.ClaimedAge + 0.5;
                left = left.ConvertAll(rate => new AgeRate(
                    rate.Age,
                    Math.Max(0, rate.Deaths - (claim.CensoredAt is null && rate.Age == claim.ClaimedAge ? count : 0)),
                    Math.Max(0, rate.Exposure - (count * Math.Clamp(exit - rate.Age, 0, 1)))
                ));
            }

            List<AgeRate> exposed = left.FindAll(rate => rate.Exposure > 0);
            least = Math.Min(
                least,
                exposed.Count(rate => rate.Deaths > 0) >= 3 ? new SlowingTest(exposed).Strength : 0
            );
        }

        return least;
    }
}
