namespace Mortality.Estimation.Projections;

/// <summary>
/// The error at one age, as ln(projected q / observed q), over the tested years with deaths. 0.1 is about 10% too high.
/// </summary>
/// <param name="Bias">The mean error of the central variant.</param>
/// <param name="Error">Its mean absolute error.</param>
/// <param name="NoChangeBias">The mean error of keeping the last fitted year's q. Null if that was zero.</param>
/// <param name="NoChangeError">Its mean absolute error.</param>
public sealed record BackTestAge(int Age, double Bias, double Error, double? NoChangeBias, double? NoChangeError);
