namespace Mortality.Domain.Documents;

/// <summary>
/// What a published table gives for one year, age and sex. Null is a figure that the table lacks. It is never stored.
/// </summary>
internal sealed record RateRecord : SourceRecord
{
    /// <summary>Null in a table that pools its years.</summary>
    public int? Year { get; init; }

    /// <summary><see cref="Year"/> is a year of birth.</summary>
    public bool IsCohort { get; init; }

    public required int Age { get; init; }

    /// <summary>The row holds the ages from <see cref="Age"/> to Age + AgeWidth - 1. It is 1 for an open age.</summary>
    public int AgeWidth { get; init; } = 1;

    public bool IsOpenAge { get; init; }

    /// <summary>Unknown for both sexes together.</summary>
    public Sex Sex { get; init; }

    /// <summary>Set where the row is one Lexis triangle.</summary>
    public int? BirthYear { get; init; }

    public double? Rate { get; init; }

    /// <summary>Person-years observed.</summary>
    public double? Exposure { get; init; }

    public double? Deaths { get; init; }

    /// <summary>Those alive on 1 January.</summary>
    public double? Population { get; init; }

    public LifeTableColumns LifeTable { get; init; }
}

/// <param name="Lx">Survivors to the birthday, which life tables write with a small l.</param>
/// <param name="PersonYears">What they write as Lx. It is no exposure, since it is scaled to the table's radix.</param>
internal readonly record struct LifeTableColumns(
    double? Qx,
    double? Ax,
    double? Lx,
    double? Dx,
    double? PersonYears,
    double? Tx,
    double? Ex
);
