using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Formats.Concerns;
using Mortality.Formats.Values;

namespace Mortality.Cli.Commands;

/// <summary>Says on standard error what became of the rows of one extract.</summary>
internal sealed class ReadingReport(string name)
{
    // Every rejection is listed. Warnings can run to millions, and lose no row.
    private const int WarningsShown = 20;

    private readonly Dictionary<string, long> _skipped = [];
    private readonly LossCheck _losses = new();
    private long _rows;
    private long _rejected;
    private long _warned;

    public void Add(Row row)
    {
        _rows++;
        _losses.Add(row, row.Rejection);
        if (row.Rejection is not null)
        {
            _rejected++;
            StandardError.Say($"{name}, line {row.Line}: rejected: {row.Rejection}");
        }
        else if (row.Skipped is { } reason)
        {
            _skipped[reason] = _skipped.GetValueOrDefault(reason) + 1;
        }
        else if (row.Warnings.Count > 0 && ++_warned <= WarningsShown)
        {
            StandardError.Say($"{name}, line {row.Line}: {string.Join("; ", row.Warnings)}");
        }
    }

    /// <summary>Gives the summary, after the last row.</summary>
    /// <exception cref="IOException">Every row was skipped.</exception>
    public void Close(ExtractReader reader)
    {
        string order = reader.DateOrder is { } settled ? $", dates {DateOrderSurvey.Words(settled)}" : "";
        string ignored =
            reader.IgnoredColumns.Count > 0 ? $" Columns ignored: {string.Join(", ", reader.IgnoredColumns)}." : "";
        StandardError.Say(
            $"{name}: {reader.Kind.Folder()}, {reader.Format}, {reader.Encoding}{order}. "
                + $"{_rows:N0} rows, {_rejected:N0} rejected, {_warned:N0} with a warning.{ignored}"
        );
        foreach (string note in _skipped.Select(pair => $"{pair.Value:N0} skipped: {pair.Key}").Concat(reader.Notes))
        {
            StandardError.Say($"{name}: {note}");
        }

        foreach (string concern in _losses.Concerns().Concat(reader.Concerns).Except(reader.Notes))
        {
            StandardError.Say($"{name}: check: {concern}");
        }

        if (_rows > 0 && _skipped.Values.Sum() == _rows)
        {
            throw new IOException($"{name} was refused: all its rows are skipped ({_skipped.Keys.First()})");
        }
    }
}
