using Mortality.Estimation.Optimisation;

namespace Mortality.Estimation.Tails;

/// <summary>
/// Newton's method in one parameter, kept within a bracket, so that it also finds a maximum on an edge.
/// </summary>
internal static class LineSearch
{
    private const int MaxSteps = 80;
    private const double NegligibleGain = 1e-9;

    /// <param name="function">With its derivatives in <see cref="Jet.A"/> and <see cref="Jet.AA"/>.</param>
    /// <param name="reach">The longest first step.</param>
    public static (double At, double Value) Maximise(
        Func<double, Jet> function,
        double start,
        Interval range,
        double reach
    )
    {
        (double low, double high) = range;
        double at = Math.Clamp(start, low + (reach / 100), high - (reach / 100));
        Jet best = function(at);
        for (int i = 0; i < MaxSteps && double.IsFinite(best.Value); i++)
        {
            double step = Math.Clamp(best.AA < 0 ? -best.A / best.AA : Math.Sign(best.A) * reach, -reach, reach);
            reach *= Math.Abs(step) < reach ? 1 : 1.5;
            double next =
                at + step <= low ? (at + low) / 2
                : at + step >= high ? (at + high) / 2
                : at + step;
            if (best.A * (next - at) < NegligibleGain)
            {
                break;
            }

            Jet trial = function(next);
            if (trial.Value >= best.Value)
            {
                at = next;
                best = trial;
            }
            else if (next > at)
            {
                high = next;
            }
            else
            {
                low = next;
            }
        }

        return (at, best.Value);
    }
}
