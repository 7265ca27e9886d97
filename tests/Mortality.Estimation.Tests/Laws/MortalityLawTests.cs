using Mortality.Estimation.Laws;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.Tests.Laws;

/// <summary>The contract of a law. A new type is picked up without being listed here.</summary>
public class MortalityLawTests
{
    private const double H = 1e-6;

    public static TheoryData<Type> Laws =>
        [
            .. typeof(MortalityLaw)
                .Assembly.GetTypes()
                .Where(type => type.IsSubclassOf(typeof(MortalityLaw)) && !type.IsAbstract),
        ];

    [Theory]
    [MemberData(nameof(Laws))]
    public void Score_and_information_match_central_differences(Type type)
    {
        MortalityLaw law = Create(type);
        var likelihood = new PoissonLikelihood(law, Cohort.Table((9, 40), (0, 30), (12.5, 25), (7, 9), (1, 0)));
        foreach (double[] theta in Points(law))
        {
            (double[] score, double[,] information) = likelihood.Derivatives(theta);
            for (int i = 0; i < law.K; i++)
            {
                AssertSlope(score[i], likelihood.Value, theta, i);
                for (int j = 0; j < law.K; j++)
                {
                    AssertSlope(-information[i, j], point => likelihood.Derivatives(point).Score[j], theta, i);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Laws))]
    public void Parameter_gradients_match_central_differences(Type type)
    {
        MortalityLaw law = Create(type);
        foreach (double[] theta in Points(law))
        {
            for (int i = 0; i < law.K; i++)
            {
                Assert.All(law.Parameters(theta), (parameter, p) =>
                    AssertSlope(parameter.Gradient[i], point => law.Parameters(point)[p].Value, theta, i)
                );
            }
        }
    }

    [Theory]
    [InlineData(typeof(Beard), "gompertz kannisto")]
    [InlineData(typeof(LogQuadratic), "gompertz")]
    [InlineData(typeof(Makeham), "gompertz")]
    [InlineData(typeof(Perks), "beard makeham")]
    [InlineData(typeof(GammaFrailty), "kannisto")]
    public void A_nested_law_keeps_its_curve_inside_the_larger_one(Type type, string nested)
    {
        MortalityLaw law = Create(type);

        Assert.Equal(nested.Split(' '), law.Nested.Select(nesting => nesting.Law.Model));
        Assert.All(law.Nested, nesting =>
            Assert.All(Points(nesting.Law), theta =>
                Assert.Equal(nesting.Law.LogHazard(theta, 7.5), law.LogHazard(nesting.Embed(theta), 7.5), 1e-12)
            )
        );
    }

    private static MortalityLaw Create(Type type) =>
        type == typeof(GammaFrailty) ? new GammaFrailty(new Kannisto(Cohort.FirstAge))
        : type == typeof(Stepped) ? new Stepped(new Beard(Cohort.FirstAge), Cohort.FirstAge + 2, [])
        : (MortalityLaw)Activator.CreateInstance(type, Cohort.FirstAge);

    private static double[][] Points(MortalityLaw law)
    {
        var random = new Random(1);
        return
        [
            .. Enumerable
                .Range(0, 10)
                .Select(_ =>
                    Enumerable.Range(1, law.K).Select(i => ((2 * random.NextDouble()) - 1) / (i * i)).ToArray()
                ),
        ];
    }

    private static void AssertSlope(double analytic, Func<double[], double> function, double[] theta, int index)
    {
        double At(double shift) => function([.. theta.Select((value, i) => i == index ? value + shift : value)]);
        Assert.Equal((At(H) - At(-H)) / (2 * H), analytic, 1e-5 * (1 + Math.Abs(analytic)));
    }
}
