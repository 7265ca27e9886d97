using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Estimation.PeriodRates;
using Mortality.Reports.Charts;
using Mortality.Reports.Charts.PeriodRates;

namespace Mortality.Cli.PeriodRates;

internal sealed class PopulationAnalysis : RatesAnalysis<PopulationCell>
{
    private readonly RebuildOptions _rebuild = new();

    public override string Name => "population";

    public override string Description => "Populations on 1 January, by the extinct-cohort and survivor-ratio methods";

    public override string Files => RebuildOptions.Files;

    public override string Figures => "populations";

    public override IEnumerable<Option> Options => _rebuild.Options;

    public override string? PopulationPath(ParseResult parsed) => _rebuild.PopulationPath(parsed);

    public override IEnumerable<RatesResult<PopulationCell>> Run(RatesRequest request) =>
        _rebuild
            .Populations(request, rebuild: true)
            .Select(sex =>
                RebuildOptions.Result(
                    sex.Sex,
                    sex.Population.Cells.Where(cell => request.Shows(cell.Year)),
                    sex.Population,
                    sex.Population.Warnings
                )
            );

    public override CellColumns<PopulationCell> Columns(RatesRequest request) =>
        new(
            ("year", cell => cell.Year),
            ("age", cell => new AgeLabel(cell.Age, cell.IsOpenAge)),
            ("population_size", cell => new Amount(cell.Population)),
            ("method", cell => Wording.Of(cell.Method))
        );

    public override void Print(RatesRequest request, RatesResult<PopulationCell> result)
    {
        PopulationCell[] shown = Shown(result);
        int[] years = [.. shown.Select(cell => cell.Year).Distinct()];
        Output.Line($"Population on 1 January, {result.Who}. {result.Method}");
        Output.Table(
            ["Age", .. years.Select(year => $"{year}")],
            shown
                .GroupBy(cell => new AgeLabel(cell.Age, cell.IsOpenAge))
                .OrderBy(age => age.Key.Age)
                .Select(age =>
                    (string[])
                        [$"{age.Key}", .. years.Select(year => Text(age.FirstOrDefault(cell => cell.Year == year)))]
                )
        );
        Output.Line(
            "e: extinct cohort; s: survivor ratio; g: given. Choose years with --year; --csv and --json give them all."
        );
    }

    public override IEnumerable<Chart> Charts(RatesRequest request, RatesResult<PopulationCell> result)
    {
        IEnumerable<AgePoint> points = Shown(result)
            .Where(cell => cell is { IsOpenAge: false, Population: >= 0.5 })
            .Select(cell => new AgePoint(cell.Year, cell.Age, cell.Population));
        return YearCurves.Logarithmic(points, "People (log scale)") is { } plot
            ? [new Chart(result.ChartName("population"), $"Population on 1 January, {result.Who}", result.Method, plot)]
            : [];
    }

    private static PopulationCell[] Shown(RatesResult<PopulationCell> result)
    {
        int[] years = YearCurves.Spread(result.Rows.Select(cell => cell.Year));
        return [.. result.Rows.Where(cell => years.Contains(cell.Year))];
    }

    private static string Text(PopulationCell? cell) =>
        cell is null ? "" : $"{cell.Population, 11:N1} {Wording.Of(cell.Method)[0]}";
}
