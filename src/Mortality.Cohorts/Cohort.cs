using Mortality.Domain;

namespace Mortality.Cohorts;

/// <summary>The people of one sex born in one year.</summary>
/// <param name="Deaths">From the first age on, open cases apart.</param>
/// <param name="Complete">Its deaths are observed from the first age on, with no gap.</param>
/// <param name="Extinct">No survivor is known or to be expected.</param>
/// <param name="Exclusion">Null when it is included.</param>
/// <param name="Reason">The exclusion in words; empty when it is included.</param>
internal sealed record Cohort(
    int BirthYear,
    Sex Sex,
    double Deaths,
    bool Complete,
    bool Extinct,
    Exclusion? Exclusion,
    string Reason
)
{
    public bool Included => Exclusion is null;
}
