namespace Mortality.Estimation.LifeTables;

/// <summary>Whose rates they are. It sets the time that infants live before they die.</summary>
public enum LifeTableSex
{
    /// <summary>Both sexes together, or not known.</summary>
    Both,
    Female,
    Male,
}
