using System.CommandLine;
using System.Text.Json.Nodes;
using Mortality.Cli.LifeTables;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.PeriodRates;
using Mortality.Pipeline;
using Mortality.Reports.Charts;
using Mortality.Reports.Charts.PeriodRates;

namespace Mortality.Cli.PeriodRates;

internal sealed record SlopeRow(SlopeCell Cell, bool IsProjected);

internal sealed class SlopeAnalysis : RatesAnalysis<SlopeRow>
{
    private const int AgeStep = 5;

    private readonly SlopeProjection _projection = new();
    private readonly Option<int?> _fromAge = new("--from-age")
    {
        Description = "The first age [default: 60]",
        HelpName = "AGE",
    };
    private readonly Option<int?> _toAge = new("--to-age")
    {
        Description = "The last age [default: 105]",
        HelpName = "AGE",
    };
    private readonly Option<int?> _halfWidth = new("--half-width")
    {
        Description = "Smooth over this many ages on each side [default: 4]",
        HelpName = "AGES",
    };
    private readonly Option<string> _curves = new("--curves")
    {
        Description = "Up to six years to print and draw, such as 1950,2000 [default: evenly spread]",
        HelpName = "YEARS",
    };

    public override string Name => "slope";

    public override string Description => "The slope of log mortality by age and year, observed and projected";

    public override string Files => "Rates, life tables, or deaths and exposures";

    public override string Figures => "slopes";

    public override IEnumerable<Option> Options => [_fromAge, _toAge, _halfWidth, _curves, .. _projection.Options];

    public override IEnumerable<RatesResult<SlopeRow>> Run(RatesRequest request)
    {
        SlopeOptions options = Smoothing(request.Parsed);
        int[] curves = ChosenYears(request);
        var files = RateFiles.Read(request.Files, request.Reading);
        foreach (Sex sex in request.Sex is { } chosen ? [chosen] : files.Sexes)
        {
            RateSurface surface = files.Period(sex);
            if (surface.Years is [RateSurface.NoYear])
            {
                throw new SettingsException("The files give no years. For the slope of pooled cohorts, use fit laws.");
            }

            if (surface.IsAbridged)
            {
                throw new SettingsException(
                    $"The rates of {string.Join(", ", request.Files)} are in age groups, and slopes need single ages."
                );
            }

            var observed = MortalitySlopes.Of(Shown(request, _projection.Observed(request.Parsed, surface)), options);
            List<SlopeRow> rows = [.. observed.Cells.Select(cell => new SlopeRow(cell, IsProjected: false))];
            List<FitWarning> warnings = [.. observed.Warnings];
            JsonObject facts = new() { ["halfWidth"] = options.HalfWidth };
            if (_projection.Project(request.Parsed, surface) is { } future)
            {
                rows.AddRange(
                    MortalitySlopes
                        .Of(Shown(request, future.Rates), options)
                        .Cells.Select(cell => new SlopeRow(cell, IsProjected: true))
                );
                warnings.AddRange(future.Warnings);
                facts["variant"] = Wording.Of(future.Variant);
            }

            if (curves.Except(rows.Select(row => row.Cell.Year)).ToArray() is [_, ..] absent)
            {
                warnings.Add(
                    new FitWarning(
                        "no_curve",
                        $"--curves names {YearRange.Describe(absent)}, for which there is no slope."
                    )
                );
            }

            string method =
                $"Each is that of a line through up to {(2 * options.HalfWidth) + 1} ages, with triangular weights.";
            yield return new RatesResult<SlopeRow>(sex, rows, facts, method, warnings);
        }
    }

    public override CellColumns<SlopeRow> Columns(RatesRequest request) =>
        new(
            ("year", row => row.Cell.Year),
            ("age", row => row.Cell.Age),
            ("slope", row => row.Cell.Slope),
            ("standard_error", row => row.Cell.StandardError),
            ("half_width", row => row.Cell.HalfWidth),
            ("projected", row => row.IsProjected)
        );

    public override void Print(RatesRequest request, RatesResult<SlopeRow> result)
    {
        int[] years = Years(request, result);
        SlopeRow[] shown = [.. result.Rows.Where(row => years.Contains(row.Cell.Year))];
        bool fewAges = shown.DistinctBy(row => row.Cell.Age).Count() <= 2 * AgeStep;
        Output.Line($"Slope of log mortality (standard error), {result.Who}. {result.Method}");
        Output.Table(
            [
                "Age",
                .. years.Select(year =>
                    shown.Any(row => row.Cell.Year == year && row.IsProjected) ? $"{year}, projected" : $"{year}"
                ),
            ],
            shown
                .GroupBy(row => row.Cell.Age, row => row.Cell)
                .Where(age => fewAges || age.Key % AgeStep == 0)
                .OrderBy(age => age.Key)
                .Select(age =>
                    (string[])
                        [$"{age.Key}", .. years.Select(year => Text(age.FirstOrDefault(cell => cell.Year == year)))]
                )
        );
    }

    public override IEnumerable<Chart> Charts(RatesRequest request, RatesResult<SlopeRow> result) =>
        SlopeCharts.Of(
            [
                .. result.Rows.Select(row => new AgePoint(
                    row.Cell.Year,
                    row.Cell.Age + 0.5,
                    row.Cell.Slope,
                    row.Cell.StandardError,
                    row.IsProjected
                )),
            ],
            Years(request, result),
            result.Who
        );

    private static RateSurface Shown(RatesRequest request, RateSurface surface) =>
        new(surface.Cells.Where(cell => request.Shows(cell.Year)));

    private static string Text(SlopeCell? cell) =>
        cell is null ? "" : $"{cell.Slope:0.0000}{(cell.StandardError is { } error ? $" ({error:0.0000})" : "")}";

    private SlopeOptions Smoothing(ParseResult parsed)
    {
        SlopeOptions usual = new();
        SlopeOptions options = new()
        {
            FromAge = parsed.GetValue(_fromAge) ?? usual.FromAge,
            ToAge = parsed.GetValue(_toAge) ?? usual.ToAge,
            HalfWidth = parsed.GetValue(_halfWidth) ?? usual.HalfWidth,
        };
        if (options.HalfWidth is < 1 or > MortalitySlopes.WidestHalfWidth)
        {
            throw new SettingsException($"--half-width must be from 1 to {MortalitySlopes.WidestHalfWidth}.");
        }

        if (options.FromAge < 0 || options.FromAge > options.ToAge)
        {
            throw new SettingsException($"--from-age must be from 0 to --to-age, which is {options.ToAge}.");
        }

        return options;
    }

    private int[] Years(RatesRequest request, RatesResult<SlopeRow> result) =>
        ChosenYears(request) is [_, ..] chosen ? chosen : YearCurves.Spread(result.Rows.Select(row => row.Cell.Year));

    private int[] ChosenYears(RatesRequest request)
    {
        string? text = request.Parsed.GetValue(_curves);
        int[] years =
        [
            .. (text?.Split(',') ?? [])
                .Select(each =>
                    YearRange.TryParse(each, out YearRange year) && year.First == year.Last ? year.First : 0
                )
                .Distinct()
                .Order(),
        ];
        if (years.Contains(0) || years.Length > YearCurves.MostYears)
        {
            throw new SettingsException(
                $"--curves is '{text}', but it must be up to {YearCurves.MostYears} years, such as 1950,2000."
            );
        }

        return years;
    }
}
