using Mortality.Domain.Documents;
using Mortality.Simulation.Files;
using Mortality.Simulation.National;
using Mortality.Simulation.Parishes;

namespace Mortality.Simulation;

/// <summary>Writes invented registers as an inbox, with the truth beside it.</summary>
internal static class SimulatedInbox
{
    private const string Readme = """
        # Invented registers

        Every person in these folders is invented: `mortality simulate` drew their names, dates and numbers at random.
        A likeness to anyone real is chance, and no figure computed from these files describes a real population.

        `../truth/` gives the true birth of each death.

        """;

    /// <summary>
    /// Writes <c>inbox/POPULATION/</c> and <c>truth/POPULATION.csv</c>. After a failure or a cancellation, none of
    /// their files is left.
    /// </summary>
    /// <exception cref="IOException">The population already has files there.</exception>
    /// <exception cref="ArgumentException"><see cref="ProblemOf"/> finds fault with the options.</exception>
    public static SimulationSummary Write(
        string outFolder,
        Country country,
        SimulationOptions options,
        CancellationToken cancellation
    )
    {
        if (ProblemOf(country, options) is { } problem)
        {
            throw new ArgumentException(problem, nameof(options));
        }

        string inbox = Path.Combine(outFolder, "inbox");
        string folder = Path.Combine(inbox, country.Population());
        string truth = Path.Combine(outFolder, "truth", $"{country.Population()}.csv");
        RefuseToOverwrite(
            folder,
            options.NextMonth > 0
                ? [truth, NationalFiles.NextMonthPath(outFolder), NationalFiles.NextTruthPath(outFolder)]
                : [truth]
        );

        using var files = new OutputFiles();
        SimulationSummary summary = options.AllAges
            ? new NationalFiles(files, folder, options).Write(outFolder, truth, cancellation)
            : WriteRegisters(
                new SimulatedRegisters(country, options),
                country,
                Scenario.Of(country),
                files,
                folder,
                truth,
                cancellation
            );
        files
            .Create(Path.Combine(folder, "population.json"))
            .Write(
                Profile(
                    options.AllAges ? Scenario.National : Scenario.Of(country),
                    $"All people are invented: {options.Deaths} deaths simulated from seed {options.Seed}. "
                        + $"These figures describe no real population."
                )
            );
        AddReadme(files, inbox);
        files.Keep();
        return summary;
    }

    /// <summary>Writes <c>inbox/parish/</c> and <c>truth/parish.csv</c>, likewise all or nothing.</summary>
    /// <exception cref="IOException">The population already has files there.</exception>
    /// <exception cref="ArgumentException">An option is out of range.</exception>
    public static SimulationSummary WriteParish(string outFolder, ParishOptions options, CancellationToken cancellation)
    {
        string inbox = Path.Combine(outFolder, "inbox");
        string folder = Path.Combine(inbox, ParishRegisters.Population);
        string truth = Path.Combine(outFolder, "truth", $"{ParishRegisters.Population}.csv");
        RefuseToOverwrite(folder, [truth]);

        using var files = new OutputFiles();
        SimulationSummary summary = new ParishFiles(files, folder, options).Write(truth, cancellation);
        AddReadme(files, inbox);
        files.Keep();
        return summary;
    }

    /// <summary>Why the population cannot be simulated so, in words for the user; null when it can.</summary>
    public static string? ProblemOf(Country country, SimulationOptions options) =>
        options.AllAges && country != Country.France
            ? "Only France has a register of all ages: use --population france."
            : options.Problem;

    public static void AddReadme(OutputFiles files, string inbox)
    {
        string readme = Path.Combine(inbox, "README.md");
        if (!File.Exists(readme))
        {
            files.Create(readme).Write(Readme.ReplaceLineEndings("\n"));
        }
    }

    public static void RefuseToOverwrite(string folder, string[] paths)
    {
        if (Directory.Exists(folder) && Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories).Any())
        {
            throw new IOException(
                $"{folder} already holds files. Choose another output folder, or remove this one first."
            );
        }

        if (Array.Find(paths, File.Exists) is { } existing)
        {
            throw new IOException(
                $"{existing} already exists. Choose another output folder, or remove this file first."
            );
        }
    }

    public static SimulationSummary WriteRegisters(
        SimulatedRegisters registers,
        Country country,
        Scenario scenario,
        OutputFiles files,
        string folder,
        string truthPath,
        CancellationToken cancellation
    )
    {
        var truth = new TruthFile(files, truthPath);
        InseeDeathFiles? insee =
            country == Country.France ? new(files, Path.Combine(folder, RecordKind.Deaths.Folder()), scenario) : null;
        var deaths = new PlainFile(files, folder, RecordKind.Deaths, "deaths.csv");
        var births = new PlainFile(files, folder, RecordKind.Births, "births.csv");
        var counts = new PlainFile(files, folder, RecordKind.Counts, "counts.csv");
        var evidence = new PlainFile(files, folder, RecordKind.Evidence, "censuses.csv");
        long inseeRows = 0;
        foreach (SimulatedFamily family in registers.Families())
        {
            cancellation.ThrowIfCancellationRequested();
            births.Write(family.Births);
            evidence.Write(family.Evidence);
            foreach (SimulatedDeath death in family.Deaths)
            {
                truth.Write(death);
                if (insee is null)
                {
                    deaths.Write([death.Record]);
                }
                else
                {
                    inseeRows += insee.Write(death.Record);
                }
            }
        }

        counts.Write(registers.Counts());
        return new SimulationSummary(deaths.Rows + inseeRows, births.Rows, counts.Rows, evidence.Rows);
    }

    public static string Profile(Scenario scenario, string note) =>
        $$"""
            {
              "note": "{{note}}",
              "minAge": {{Scenario.MinAge}},
              "individualFromAge": {{scenario.IndividualFromAge}},
              "validateFromAge": {{scenario.ValidateFromAge}},
              "territory": "{{scenario.Territory}}",
              "deathsFrom": "{{scenario.DeathYears.First}}-01-01",
              "deathsTo": "{{scenario.DeathYears.Last}}-12-31"
            }

            """.ReplaceLineEndings("\n");
}
