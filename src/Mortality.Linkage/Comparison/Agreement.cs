using Mortality.Linkage.Model;

namespace Mortality.Linkage.Comparison;

/// <summary>How one field compares, and the likelihood ratio of that for one person against two strangers.</summary>
internal readonly record struct Agreement(Level Level, double Ratio)
{
    public Agreement Or(Agreement other) => other.Ratio > Ratio ? other : this;
}
