namespace Mortality.Estimation.LifeTables;

/// <summary>The codes of a life table's warnings, besides those of any fit.</summary>
internal static class LifeTableWarnings
{
    public const string RatesInterpolated = "rates_interpolated";
    public const string AgesInterpolated = "ages_interpolated";
    public const string OpenGroupRate = "open_group_rate";
    public const string MissingTopRates = "missing_top_rates";
    public const string RatesAboveOne = "rates_above_one";
    public const string NoExposures = "no_exposures";
    public const string NotSmoothed = "not_smoothed";
    public const string FallingTail = "falling_tail";
    public const string TailStep = "tail_step";
    public const string TablesLeftOut = "tables_left_out";
}
