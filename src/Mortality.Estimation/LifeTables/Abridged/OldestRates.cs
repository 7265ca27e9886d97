using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.LifeTables.Abridged;

/// <summary>
/// The rates after an abridged table's closed groups: a Kannisto curve that goes on from the last closed age, with
/// the slope that gives the open group its own rate. Without such a rate it keeps the slope of the last closed ages.
/// </summary>
internal sealed class OldestRates(AbridgedTable table)
{
    private const int UsualOpenAge = 110;
    private const int SlopeAges = 10;

    // Slopes of the logit by year of age. Those of national tables lie well inside.
    private const double LowestUsualSlope = 0.04;
    private const double HighestUsualSlope = 0.2;
    private const double HighestSlope = 0.3;

    // A logistic curve cannot start from 1 or more, so such a rate scales a curve that starts from this one.
    private const double HighestLogisticRate = 0.9;

    // Beyond it, chance alone often makes the open group's rate odd, and too few are left for that to matter.
    private const int SparseAge = 95;

    // A group of five ages that is taken for an open one gives about half the slope of the ages before it.
    private const double DoubtfulShareOfSlope = 0.7;

    private double _slope;
    private double _closedSlope;

    public int OpenAge { get; } = Math.Max(UsualOpenAge, table.EndAge);

    public Closing Closing
    {
        get
        {
            string basis = table.Open is null ? "carried on from the last groups" : $"with the rate of {table.EndAge}+";
            string description =
                $"The groups' own figures. Kannisto, {basis}, gives the rates from {table.EndAge} to {OpenAge}+.";
            return table is { Open: not null, EndAge: >= UsualOpenAge }
                ? new Closing("abridged", OpenAge, null, $"The groups' own figures, with an open group at {OpenAge}+.")
                : new Closing("abridged", table.EndAge, "kannisto", description);
        }
    }

    /// <param name="rates">By age from 0, already filled for the closed groups.</param>
    public void Fill(double[] rates, double[] cohortSizes)
    {
        AgeSpanRates span = new(rates, cohortSizes, table.EndAge, rates.Length);
        int lastAge = Array.FindLastIndex(rates, table.EndAge - 1, rate => rate > 0);
        int earlierAge = Math.Max(table.FirstAge, lastAge - SlopeAges);
        double observed = (Logit(rates[lastAge]) - Logit(rates[earlierAge])) / (lastAge - earlierAge);
        _closedSlope = Math.Clamp(observed, LowestUsualSlope, HighestUsualSlope);
        if (table.Open?.Rate is not { } openRate)
        {
            _slope = _closedSlope;
            span.Set(Curve(lastAge, rates[lastAge], _slope), factor: 1);
            return;
        }

        bool ReachesOpenRate(double slope)
        {
            span.Set(Curve(lastAge, rates[lastAge], slope), factor: 1);
            return span.Rate() >= openRate;
        }

        _slope = Bisection.Lowest(0, HighestSlope, ReachesOpenRate, halvings: 24);
        span.Scale(Curve(lastAge, rates[lastAge], _slope), () => openRate / span.Rate());
    }

    public IEnumerable<FitWarning> Warnings()
    {
        bool mayBeClosed = table.HasInferredWidths && _slope < DoubtfulShareOfSlope * _closedSlope;
        bool isLow = mayBeClosed || _slope < LowestUsualSlope;
        if (table.Open is null && table.EndAge < UsualOpenAge)
        {
            yield return new FitWarning(
                LifeTableWarnings.MissingTopRates,
                $"There is no usable rate from age {table.EndAge}, so the rise of the last groups was carried on."
            );
        }
        else if (table.EndAge < SparseAge && (isLow || _slope > HighestUsualSlope))
        {
            string side = isLow ? "low" : "high";
            yield return new FitWarning(
                LifeTableWarnings.OpenGroupRate,
                $"The rate of {table.EndAge}+ was kept, but is {side} beside those of the groups before it. "
                    + "Check that the group holds every older age, and that its ages are not misstated."
            );
        }
    }

    private static double Logit(double rate)
    {
        double bounded = Math.Min(rate, HighestLogisticRate);
        return Math.Log(bounded / (1 - bounded));
    }

    private double[] Curve(int lastAge, double lastRate, double slope)
    {
        double start = Logit(lastRate);
        double height = Math.Max(1, lastRate / HighestLogisticRate);
        return
        [
            .. Enumerable
                .Range(table.EndAge, OpenAge - table.EndAge + 1)
                .Select(age => height / (1 + Math.Exp(-start - (slope * (age - lastAge))))),
        ];
    }
}
