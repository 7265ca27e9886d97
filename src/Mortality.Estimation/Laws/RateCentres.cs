namespace Mortality.Estimation.Laws;

/// <summary>
/// The exact age at which the hazard is taken to equal each yearly rate. The default is the middle of the year.
/// </summary>
/// <param name="Alphas">The part of a year past each birthday, from the first age on.</param>
internal readonly record struct RateCentres(int FirstAge, double[]? Alphas)
{
    public double Alpha(int age) => Alphas?[age - FirstAge] ?? 0.5;

    public double Of(int age) => age + Alpha(age);
}
