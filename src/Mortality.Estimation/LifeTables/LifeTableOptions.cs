namespace Mortality.Estimation.LifeTables;

/// <summary>How a life table is made from rates.</summary>
public sealed record LifeTableOptions
{
    /// <summary>Null keeps a published or abridged table's own, and is otherwise <see cref="Closure.Hmd"/>.</summary>
    public Closure? Closure { get; init; }

    /// <summary>Null takes the surface's, or both sexes where there is no surface.</summary>
    public LifeTableSex? Sex { get; init; }

    /// <summary>Not used for a published table, which has its own a0.</summary>
    public A0Rule A0 { get; init; }
}
