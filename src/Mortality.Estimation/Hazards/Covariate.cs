using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Estimation.Hazards;

/// <summary>
/// One column of the design. The term <c>population</c> has one for each population but the reference.
/// </summary>
internal sealed record Covariate(string Term, string Name, Func<Traits, double> Value)
{
    public const string Cohort = "cohort";
    public const string Male = "male";
    public const string Population = "population";

    /// <summary>Those that vary in the sample.</summary>
    public static Covariate[] Of(Sample sample, int centre, string referencePopulation)
    {
        Covariate[] all =
        [
            new(Cohort, Cohort, traits => traits.BirthYear - centre),
            new(Male, Male, traits => traits.IsMale ? 1 : 0),
            .. sample
                .Populations.Where(name => name != referencePopulation)
                .Select(name => new Covariate(Population, $"{Population}:{name}", traits =>
                    traits.Population == name ? 1 : 0
                )),
        ];
        return [.. all.Where(covariate => sample.Cells.DistinctBy(cell => covariate.Value(cell.Traits)).Skip(1).Any())];
    }

    /// <summary>
    /// Leaves out each one that is a linear function of those before it, by Gram and Schmidt's method.
    /// </summary>
    public static Covariate[] Independent(IEnumerable<Covariate> covariates, Sample sample)
    {
        const double Rounding = 1e-9;
        List<Vector<double>> basis = [Vector<double>.Build.Dense(sample.Cells.Length, 1).Normalize(2)];
        List<Covariate> kept = [];
        foreach (Covariate covariate in covariates)
        {
            var column = Vector<double>.Build.Dense(
                Array.ConvertAll(sample.Cells, cell => covariate.Value(cell.Traits))
            );
            Vector<double> residual = basis.Aggregate(column, (rest, axis) => rest - (axis * rest.DotProduct(axis)));
            if (residual.L2Norm() > Rounding * column.L2Norm())
            {
                basis.Add(residual.Normalize(2));
                kept.Add(covariate);
            }
        }

        return [.. kept];
    }
}
