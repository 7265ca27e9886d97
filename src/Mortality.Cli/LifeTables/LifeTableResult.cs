using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>All the tables of one command, with their warnings summed up.</summary>
internal sealed class LifeTableResult
{
    /// <exception cref="SettingsException">No table could be made.</exception>
    public LifeTableResult(IReadOnlyList<TableSeries> series, IEnumerable<FitWarning> general)
    {
        Series = series;
        Tables = [.. series.SelectMany(one => one.Tables)];
        if (Tables.Count == 0)
        {
            throw new SettingsException(
                series.SelectMany(one => one.LeftOut).FirstOrDefault()?.Cause ?? "No year was selected."
            );
        }

        Only = series is [{ Tables: [var table], LeftOut: [] }] ? table : null;
        Warnings = [.. general.Distinct(), .. Only?.Warnings ?? series.SelectMany(Summed)];
    }

    public IReadOnlyList<TableSeries> Series { get; }

    public IReadOnlyList<MeasuredTable> Tables { get; }

    /// <summary>Null unless just one table was asked for.</summary>
    public MeasuredTable? Only { get; }

    public IReadOnlyList<FitWarning> Warnings { get; }

    private static IEnumerable<FitWarning> Summed(TableSeries series)
    {
        IEnumerable<DatedWarning> leftOut = series.LeftOut.Select(table => new DatedWarning(
            table.Year,
            LifeTableWarnings.TablesLeftOut,
            table.Cause
        ));
        IEnumerable<DatedWarning> warned = series.Tables.SelectMany(table =>
            table.Warnings.Select(warning => new DatedWarning(table.Year, warning.Code, warning.Message))
        );
        return leftOut
            .Concat(warned)
            .GroupBy(warning => warning.Code + warning.Wording)
            .Select(alike => Summary(series.Subject, [.. alike]));
    }

    private static FitWarning Summary(TableSubject subject, DatedWarning[] alike)
    {
        DatedWarning first = alike[0];
        string years =
            first.Year == RateSurface.NoYear ? "" : " " + YearRange.Describe(alike.Select(warning => warning.Year));
        string outcome = first.Code == LifeTableWarnings.TablesLeftOut ? ", left out" : "";
        string example = Array.TrueForAll(alike, warning => warning.Message == first.Message)
            ? ""
            : $" For {first.Year}:";
        return new FitWarning(first.Code, $"{subject.Label}, {subject.Kind}{years}{outcome}.{example} {first.Message}");
    }

    private sealed record DatedWarning(int Year, string Code, string Message)
    {
        /// <summary>Messages that differ only in their figures say the same thing.</summary>
        public string Wording => string.Concat(Message.Where(char.IsLetter));
    }
}
