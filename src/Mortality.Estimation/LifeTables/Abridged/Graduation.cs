using MathNet.Numerics.Interpolation;

namespace Mortality.Estimation.LifeTables.Abridged;

/// <summary>
/// Single-age rates for an abridged table, by a mean-preserving spline: a cubic spline of the log rate has one knot
/// in each group, and the knots are moved until every group has its own qx or rate again.
/// </summary>
internal sealed class Graduation
{
    private const int MostRounds = 40;
    private const double Tolerance = 1e-6;

    // The log rate is nearly straight in ln(age) in childhood and in age later. The axis passes between them here.
    private const double ChildhoodYears = 10;

    private readonly AbridgedTable _table;
    private readonly OldestRates _oldest;
    private readonly double[] _rates;
    private double[] _cohortSizes;

    public Graduation(AbridgedTable table)
    {
        _table = table;
        _oldest = new OldestRates(table);
        _rates = new double[_oldest.OpenAge + 1];
        _cohortSizes = [.. _rates.Select(_ => 1.0)];
        Fit();
    }

    public Closing Closing => _oldest.Closing;

    /// <summary>The age to which the source follows its people. Null if it ends in an open group.</summary>
    public int? FollowedTo => _table.IsComplete ? null : _table.EndAge;

    /// <summary>One for each age, up to an open group at 110 or over.</summary>
    public IEnumerable<RateCell> Cells()
    {
        foreach (RateCell group in _table.Closed)
        {
            foreach (RateCell cell in group.AgeWidth == 1 ? [group] : SingleAges(group, group.EndAge))
            {
                yield return cell;
            }
        }

        RateCell rest = _table.Open ?? new RateCell(_table.Closed[0].Year, _table.EndAge, null);
        foreach (RateCell cell in SingleAges(rest, _rates.Length))
        {
            yield return cell;
        }
    }

    public IEnumerable<FitWarning> Warnings()
    {
        string inferred = _table.HasInferredWidths
            ? " Each age given was taken as the start of a group that runs to the next"
                + (_table.IsComplete ? $", and {_table.EndAge} as {_table.EndAge}+." : ".")
            : "";
        FitWarning interpolated = new(
            LifeTableWarnings.AgesInterpolated,
            $"The table is abridged, so its single ages are interpolated within each group.{inferred}"
        );
        return [interpolated, .. _oldest.Warnings()];
    }

    private static IEnumerable<int> Ages(RateCell group) => Enumerable.Range(group.Age, group.AgeWidth);

    private static double Position(int age) => age + 0.5 + (ChildhoodYears * Math.Log(age + 0.5));

    private static double Hazard(double? qx) => -double.LogP1(-qx.GetValueOrDefault());

    // Every round leaves each group with its own figure. Further rounds only remove the steps between groups.
    private void Fit()
    {
        RateCell[] groups = [.. _table.Closed.Where(AbridgedTable.HasDeaths)];
        double[] positions = [.. groups.Select(group => Ages(group).Average(Position))];
        double[] logRates = [.. groups.Select(group => Math.Log(group.Rate ?? Hazard(group.Qx) / group.AgeWidth))];
        for (int round = 1; ; round++)
        {
            CubicSpline curve = CubicSpline.InterpolateNaturalSorted(positions, logRates);
            double largestMove = 0;
            for (int i = 0; i < groups.Length; i++)
            {
                double move = Math.Log(Fill(groups[i], curve));
                logRates[i] += move;
                largestMove = Math.Max(largestMove, Math.Abs(move));
            }

            _oldest.Fill(_rates, _cohortSizes);
            if (round == MostRounds || (round > 1 && largestMove < Tolerance))
            {
                return;
            }

            _cohortSizes = CohortSizes.Of(_table, _rates);
        }
    }

    /// <returns>The factor by which the curve had to be raised for the group to have its own figure.</returns>
    private double Fill(RateCell group, CubicSpline curve)
    {
        double[] shape = [.. Ages(group).Select(age => Math.Exp(curve.Interpolate(Position(age))))];
        AgeSpanRates span = new(_rates, _cohortSizes, group.Age, group.EndAge);
        return group is { AgeWidth: > 1, Qx: not null }
            ? span.Scale(shape, () => Hazard(group.Qx) / Hazard(span.Qx()))
            : span.Scale(shape, () => group.Rate.GetValueOrDefault() / span.Rate());
    }

    private IEnumerable<RateCell> SingleAges(RateCell group, int endAge)
    {
        double[] exposures = new AgeSpanRates(_rates, _cohortSizes, group.Age, endAge).Exposures();
        double total = exposures.Sum();
        return exposures.Select(
            (exposure, i) =>
                new RateCell(group.Year, group.Age + i, _rates[group.Age + i])
                {
                    Exposure = group.Exposure * exposure / total,
                    IsOpenAge = group.Age + i == _oldest.OpenAge,
                }.Completed()
        );
    }
}
