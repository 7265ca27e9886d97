using MathNet.Numerics.Distributions;
using Mortality.Domain;
using Mortality.Estimation.Laws.Families;

namespace Mortality.Estimation.Laws;

/// <summary>Looks for deaths missing at the first ages, which bend the curve just as a plateau does.</summary>
internal static class FirstAgeCheck
{
    /// <summary>
    /// Over so few ages Gompertz is close to any of the laws, so real slowing is not taken for a gap.
    /// </summary>
    private const int LaterAges = 8;

    /// <summary>
    /// A missing Lexis triangle leaves about half of the deaths. In a large population a few percent are significant
    /// but harmless.
    /// </summary>
    private const double SubstantialShare = 0.8;

    private static readonly double CriticalDeviance = Math.Pow(Normal.InvCDF(0, 1, 0.001), 2);

    public static FitWarning? Run(IReadOnlyList<AgeRate> rates)
    {
        AgeRate[] all = [.. rates];
        int empty = Array.FindIndex(all, rate => rate.Deaths > 0);
        if (empty < 0)
        {
            return null;
        }

        // Coverage that starts late shows as a rise in the number of deaths, so the gap cannot end far past their peak.
        int peak = Array.IndexOf(all, all.MaxBy(rate => rate.Deaths));
        for (int last = Math.Min(peak + 1, all.Length - 1); last >= empty; last--)
        {
            if (ImpliedIfShort(all, last) is { } implied)
            {
                return new FitWarning(
                    FitWarning.IncompleteFirstAge,
                    $"Deaths seem to be missing {Through(all, last)}: "
                        + $"age {all[last].Age} has {all[last].Deaths:N0} where the later ages "
                        + $"imply about {implied:N0}. Such a gap mimics slowing; fit from age {all[last].Age + 1}."
                );
            }
        }

        return empty == 0
            ? null
            : new FitWarning(
                FitWarning.IncompleteFirstAge,
                $"There are no deaths {Through(all, empty - 1)}. "
                    + "Unless that is chance in a very small group, the source "
                    + $"starts later and the gap mimics slowing; fit from age {all[empty].Age}."
            );
    }

    /// <summary>
    /// The deaths that later ages imply at index <paramref name="last"/>, if it and every age before it fall short.
    /// </summary>
    private static double? ImpliedIfShort(AgeRate[] rates, int last)
    {
        AgeRate[] window = [.. rates.Skip(last).Take(1 + LaterAges)];
        var law = new Gompertz(window[0].Age);
        if (new LawFitter(window[1..]).Fit(law) is not { Converged: true } later)
        {
            return null;
        }

        double Implied(AgeRate rate) => later.Hazard(rate.Age + 0.5) * rate.Exposure;
        if (!rates.Take(last + 1).All(rate => rate.Deaths == 0 || rate.Deaths < SubstantialShare * Implied(rate)))
        {
            return null;
        }

        // The likelihood ratio for giving this age a rate of its own allows for the error of the extrapolation too.
        double? deviance = 2 * (later.Optimum.Value - new LawFitter(window).Fit(law)?.Optimum.Value);
        return deviance > CriticalDeviance ? Implied(window[0]) : null;
    }

    private static string Through(AgeRate[] rates, int last) =>
        last == 0 ? $"at age {rates[0].Age}" : $"at ages {rates[0].Age} to {rates[last].Age}";
}
