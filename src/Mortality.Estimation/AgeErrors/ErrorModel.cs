using Mortality.Domain;
using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.AgeErrors;

/// <summary>A Gompertz law with errors at one rate, at its best fit to the data.</summary>
internal sealed record ErrorFit(double Rate, ErrorSize[] Sizes, TrueDeaths Truth, double LogLikelihood, bool Converged);

/// <summary>Gompertz mortality seen through age errors and their partial correction.</summary>
internal sealed class ErrorModel
{
    /// <summary>How far the cohort is followed past the oldest age in the data.</summary>
    private const int YearsBeyond = 20;

    private readonly AgeRate[] rates;
    private readonly double[] naive;
    private readonly double[] uncheckedShare;

    /// <param name="gompertz">The ln a and b of the fit that ignores errors, with b above 0.</param>
    /// <param name="leastUncorrected">At every age, at least this share of the errors stays in the data.</param>
    public ErrorModel(
        IReadOnlyList<AgeRate> rates,
        IReadOnlyList<AgeCheck> checks,
        double[] gompertz,
        double leastUncorrected = 0
    )
    {
        this.rates = [.. rates];
        naive = [gompertz[0], Math.Log(gompertz[1])];
        uncheckedShare = UncheckedShares(
            rates,
            [.. checks.Where(check => !check.OutsideData && check.TrueAge is not null)]
        );
        uncheckedShare = Array.ConvertAll(uncheckedShare, share => Math.Max(share, leastUncorrected));
    }

    public int FirstAge => rates[0].Age;

    public bool AnyChecked => uncheckedShare.Any(share => share < 1);

    public bool AllChecked => uncheckedShare.All(share => share == 0);

    // Errors flatten the curve, so the truth may be much steeper than the naive fit, on a peak of its own.
    public ErrorFit Fit(double rate, ErrorSize[] sizes)
    {
        var likelihood = new Likelihood(this, rate, sizes);
        Optimum near = Newton.Maximise(likelihood, naive);
        Optimum steep = Newton.Maximise(likelihood, [naive[0], naive[1] + 0.7]);
        Optimum best = steep.Value > near.Value + 1e-6 ? steep : near;
        double saturated = rates.Sum(cell => cell.Rate > 0 ? cell.Deaths * (Math.Log(cell.Rate.Value) - 1) : 0);
        return new ErrorFit(rate, sizes, Truth(best.Theta, sizes), saturated + best.Value, best.Converged);
    }

    public ReportedCohort Cohort(ErrorFit fit, bool validated) => Cohort(fit.Truth, fit.Rate, fit.Sizes, validated);

    // An age at which nobody died is treated like the one before it.
    private static double[] UncheckedShares(IReadOnlyList<AgeRate> rates, AgeCheck[] checks)
    {
        Dictionary<int, int> claimed = checks.CountBy(check => check.ClaimedAge).ToDictionary();
        Dictionary<int, int> standing = checks.CountBy(check => check.TrueAge.GetValueOrDefault()).ToDictionary();
        double[] shares = new double[rates.Count];
        double share = 1;
        foreach ((int i, AgeRate rate) in rates.Index())
        {
            double notChecked = Math.Max(0, rate.Deaths - standing.GetValueOrDefault(rate.Age));
            double claims = notChecked + claimed.GetValueOrDefault(rate.Age);
            share = claims > 0 ? notChecked / claims : share;
            shares[i] = share;
        }

        return shares;
    }

    private TrueDeaths Truth(double[] theta, ErrorSize[] sizes)
    {
        int youngest = Math.Max(0, FirstAge - Math.Max(0, sizes[^1].Years));
        return new TrueDeaths(Math.Exp(theta[0]), Math.Exp(theta[1]), FirstAge, youngest, rates[^1].Age + YearsBeyond);
    }

    private ReportedCohort Cohort(TrueDeaths truth, double rate, ErrorSize[] sizes, bool validated)
    {
        double[] shares = new double[rates.Length + YearsBeyond + Math.Max(0, sizes[^1].Years)];
        Array.Fill(shares, validated ? uncheckedShare[^1] : 1);
        if (validated)
        {
            uncheckedShare.CopyTo(shares, 0);
        }

        return new ReportedCohort(truth, rate, sizes, FirstAge, shares);
    }

    /// <summary>
    /// The Poisson likelihood of the laws, measured from the saturated model, with theta = (ln a, ln b).
    /// </summary>
    private sealed class Likelihood(ErrorModel model, double rate, ErrorSize[] sizes) : ILogLikelihood
    {
        private const double H = 1e-4;

        public double Value(double[] theta)
        {
            ReportedCohort cohort = model.Cohort(model.Truth(theta, sizes), rate, sizes, validated: true);
            double sum = 0;
            foreach (AgeRate cell in model.rates)
            {
                double hazard = cohort.Rate(cell.Age);
                sum += cell.Rate is > 0 and double observed
                    ? cell.Deaths * (Math.Log(hazard / observed) - ((hazard / observed) - 1))
                    : (cell.Deaths * Math.Log(hazard)) - (hazard * cell.Exposure);
            }

            return sum;
        }

        // By central differences: every rate depends on the deaths at all higher ages.
        public (double[] Score, double[,] Information) Derivatives(double[] theta)
        {
            double centre = Value(theta);
            (double Slope, double Bend) Along(double level, double slope)
            {
                double ahead = Value([theta[0] + level, theta[1] + slope]);
                double behind = Value([theta[0] - level, theta[1] - slope]);
                return ((ahead - behind) / (2 * H), ((2 * centre) - ahead - behind) / (H * H));
            }

            (double Slope, double Bend) first = Along(H, 0);
            (double Slope, double Bend) second = Along(0, H);
            double cross = (Along(H, H).Bend - first.Bend - second.Bend) / 2;
            return (
                [first.Slope, second.Slope],
                new[,]
                {
                    { first.Bend, cross },
                    { cross, second.Bend },
                }
            );
        }
    }
}
