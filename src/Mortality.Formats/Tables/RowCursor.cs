using Mortality.Formats.Text;

namespace Mortality.Formats.Tables;

/// <summary>Cuts a file into rows and fields, knowing nothing of what they mean.</summary>
internal abstract class RowCursor(LineReader lines) : IDisposable
{
    private bool _hasNul;

    public int Line { get; private set; }

    public bool HasDoubtfulLetters { get; private set; }

    public Fields Fields { get; } = new();

    /// <summary>Why the fields of this row cannot be trusted to be in their columns; null if they can.</summary>
    public string? Fault
    {
        get => _hasNul ? "the line holds a zero byte, so it is damaged" : field;
        protected set;
    }

    protected LineReader Lines => lines;

    /// <summary>Moves to the next row that is not blank.</summary>
    public abstract bool Read();

    public virtual void Dispose() => lines.Dispose();

    protected void StartRow(Line line)
    {
        Line = line.Number;
        HasDoubtfulLetters = line.HasDoubtfulLetters;
        _hasNul = lines.HasMetNul && line.Utf8.Span.Contains((byte)0);
        Fields.Clear();
        Fault = null;
    }
}
