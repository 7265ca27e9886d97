namespace Mortality.Estimation.Hazards;

internal readonly record struct Traits(int BirthYear, bool IsMale, string Population);

/// <summary>How many people come under observation and leave it at one exact age.</summary>
/// <param name="Time">An index into <see cref="Sample.Times"/>.</param>
/// <param name="DiedOnEntry">Those who are among both the entries and the deaths.</param>
internal readonly record struct Movement(int Time, int Entered, int Died, int Censored, int DiedOnEntry = 0)
{
    public int NetExits => Died + Censored - Entered;

    public Movement Plus(Movement other) =>
        new(
            other.Time,
            Entered + other.Entered,
            Died + other.Died,
            Censored + other.Censored,
            DiedOnEntry + other.DiedOnEntry
        );
}

/// <summary>People with the same covariates.</summary>
/// <param name="movements">In order of time.</param>
internal sealed class Cell(Traits traits, Movement[] movements, double[] times, CoarsePart coarse)
{
    public Traits Traits => traits;

    public Movement[] Movements => movements;

    public int People { get; } = movements.Sum(movement => movement.Entered) + coarse.People;

    public CoarsePart Coarse => coarse;

    public int Deaths => DeathsAtKnownAge + coarse.Deaths;

    public int DeathsAtKnownAge { get; } = movements.Sum(movement => movement.Died);

    public double SumOfDeathTimes { get; } = movements.Sum(movement => movement.Died * times[movement.Time]);

    public double Exposure { get; } =
        movements.Sum(movement => movement.NetExits * times[movement.Time]) + coarse.Exposure;
}
