using System.Globalization;
using MathNet.Numerics;
using Mortality.Domain;
using Mortality.Domain.Populations;
using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>What a reader of a projection should know, once for the whole series.</summary>
internal static class ProjectionWarnings
{
    public const string ShortTrend = "short_trend";
    public const string RisingAges = "rising_ages";
    public const string NoTrend = "no_trend";
    public const string ZeroRates = "zero_rates";
    public const string ShockYear = "shock_year";
    public const string VariantLeftOut = "variant_left_out";
    public const string VariantsCross = "variants_cross";
    public const string LowVariantLimits = "low_variant_limits";
    public const string StepAtFixedAge = "step_at_fixed_age";
    public const string CrowdedOpenAge = "crowded_open_age";

    // A last year is a shock when its life expectancy leaves the line of the earlier ones by both of these.
    private const double ShockYears = 0.3;
    private const double ShockDeviations = 2.5;

    private const double LargestStep = 1.5;
    private const double LargestOpenShare = 0.05;

    public static IEnumerable<FitWarning> For(Projection projection) =>
        OfYears(projection)
            .Concat(OfAges(projection))
            .Concat(OfShock(projection))
            .Concat(OfVariants(projection))
            .Concat(OfTail(projection));

    private static IEnumerable<FitWarning> OfYears(Projection projection)
    {
        TrendBase basis = projection.Basis;
        if (basis.Years.Count < projection.Options.TrendYears)
        {
            yield return new(
                ShortTrend,
                $"The trends rest on {basis.Years.Count} years, not {projection.Options.TrendYears}: "
                    + $"{YearRange.Describe(basis.Years)}."
            );
        }

        if (basis.LowSlope is not null && basis.PaceYears.Count < TrendBase.LowPaceYears)
        {
            yield return new(
                ShortTrend,
                $"The low variant's pace rests on {basis.PaceYears.Count} years, not {TrendBase.LowPaceYears}."
            );
        }

        foreach (FitWarning warning in basis.Last.Warnings)
        {
            yield return warning with
            {
                Message = $"In {basis.LastYear}: {warning.Message}",
            };
        }
    }

    private static IEnumerable<FitWarning> OfAges(Projection projection)
    {
        if (Ages(projection, trend => trend.Slope > 0) is { } rising)
        {
            string done = projection.Options.ExtendRises ? "goes on rising, up to 1" : "is held level";
            yield return new(RisingAges, $"At ages {rising}, q rose over the trend years. It {done}.");
        }

        if (Ages(projection, trend => trend.Slope is null) is { } level)
        {
            yield return new(
                NoTrend,
                $"At ages {level}, too few years have deaths to give a trend. There q is held at its mean."
            );
        }

        if (
            Ages(projection, trend => trend.Slope is not null && trend.Years < projection.TrendYears.Count) is
            { } sparse
        )
        {
            yield return new(
                ZeroRates,
                $"At ages {sparse}, some years have no deaths or no rate. "
                    + $"The slope comes from the others, and is uncertain."
            );
        }
    }

