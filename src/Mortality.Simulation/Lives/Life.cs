using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Simulation.Lives;

/// <summary>The true dates of someone still nameless, and the birth date that their death record will claim.</summary>
internal readonly record struct Life(
    Sex Sex,
    DateOnly Birth,
    DateOnly Death,
    PartialDate ClaimedBirth,
    DateError Error,
    bool BornAbroad
)
{
    public Lifespan Claimed => new(ClaimedBirth.Middle, Death);
}
