namespace Mortality.Pipeline;

/// <summary>How far long work has got. The work writes it, and any other thread may read it.</summary>
internal sealed class WorkProgress
{
    private volatile ProgressStep? _current;

    /// <summary>Null before the first step.</summary>
    public ProgressStep? Current => _current;

    /// <summary>Also ends the step before.</summary>
    /// <param name="unit">What the step counts, in the plural. Null if it counts nothing.</param>
    /// <param name="total">Null if it is not known beforehand.</param>
    public ProgressStep Start(string name, string? unit = null, int? total = null) =>
        _current = new ProgressStep(name, unit, total);
}

internal sealed class ProgressStep(string name, string? unit, int? total)
{
    private volatile int _done;

    /// <summary>Counts the items as they are enumerated. Only one thread at a time may count.</summary>
    public IEnumerable<T> Count<T>(IEnumerable<T> items)
    {
        foreach (T item in items)
        {
            Advance(1);
            yield return item;
        }
    }

    /// <summary>Only one thread at a time may count.</summary>
    public void Advance(int count) => _done += count;

    public override string ToString()
    {
        int done = _done;
        if (unit is null || done == 0)
        {
            return name;
        }

        return total is > 0 and int all
            ? $"{name}, {done:N0} of {all:N0} {unit} ({100L * done / all}%)"
            : $"{name}, {done:N0} {unit}";
    }
}
