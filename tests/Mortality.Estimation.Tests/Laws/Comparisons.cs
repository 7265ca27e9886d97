using Mortality.Estimation.Laws;

namespace Mortality.Estimation.Tests.Laws;

internal static class Comparisons
{
    public static LawFit Law(this LawComparison laws, string model) => laws.AllModels.Single(fit => fit.Model == model);

    public static string[] Messages(this LawComparison laws, string code) =>
        [.. laws.Warnings.Where(warning => warning.Code == code).Select(warning => warning.Message)];
}
