using System.CommandLine;
using Mortality.Domain;
using Mortality.Estimation;
using Mortality.Estimation.LifeTables;
using Mortality.Estimation.Projections;
using Mortality.Pipeline;

namespace Mortality.Cli.PeriodRates;

/// <summary>The rates of the projected years alone.</summary>
internal sealed record FutureRates(RateSurface Rates, Variant Variant, IReadOnlyList<FitWarning> Warnings);

/// <summary>The options that carry <c>rates slope</c> into the future.</summary>
internal sealed class SlopeProjection
{
    private static readonly FitWarning Assumed = new(
        "projected_slopes",
        "Projected slopes follow from each age's past trend and have no standard errors. "
            + "At the top ages they also reflect the curve that closed the observed tables."
    );

    private readonly Option<int?> _to = new("--to")
    {
        Description = "Project the rates to this year, as the project command does",
        HelpName = "YEAR",
    };
    private readonly Option<int?> _lastYear = new("--last-year")
    {
        Description = "Project from this year, and set later ones aside [default: the last]",
        HelpName = "YEAR",
    };
    private readonly Option<string> _variant = new Option<string>("--variant")
    {
        Description = "Of the projection [default: central]",
    }.AcceptOnlyFromAmong([.. Enum.GetValues<Variant>().Select(Wording.Of)]);

    public IEnumerable<Option> Options => [_to, _lastYear, _variant];

    public RateSurface Observed(ParseResult parsed, RateSurface surface) =>
        parsed.GetValue(_lastYear) is { } last
            ? new RateSurface(surface.Cells.Where(cell => cell.Year <= last))
            : surface;

    /// <summary>Null unless a projection was asked for.</summary>
    public FutureRates? Project(ParseResult parsed, RateSurface observed)
    {
        if (parsed.GetValue(_to) is not { } toYear)
        {
            if (parsed.GetValue(_variant) is null && parsed.GetValue(_lastYear) is null)
            {
                return null;
            }

            throw new SettingsException("--variant and --last-year need --to.");
        }

        Variant variant = Wording.TryParse(parsed.GetValue(_variant) ?? "", out Variant chosen)
            ? chosen
            : Variant.Central;
        try
        {
            var projection = Projection.Fit(
                observed,
                toYear,
                new ProjectionOptions { LastYear = parsed.GetValue(_lastYear) }
            );

            // The step up to the ages that the projection holds fixed is no slope of anyone's mortality.
            RateSurface rates = new(
                projection
                    .Surface(variant)
                    .Cells.Where(cell => cell.Year > projection.LastYear && cell.Age < TrendBase.FixedFromAge)
            );
            return new FutureRates(rates, variant, [.. projection.Warnings.Where(BearsOnSlopes), Assumed]);
        }
        catch (LifeTableException error)
        {
            throw new SettingsException(error.Message);
        }
    }

    // Only one variant is shown, and nothing of its open age group.
    private static bool BearsOnSlopes(FitWarning warning) =>
        warning.Code is not (ProjectionWarnings.VariantsCross or ProjectionWarnings.CrowdedOpenAge);
}
