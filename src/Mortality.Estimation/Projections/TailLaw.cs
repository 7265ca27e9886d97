namespace Mortality.Estimation.Projections;

/// <summary>The law that gives the rates from 100 in <see cref="Variant.Law"/>.</summary>
public enum TailLaw
{
    Kannisto,
    Gompertz,
    Beard,
}
