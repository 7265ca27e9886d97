using Mortality.Estimation.Rectangularisation;

namespace Mortality.Reports.Charts.LifeTables;

/// <param name="Year">The calendar year, or a cohort's year of birth.</param>
/// <param name="IsProjected">Some of its rates are projected.</param>
internal sealed record DatedTable(int Year, SurvivalIndicators Indicators, bool IsProjected = false);
