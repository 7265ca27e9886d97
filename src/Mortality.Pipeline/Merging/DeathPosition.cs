namespace Mortality.Pipeline.Merging;

/// <summary>
/// A death's place among the <see cref="MergedDeaths"/>, from zero. Every age has one, and it changes from night to
/// night.
/// </summary>
internal readonly record struct DeathPosition(int Value);
