namespace Mortality.Estimation.LifeTables;

/// <summary>How a0, the mean age at death of infants, follows from their death rate.</summary>
public enum A0Rule
{
    /// <summary>As in version 6 of the HMD's Methods Protocol.</summary>
    AndreevKingkade,

    /// <summary>The older rule, which many published tables use.</summary>
    CoaleDemeny,
}
