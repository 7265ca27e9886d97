namespace Mortality.Domain.Populations;

/// <summary>What an earlier validation found among the deaths claimed at some ages, both ends included.</summary>
internal sealed record AgeErrorBand(int FromAge, int ToAge, double Wrong, double Checked);
