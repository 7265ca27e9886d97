using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Populations;

namespace Mortality.Validation;

internal static class Sampling
{
    /// <summary>
    /// The draw hangs on the seed and the case id alone, so more deaths or a larger share never undo it.
    /// </summary>
    public static bool Draws(Population population, Dossier dossier) =>
        dossier.ClaimedLifespan?.Age.Years is { } age
        && age < population.ValidateFromAge
        && population.Sample.TryGetValue(age, out double share)
        && Lot(population.SampleSeed, dossier.Death.CaseId) < share;

    private static double Lot(int seed, string caseId) =>
        Convert.ToUInt32(ContentHash.Of("sample", seed.ToString(CultureInfo.InvariantCulture), caseId)[..8], 16)
        / (uint.MaxValue + 1.0);
}
