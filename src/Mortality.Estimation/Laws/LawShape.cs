namespace Mortality.Estimation.Laws;

/// <summary>
/// How the logarithm of a fitted hazard bends with age. It depends on the estimates, not only on the law.
/// </summary>
internal enum LawShape
{
    NotRising,
    Slowing,
    Exponential,
    Accelerating,
}
