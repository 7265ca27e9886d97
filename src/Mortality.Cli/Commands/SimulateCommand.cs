using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Simulation;
using Mortality.Simulation.National;
using Mortality.Simulation.Parishes;

namespace Mortality.Cli.Commands;

internal static class SimulateCommand
{
    public static Command Create()
    {
        SimulationOptions defaults = new();
        Option<string> output = new("--out")
        {
            Description = "The folder in which to write inbox/ and truth/",
            HelpName = "DIR",
            Required = true,
        };
        Option<string[]> populations = new Option<string[]>("--population")
        {
            Description = "May be repeated [default: the three countries]",
        }.AcceptOnlyFromAmong([.. Enum.GetValues<Country>().Select(Countries.Population), ParishRegisters.Population]);
        Option<int> deaths = new("--deaths")
        {
            Description = "People in each death register",
            HelpName = "N",
            DefaultValueFactory = _ => defaults.Deaths,
        };
        Option<double> births = new("--births-per-death")
        {
            Description = "The size of the birth register",
            HelpName = "R",
            DefaultValueFactory = _ => defaults.BirthsPerDeath,
        };
        Option<int> seed = new("--seed")
        {
            Description = "The same seed gives the same bytes",
            HelpName = "S",
            DefaultValueFactory = _ => defaults.Seed,
        };
        Option<bool> allAges = new("--all-ages")
        {
            Description = "A national register like INSEE's, with deaths at every age. France only",
        };
        Option<int> nextMonth = new("--next-month")
        {
            Description = "With --all-ages, write one more file of so many lines in next/",
            HelpName = "LINES",
        };
        Option<double> ageRoughness = new("--age-roughness")
        {
            Description = "With --population parish, scales the errors of stated ages; 0 for none",
            HelpName = "R",
            DefaultValueFactory = _ => new ParishOptions().AgeRoughness,
        };
        Option<bool> samples = new("--samples")
        {
            Description = "Write the three populations of the tutorial. It takes no other option",
        };
        Command command = new("simulate", "Write invented registers whose truth is known.")
        {
            output,
            populations,
            deaths,
            births,
            seed,
            allAges,
            nextMonth,
            ageRoughness,
            samples,
        };
        command.SetAction(
            (parsed, cancellation) =>
            {
                if (parsed.GetValue(samples))
                {
                    return Task.FromResult(WriteSamples(parsed, output, samples, cancellation));
                }

                SimulationOptions options = new()
                {
                    Deaths = parsed.GetValue(deaths),
                    BirthsPerDeath = parsed.GetValue(births),
                    Seed = parsed.GetValue(seed),
                    AllAges = parsed.GetValue(allAges),
                    NextMonth = parsed.GetValue(nextMonth),
                };
                string[] wanted = parsed.GetValue(populations) ?? [];
                Country[] countries =
                [
                    .. Enum.GetValues<Country>()
                        .Where(country => wanted.Length == 0 || wanted.Contains(country.Population())),
                ];
                if (
                    countries
                        .Select(country => SimulatedInbox.ProblemOf(country, options))
                        .OfType<string>()
                        .FirstOrDefault() is
                    { } problem
                )
                {
                    throw new SettingsException(problem);
                }

                ParishOptions parish = new()
                {
                    Deaths = options.Deaths,
                    Seed = options.Seed,
                    AgeRoughness = parsed.GetValue(ageRoughness),
                };
                bool wantsParish = wanted.Contains(ParishRegisters.Population);
                if (wantsParish && ProblemOf(parish, options, alone: countries.Length == 0) is { } parishProblem)
                {
                    throw new SettingsException(parishProblem);
                }

                if (!wantsParish && parsed.GetResult(ageRoughness) is { Implicit: false })
                {
                    throw new SettingsException("Only parish registers state rough ages: add --population parish.");
                }

                string folder = parsed.GetRequiredValue(output);
                foreach (Country country in countries)
                {
                    var written = SimulatedInbox.Write(folder, country, options, cancellation);
                    Console.WriteLine(
                        $"{country.Population()}: {written.Deaths:N0} death records, {written.Births:N0} births"
                    );
                }

                if (wantsParish)
                {
                    var written = SimulatedInbox.WriteParish(folder, parish, cancellation);
                    Console.WriteLine(
                        $"{ParishRegisters.Population}: {written.Deaths:N0} burials, {written.Births:N0} baptisms, "
                            + $"{written.Evidence / 2:N0} marriages"
                    );
                }

                if (options.NextMonth > 0)
                {
                    Console.WriteLine(
                        StandardError.Printable($"The next month's file is {NationalFiles.NextMonthPath(folder)}.")
                    );
                }

                Console.WriteLine(
                    StandardError.Printable(
                        $"Every person is invented. The inbox is {Path.Combine(folder, "inbox")}, "
                            + $"and the true links are in {Path.Combine(folder, "truth")}."
                    )
                );
                return Task.FromResult(ExitCodes.Done);
            }
        );
        return command;
    }

    private static int WriteSamples(
        ParseResult parsed,
        Option<string> output,
        Option samples,
        CancellationToken cancellation
    )
    {
        if (
            parsed
                .CommandResult.Command.Options.Except([output, samples])
                .FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is
            { } stray
        )
        {
            throw new SettingsException($"{stray.Name} does not go with --samples.");
        }

        foreach (
            (string population, SimulationSummary written) in Samples.Write(
                parsed.GetRequiredValue(output),
                cancellation
            )
        )
        {
            Console.WriteLine($"{population}: {written.Deaths:N0} death records, {written.Births:N0} births");
        }

        Console.WriteLine("Every person is invented.");
        return ExitCodes.Done;
    }

    private static string? ProblemOf(ParishOptions parish, SimulationOptions options, bool alone)
    {
        SimulationOptions applicable = new() { Deaths = parish.Deaths, Seed = parish.Seed };
        return alone && options != applicable
            ? "--births-per-death, --all-ages and --next-month do not apply to --population parish."
            : parish.Problem;
    }
}
