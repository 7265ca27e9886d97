using Mortality.Estimation.LifeTables;

namespace Mortality.Reports.Charts.LifeTables;

/// <summary>What series have in common goes in a title, and what tells them apart in a legend.</summary>
internal static class SeriesNames
{
    private static readonly Func<LifeTableSeries, string?>[] Parts =
    [
        one => one.Label,
        one => $"{one.Kind} tables",
        one => one.Variant,
    ];

    public static string Shared(IReadOnlyList<LifeTableSeries> series) =>
        Join(Parts.Where(part => !Varies(series, part)), series[0]);

    public static string Among(IReadOnlyList<LifeTableSeries> series, LifeTableSeries one) =>
        Join(Parts.Where(part => Varies(series, part)), one) is { Length: > 0 } name ? name : one.Label;

    public static string Of(LifeTableSeries series, DatedTable table) =>
        Join([one => one.Label, one => When(one, table.Year), one => one.Variant], series);

    /// <summary>Safe in a file name and in an id.</summary>
    public static string Slug(string name) =>
        string.Join(
            '-',
            string.Concat(
                    name.Take(60)
                        .Select(letter => char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ')
                )
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );

    private static string? When(LifeTableSeries series, int year)
    {
        if (year == RateSurface.NoYear)
        {
            return null;
        }

        return series.IsCohort ? $"born in {year}" : $"{year}";
    }

    private static bool Varies(IReadOnlyList<LifeTableSeries> series, Func<LifeTableSeries, string?> part) =>
        series.Any(one => part(one) != part(series[0]));

    private static string Join(IEnumerable<Func<LifeTableSeries, string?>> parts, LifeTableSeries series) =>
        SvgDrawing.Printable(
            string.Join(", ", parts.Select(part => part(series)).Where(text => !string.IsNullOrEmpty(text)))
        );
}