    private static IEnumerable<FitWarning> OfShock(Projection projection)
    {
        LifeTable last = projection.Basis.Last;
        int[] earlier =
        [
            .. projection.TrendYears.SkipLast(1).Where(year => projection.Observed.Of(year)?.FirstAge <= last.FirstAge),
        ];
        if (earlier.Length < 5)
        {
            yield break;
        }

        double[] expectancies =
        [
            .. earlier.Select(year => projection.Observed.Of(year)!.LifeExpectancy(last.FirstAge)),
        ];
        Func<double, double> line = Fit.LineFunc([.. earlier.Select(year => (double)year)], expectancies);
        double scatter = Math.Sqrt(
            earlier.Zip(expectancies, (year, value) => Math.Pow(value - line(year), 2)).Sum() / (earlier.Length - 2)
        );
        double gap = last.Rows[0].Ex - line(projection.LastYear);
        if (Math.Abs(gap) > Math.Max(ShockYears, ShockDeviations * scatter))
        {
            yield return new(
                ShockYear,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"Life expectancy in {projection.LastYear} is {Math.Abs(gap):0.00} years "
                        + $"{(gap < 0 ? "below" : "above")} "
                ) + "the line of the years before, which bends every trend. Consider an earlier last year."
            );
        }
    }

    private static IEnumerable<FitWarning> OfVariants(Projection projection)
    {
        foreach (Variant variant in Enum.GetValues<Variant>().Except(projection.Variants))
        {
            string need =
                variant == Variant.Law
                    ? "a table that reaches 100, and a law that converges at ages 80-99"
                    : "deaths at ages 65-74, and at 100";
            yield return new(VariantLeftOut, $"There is no {Wording.Of(variant)} variant. It needs {need}.");
        }

        // The high variant cannot cross: its slope is never below the central one.
        if (!projection.Variants.Contains(Variant.Low))
        {
            yield break;
        }

        yield return LimitsOfLowVariant(projection);
        int[] ages =
        [
            .. projection
                .Surface(Variant.Low)
                .Cells.Where(cell => cell.Age < LowVariant.LastAge)
                .Where(cell =>
                    cell.Year > projection.LastYear
                    && cell.Rate > projection.Surface().Cell(cell.Year, cell.Age)?.Rate * (1 + 1e-9)
                )
                .Select(cell => cell.Age),
        ];
        if (ages.Length > 0)
        {
            int[] years =
            [
                .. projection.ProjectedYears.Where(year =>
                    projection.Period(year, Variant.Low).Rows[0].Ex < projection.Period(year).Rows[0].Ex
                ),
            ];
            yield return new(
                VariantsCross,
                $"The low variant's mortality is above the central one's at ages {YearRange.Describe(ages)}."
                    + (years.Length > 0 ? $" Its life expectancy is the lower in {YearRange.Describe(years)}." : "")
            );
        }
    }

    private static FitWarning LimitsOfLowVariant(Projection projection)
    {
        string message =
            $"The low variant stops at age {LowVariant.LastAge}, and the published variant "
            + $"that it follows ends in {LowVariant.PublishedLastYear}.";
        if (projection.ToYear > LowVariant.PublishedLastYear)
        {
            message += " Later years are our extension of it.";
        }

        LifeTableRow last = projection.Period(projection.ToYear, Variant.Low).Rows[^1];
        if (last.Lx > LargestOpenShare * LifeTable.Radix)
        {
            message += string.Create(
                CultureInfo.InvariantCulture,
                $" In {projection.ToYear}, {last.Lx / LifeTable.Radix:0%} reach {last.Age} and die at that age."
            );
        }

        return new FitWarning(LowVariantLimits, message);
    }

    private static IEnumerable<FitWarning> OfTail(Projection projection)
    {
        int year = projection.ToYear;
        double? step = projection.Surface().Cell(year, TrendBase.FixedFromAge) is { IsOpenAge: false } first
            ? first.Qx / projection.Surface().Cell(year, first.Age - 1)?.Qx
            : null;
        if (step is > LargestStep and < double.PositiveInfinity)
        {
            yield return new(
                StepAtFixedAge,
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"By {year} the central q at 105, which is fixed, is {step:0.0} times that at 104. "
                ) + "This alone makes deaths more concentrated: compare the law variant."
            );
        }

        foreach (Variant variant in projection.Variants.Where(variant => variant != Variant.Low))
        {
            LifeTableRow open = projection.Period(year, variant).Rows[^1];
            if (open.Lx > LargestOpenShare * LifeTable.Radix)
            {
                yield return new(
                    CrowdedOpenAge,
                    string.Create(
                        CultureInfo.InvariantCulture,
                        $"In the {Wording.Of(variant)} variant of {year}, "
                            + $"{open.Lx / LifeTable.Radix:0%} reach {open.Age}, "
                    )
                        + string.Create(
                            CultureInfo.InvariantCulture,
                            $"and then live {open.Ex:0.0} years at a constant rate. "
                                + $"Its figures lean on that assumption."
                        )
                );
            }
        }
    }

    private static string? Ages(Projection projection, Func<AgeTrend, bool> which) =>
        YearRange.Describe(projection.Trends.Where(which).Select(trend => trend.Age)) is { Length: > 0 } ages
            ? ages
            : null;
}
