using System.Runtime.CompilerServices;

namespace Mortality.Estimation.Tails;

/// <summary>
/// Which ages at death lie in which windows. A window is two runs of ages, so a sum either way takes linear time.
/// </summary>
internal sealed class WindowCover
{
    private readonly TurnbullData _data;
    private readonly Runs[] _runs;

    public WindowCover(TurnbullData data, WeightedWindow[] windows)
    {
        _data = data;
        _runs = Array.ConvertAll(windows, window => new Runs(
            data.Place(window.Ages.From),
            data.Place(window.Ages.To),
            data.Place(window.Ages.LaterFrom),
            data.Place(window.Ages.LaterTo)
        ));
    }

    /// <summary>
    /// From each place to the end, and a last zero. Summing from the oldest keeps the precision of the small masses
    /// there.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] SumsFrom(double[] byAge)
    {
        double[] sums = new double[byAge.Length + 1];
        for (int i = byAge.Length - 1; i >= 0; i--)
        {
            sums[i] = sums[i + 1] + byAge[i];
        }

        return sums;
    }

    /// <summary>For each window, the sum over the ages in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ByWindow(double[] byAge)
    {
        double[] from = SumsFrom(byAge);
        double[] sums = new double[_runs.Length];
        for (int j = 0; j < sums.Length; j++)
        {
            Runs runs = _runs[j];
            sums[j] = from[runs.Start] - from[runs.End] + (from[runs.LaterStart] - from[runs.LaterEnd]);
        }

        return sums;
    }

    /// <summary>For each age, the sum over the windows that hold it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] ByAge(double[] byWindow)
    {
        double[] sums = new double[_data.Ages.Length + 1];
        for (int j = 0; j < _runs.Length; j++)
        {
            Runs runs = _runs[j];
            sums[runs.Start] += byWindow[j];
            sums[runs.End] -= byWindow[j];
            if (runs.LaterEnd > runs.LaterStart)
            {
                sums[runs.LaterStart] += byWindow[j];
                sums[runs.LaterEnd] -= byWindow[j];
            }
        }

        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] += sums[i - 1];
        }

        return sums[..^1];
    }

    /// <summary>
    /// Draw an arrow from each death to every death within that person's window. The estimate exists and is unique
    /// just when arrows lead from any death to any other.
    /// </summary>
    public bool LinksAllAges()
    {
        int[] ages = Array.ConvertAll(_data.Links, link => link.Age);
        int[] windows = Array.ConvertAll(_data.Links, link => link.Window);
        return SpreadsToAll(reached => ByAge(Carry(reached, ages, windows, _runs.Length)))
            && SpreadsToAll(reached => Carry(ByWindow(reached), windows, ages, reached.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Carry(double[] marked, int[] from, int[] to, int length)
    {
        double[] carried = new double[length];
        for (int person = 0; person < from.Length; person++)
        {
            if (marked[from[person]] > 0)
            {
                carried[to[person]] = 1;
            }
        }

        return carried;
    }

    // Everyone is within their own window, so a step never loses an age.
    private bool SpreadsToAll(Func<double[], double[]> step)
    {
        double[] reached = new double[_data.Ages.Length];
        reached[0] = 1;
        int before = 0;
        int count = 1;
        while (count > before && count < reached.Length)
        {
            reached = step(reached);
            before = count;
            count = reached.Count(mark => mark > 0);
        }

        return count == reached.Length;
    }

    private readonly record struct Runs(int Start, int End, int LaterStart, int LaterEnd);
}
