using System.Diagnostics;
using System.Text;
using Mortality.Pipeline;

namespace Mortality.Cli.Terminal;

/// <summary>
/// A last line on the terminal that shows how far the work has got. It stands in for standard error meanwhile, so that
/// it can make way for each message. Dispose of it before printing results.
/// </summary>
internal sealed class ProgressLine(WorkProgress progress, TextWriter terminal, Func<int> columns) : TextWriter
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Lock _lock = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private Timer? _timer;
    private int _shownLength;
    private bool _isInMessage;
    private bool _hasEnded;

    public override Encoding Encoding => terminal.Encoding;

    /// <summary>Null, and nothing is shown, unless standard error is a terminal.</summary>
    public static ProgressLine? Show(WorkProgress progress)
    {
        if (Console.IsErrorRedirected)
        {
            return null;
        }

        ProgressLine line = new(progress, Console.Error, TerminalColumns);
        Console.SetError(line);
        line._timer = new Timer(_ => line.Draw(), null, Interval, Interval);
        return line;
    }

    public void Draw()
    {
        lock (_lock)
        {
            if (_hasEnded || _isInMessage || progress.Current is not { } step)
            {
                return;
            }

            string text = StandardError.Printable($"[{(int)_clock.Elapsed.TotalMinutes}:{_clock.Elapsed:ss}] {step}");

            // A line that wraps cannot be written over.
            text = text[..Math.Min(text.Length, columns() - 1)];
            try
            {
                terminal.Write('\r' + text.PadRight(_shownLength));
                _shownLength = text.Length;
            }
            catch (IOException)
            {
                // A terminal that was closed must not end the work.
                _hasEnded = true;
                _shownLength = 0;
            }
        }
    }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value)
    {
        if (string.IsNullOrEmpty(value))
        {
            return;
        }

        lock (_lock)
        {
            Erase();
            terminal.Write(value);
            _isInMessage = !value.EndsWith('\n');
        }
    }

    protected override void Dispose(bool disposing)
    {
        lock (_lock)
        {
            _hasEnded = true;
            Erase();
        }

        if (_timer is not null)
        {
            _timer.Dispose();
            Console.SetError(terminal);
        }

        base.Dispose(disposing);
    }

    private static int TerminalColumns()
    {
        const int Usual = 80;
        try
        {
            return Console.WindowWidth > 0 ? Console.WindowWidth : Usual;
        }
        catch (IOException)
        {
            return Usual;
        }
    }

    private void Erase()
    {
        if (_shownLength > 0)
        {
            terminal.Write($"\r{new string(' ', _shownLength)}\r");
            _shownLength = 0;
        }
    }
}
