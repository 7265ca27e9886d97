using Mortality.Domain.Dates;
using Mortality.Simulation.Files;
using Mortality.Simulation.Lives;
using Mortality.Simulation.Parishes;

namespace Mortality.Simulation;

/// <summary>
/// The three populations of <c>samples/</c>. Each shows one thing that the product is for. Their seeds are ones that
/// leave a handful of cases to review, of several kinds.
/// </summary>
internal static class Samples
{
    private const int DecadeYears = 10;

    // Nearly every age is right, and the rise in mortality truly slows.
    private static readonly Scenario TrueSlowing = Scenario.Of(Country.France) with
    {
        Cohorts = new(1883, 1897),
        ListedFromAge = 105,
        RegisterGaps = 0.3,
        Women = Survival.Kannisto(a: 0.19, b: 0.125),
        Men = Survival.Kannisto(a: 0.26, b: 0.105),
        Misstate = (random, birth, age) =>
            age >= 103 && random.Chance(0.3) ? Misstatement.Draw(random, birth) : Exact(birth),
        CenturyErrors = 0,
    };

    // Mortality rises steadily, and one in a hundred of those who die at 90 or over is given ten years more.
    private static readonly Scenario FalseAges = Scenario.Of(Country.Belgium) with
    {
        Cohorts = new(1881, 1895),
        DeathYears = new(1970, 2012),
        ListedFromAge = 100,
        IndividualFromAge = 100,
        ValidateFromAge = 115,
        RegisterGaps = 0.1,
        Women = Survival.Gompertz(a: 0.16, b: 0.1),
        Men = Survival.Gompertz(a: 0.2, b: 0.09),
        Misstate = (random, birth, age) => age >= 90 && random.Chance(0.01) ? DecadeEarly(birth) : Exact(birth),
        CenturyErrors = 0,
    };

    /// <summary>Writes <c>inbox/</c> and <c>truth/</c>, all or nothing.</summary>
    /// <returns>What was written, by population.</returns>
    /// <exception cref="IOException">One of the populations already has files there.</exception>
    public static Dictionary<string, SimulationSummary> Write(string outFolder, CancellationToken cancellation)
    {
        string inbox = Path.Combine(outFolder, "inbox");
        using OutputFiles files = new();
        Dictionary<string, SimulationSummary> written = [];

        void Add(string population, Func<string, string, SimulationSummary> write)
        {
            string folder = Path.Combine(inbox, population);
            string truth = Path.Combine(outFolder, "truth", $"{population}.csv");
            SimulatedInbox.RefuseToOverwrite(folder, [truth]);
            written[population] = write(folder, truth);
        }

        void AddCountry(
            string population,
            Country country,
            Scenario scenario,
            SimulationOptions options,
            string note
        ) => Add(population, (folder, truth) =>
            {
                files.Create(Path.Combine(folder, "population.json")).Write(SimulatedInbox.Profile(scenario, note));
                SimulatedRegisters registers = new(country, options, scenario);
                return SimulatedInbox.WriteRegisters(registers, country, scenario, files, folder, truth, cancellation);
            });

        AddCountry(
            "belgique",
            Country.Belgium,
            FalseAges,
            new SimulationOptions
            {
                Deaths = 7000,
                BirthsPerDeath = 1.2,
                Seed = 4,
            },
            "All people are invented. Their mortality rises steadily, "
                + "but one in a hundred of those who died at 90 or over is said to be ten years older."
        );
        AddCountry(
            "france",
            Country.France,
            TrueSlowing,
            new SimulationOptions
            {
                Deaths = 1200,
                BirthsPerDeath = 2,
                Seed = 5,
            },
            "All people are invented. The rise in their mortality truly slows, and nearly all their ages are right."
        );
        Add("paroisses", (folder, truth) => new ParishFiles(
                files,
                folder,
                new ParishOptions
                {
                    Deaths = 1000,
                    AgeRoughness = 0.6,
                    MinAge = 85,
                    ValidateFromAge = 100,
                    Seed = 1,
                }
            ).Write(truth, cancellation));
        SimulatedInbox.AddReadme(files, inbox);
        files.Keep();
        return written;
    }

    private static (PartialDate, DateError) Exact(DateOnly birth) => (PartialDate.Of(birth), DateError.Exact);

    private static (PartialDate, DateError) DecadeEarly(DateOnly birth) =>
        (PartialDate.Of(birth.AddYears(-DecadeYears)), DateError.Decade);
}
