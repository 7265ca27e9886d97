using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>The log-likelihood along one quantity, at the best value of the remaining parameter.</summary>
internal sealed class Profile
{
    /// <summary>Half the 95% point of chi-square on one degree of freedom.</summary>
    public const double Drop95 = Interval.Z95 * Interval.Z95 / 2;

    private const int MaxSteps = 60;

    private readonly TailOptimum _optimum;
    private readonly ProfilePath _path;
    private readonly double _error;
    private readonly double _drift;

    public Profile(TailOptimum optimum, ProfilePath path)
    {
        _optimum = optimum;
        _path = path;

        // The quadratic at the peak says how far to look, and how the other parameter follows.
        Jet peak = Evaluate(path.Centre, path.OtherAtCentre);
        double drift = peak.AA < 0 && !optimum.OnBoundary ? -peak.AB / peak.AA : 0;
        double curvature = -(peak.BB + (drift * peak.AB));
        _drift = drift;
        _error = curvature > 0 && !optimum.OnBoundary ? Math.Min(1, 1 / Math.Sqrt(curvature)) : 0.1;
    }

    public double Centre => _path.Centre;

    /// <summary>How far the log-likelihood is below its peak.</summary>
    public double Drop(double held) => _optimum.Peak.Value - Best(held).Value;

    /// <summary>The remaining parameter at its best, and the log-likelihood there.</summary>
    public (double Other, double Value) Best(double held)
    {
        if (_optimum.Likelihood.Model.K == 1)
        {
            return (0, Evaluate(held, 0).Value);
        }

        (double At, double Value) From(double start) =>
            LineSearch.Maximise(other => Evaluate(held, other), start, _path.OtherRange(held), _path.OtherReach);

        (double At, double Value) best = From(
            _path.OtherAtCentre + (_drift * Math.Clamp(held - Centre, -3 * _error, 3 * _error))
        );
        if (!double.IsFinite(best.Value))
        {
            best = From(0);
        }

        // Among few deaths the Pareto likelihood may rise again towards its boundary.
        if (
            _optimum.Likelihood.Model == TailModel.Pareto
            && _optimum.Likelihood.Sample.AllDeaths < FitWarning.EnoughDeaths
        )
        {
            Interval range = _path.OtherRange(held);
            (double At, double Value) edge = From(
                double.IsFinite(range.Low) ? range.Low
                : double.IsFinite(range.High) ? range.High
                : 0
            );
            return edge.Value > best.Value ? edge : best;
        }

        return best;
    }

    /// <summary>The stretch around the estimate within which the drop stays under 1.92.</summary>
    public Interval Interval95() => new(End(-1), End(1));

    /// <summary>By the secant method on the root of the deviance, which is nearly straight.</summary>
    /// <param name="direction">-1 for the lower end, 1 for the upper.</param>
    public double End(int direction)
    {
        double room = direction < 0 ? Centre - _path.Floor : double.PositiveInfinity;
        double farthest = Math.Min(room, _path.Horizon);
        double inside = 0;
        double outside = double.PositiveInfinity;
        (double Distance, double Miss) last = (0, -Interval.Z95);
        double distance = Math.Min(Interval.Z95 * _error, farthest);
        for (int i = 0; i < MaxSteps && outside - inside > 1e-9 * _error; i++)
        {
            double miss = Math.Sqrt(2 * Math.Max(0, Drop(Centre + (direction * distance)))) - Interval.Z95;
            if (miss < 0 && distance >= farthest)
            {
                return room <= _path.Horizon ? _path.Floor : direction * double.PositiveInfinity;
            }

            if (miss < 0)
            {
                inside = distance;
            }
            else
            {
                outside = distance;
            }

            double secant = distance - (miss * (distance - last.Distance) / (miss - last.Miss));
            if (Math.Abs(miss) < 1e-6)
            {
                break;
            }

            // Outward steps stay short, so as not to leap a valley into a second peak.
            last = (distance, miss);
            distance = double.IsFinite(outside)
                ? secant > inside && secant < outside && i % 6 != 5
                    ? secant
                    : (inside + outside) / 2
                : Math.Min(secant > inside ? Math.Min(secant, 1.5 * inside) : 1.5 * inside, farthest);
        }

        return Centre + (direction * distance);
    }

    private Jet Evaluate(double held, double other)
    {
        (Jet level, Jet bend) = _path.Point(new Jet(held, B: 1), new Jet(other, A: 1));
        return _optimum.Likelihood.At(level.Value, bend.Value).Where(level, bend);
    }
}
