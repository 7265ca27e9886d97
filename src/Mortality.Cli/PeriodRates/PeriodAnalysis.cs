using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Estimation.PeriodRates;
using Mortality.Reports.Charts;
using Mortality.Reports.Charts.PeriodRates;

namespace Mortality.Cli.PeriodRates;

internal sealed class PeriodAnalysis : RatesAnalysis<LexisRate>
{
    private readonly RebuildOptions _rebuild = new();
    private readonly Option<bool> _noRebuild = new("--no-rebuild")
    {
        Description = "Take every population from --population",
    };
    private readonly Option<string> _shape = new Option<string>("--shape")
    {
        Description = "By year and age, or by year and cohort [default: square]",
    }.AcceptOnlyFromAmong("square", "parallelogram");

    public override string Name => "period";

    public override string Description =>
        "Death rates, exposures and probabilities of dying, by Lexis square or parallelogram";

    public override string Files => RebuildOptions.Files;

    public override string Figures => "rates";

    public override IEnumerable<Option> Options => [_shape, .. _rebuild.Options, _noRebuild];

    public override string? PopulationPath(ParseResult parsed) => _rebuild.PopulationPath(parsed);

    public override IEnumerable<RatesResult<LexisRate>> Run(RatesRequest request)
    {
        foreach (
            (Sex sex, RebuiltPopulation population) in _rebuild.Populations(
                request,
                rebuild: !request.Parsed.GetValue(_noRebuild)
            )
        )
        {
            var rates = LexisRates.Of(population);
            IEnumerable<LexisRate> cells = (BySquare(request) ? rates.Squares : rates.Parallelograms).Where(cell =>
                request.Shows(cell.Year)
            );
            RatesResult<LexisRate> result = RebuildOptions.Result(sex, cells, population, rates.Warnings);
            result.Facts["shape"] = Shape(request);
            yield return result;
        }
    }

    // Parallelograms have no column called age, so that no reader takes them for squares.
    public override CellColumns<LexisRate> Columns(RatesRequest request)
    {
        (string, Func<LexisRate, object?>)[] place = BySquare(request)
            ? [("age", cell => Label(cell))]
            :
            [
                ("cohort", cell => cell.IsOpenAge ? null : cell.Year - cell.Age - 1),
                ("start_age", cell => Label(cell)),
            ];
        return new([
            ("year", cell => cell.Year),
            .. place,
            ("rate", cell => cell.Rate),
            ("exposure", cell => new Amount(cell.Exposure)),
            ("deaths", cell => new Amount(cell.Deaths)),
            ("probability", cell => cell.Probability),
            ("method", Methods),
        ]);
    }

    public override void Print(RatesRequest request, RatesResult<LexisRate> result)
    {
        Output.Line($"Death rates by Lexis {Shape(request)}, {result.Who}. {result.Method}");
        Output.Table(
            [
                "Year",
                BySquare(request) ? "Age" : "Age on 1 January",
                "Deaths",
                "Exposure",
                "Rate",
                "Probability",
                "Population",
            ],
            result
                .Rows.Where(cell =>
                    cell.Exposure + cell.Deaths > 0 && (request.Years is not null || cell.Year == result.Rows[^1].Year)
                )
                .Select(Row)
        );
        if (request.Years is null && result.Rows[0].Year < result.Rows[^1].Year)
        {
            Output.Line(
                $"There are rates from {result.Rows[0].Year}. Choose years with --year; --csv and --json give them all."
            );
        }
    }

    public override IEnumerable<Chart> Charts(RatesRequest request, RatesResult<LexisRate> result)
    {
        const int FewestDeaths = 5;
        double centre = BySquare(request) ? 0.5 : 1;
        LexisRate[] firm = [.. result.Rows.Where(cell => cell is { IsOpenAge: false, Deaths: >= FewestDeaths })];
        int[] years = YearCurves.Spread(firm.Select(cell => cell.Year));
        IEnumerable<AgePoint> points = firm.Where(cell => years.Contains(cell.Year))
            .Select(cell => new AgePoint(cell.Year, cell.Age + centre, cell.Rate ?? 0));
        string caption =
            $"Each rate stands at the mean age of its {Shape(request)}. "
            + $"Those that rest on under {FewestDeaths} deaths are not drawn.";
        return YearCurves.Logarithmic(points, "Deaths per person-year (log scale)") is { } plot
            ?
            [
                new Chart(
                    result.ChartName("rates"),
                    $"Death rates by Lexis {Shape(request)}, {result.Who}",
                    caption,
                    plot
                ),
            ]
            : [];
    }

    private static AgeLabel Label(LexisRate cell) => new(cell.Age, cell.IsOpenAge);

    private static string Methods(LexisRate cell) =>
        string.Join('|', new[] { cell.StartMethod, cell.EndMethod }.Distinct().Select(Wording.Of));

    private static string[] Row(LexisRate cell) =>
        [
            $"{cell.Year}",
            $"{Label(cell)}",
            $"{cell.Deaths:N1}",
            $"{cell.Exposure:N1}",
            $"{cell.Rate:0.00000}",
            $"{cell.Probability:0.00000}",
            Methods(cell).Replace('_', ' ').Replace("|", ", ", StringComparison.Ordinal),
        ];

    private string Shape(RatesRequest request) => request.Parsed.GetValue(_shape) ?? "square";

    private bool BySquare(RatesRequest request) => Shape(request) == "square";
}
