using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Estimation.Hazards;

namespace Mortality.Cli.Fitting;

/// <summary>Someone observed until their death, or until they were last seen alive.</summary>
internal readonly record struct Person(Lifespan Life, bool Died, Age? Entry, Sex Sex, string Population)
{
    public Lifetime Lifetime => new(Entry?.Exact ?? 0, Life.Age.Exact, Died, Life.Birth.Year, Sex == Sex.Male, Population);
}
