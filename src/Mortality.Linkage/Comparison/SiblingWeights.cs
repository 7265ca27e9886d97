using Mortality.Linkage.Model;

namespace Mortality.Linkage.Comparison;

/// <summary>
/// A number for each way in which the dead person may be a registered child's unregistered kin.
/// </summary>
/// <param name="Namesake">One born later and given this child's names.</param>
/// <param name="Relative">A father, a grandmother or a cousin who shares this child's names.</param>
internal readonly record struct SiblingWeights(double Sibling, double Twin, double Namesake, double Relative = 0)
{
    public double Total => Sibling + Twin + Namesake + Relative;

    public static SiblingWeights operator +(SiblingWeights a, SiblingWeights b) =>
        new(a.Sibling + b.Sibling, a.Twin + b.Twin, a.Namesake + b.Namesake, a.Relative + b.Relative);

    public static SiblingWeights operator *(SiblingWeights a, SiblingWeights b) =>
        new(a.Sibling * b.Sibling, a.Twin * b.Twin, a.Namesake * b.Namesake, a.Relative * b.Relative);

    public static SiblingWeights operator *(SiblingWeights a, double factor) =>
        a * new SiblingWeights(factor, factor, factor, factor);

    public static SiblingWeights ByLevel(Func<Level, double> weight) =>
        new(
            weight(Level.UnregisteredSibling),
            weight(Level.UnregisteredTwin),
            weight(Level.UnregisteredNamesake),
            weight(Level.UnregisteredRelative)
        );
}
