namespace Mortality.Estimation.Optimisation;

/// <summary>A smooth log-likelihood of unconstrained parameters, known up to a constant.</summary>
internal interface ILogLikelihood
{
    /// <summary>Negative infinity or NaN where the model overflows.</summary>
    double Value(double[] theta);

    /// <summary>The first derivatives, and minus the second.</summary>
    (double[] Score, double[,] Information) Derivatives(double[] theta);
}
