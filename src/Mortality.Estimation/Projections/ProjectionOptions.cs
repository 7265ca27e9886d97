using Mortality.Estimation.LifeTables;

namespace Mortality.Estimation.Projections;

/// <summary>The choices behind a <see cref="Projection"/>.</summary>
public sealed record ProjectionOptions
{
    /// <summary>How many years, ending with the last one fitted, give each age its trend.</summary>
    public int TrendYears { get; init; } = 15;

    /// <summary>
    /// The last year to fit. Later observations are set aside, and projected like any other year. Null for the last in
    /// the data.
    /// </summary>
    public int? LastYear { get; init; }

    /// <summary>The high variant's pace of fall, as a share of the central one.</summary>
    public double HighShare { get; init; } = 0.5;

    public JumpOff JumpOff { get; init; }

    /// <summary>
    /// Lets an age whose q rose in the trend years go on rising, up to 1. Otherwise it is held level.
    /// </summary>
    public bool ExtendRises { get; init; }

    public TailLaw TailLaw { get; init; }

    /// <summary>How the observed years become life tables, whose q is what is fitted.</summary>
    public LifeTableOptions Tables { get; init; } = new();

    internal void Check()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(TrendYears, 2);
        ArgumentNullException.ThrowIfNull(Tables);
        if (HighShare is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(HighShare),
                HighShare,
                "The high variant's share lies from 0 to 1."
            );
        }

        if (!Enum.IsDefined(JumpOff) || !Enum.IsDefined(TailLaw))
        {
            throw new ArgumentException("The jump-off or the tail's law is unknown.");
        }
    }
}
