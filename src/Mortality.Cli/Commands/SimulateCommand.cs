using System.CommandLine;
using Mortality.Cli.Terminal;
using Mortality.Domain;
using Mortality.Pipeline;
using Mortality.Simulation;

namespace Mortality.Cli.Commands;

internal static class SimulateCommand
{
    public static Command Create()
    {
        SimulationOptions defaults = new();
        Option<string> output = new("--out") { Description = "The folder in which to write inbox/ and truth/", HelpName = "DIR", Required = true };
        Option<string[]> populations = new Option<string[]>("--population") { Description = "May be repeated [default: all three]" }
            .AcceptOnlyFromAmong([.. Enum.GetValues<Country>().Select(Wording.Of)]);
        Option<int> deaths = new("--deaths") { Description = "People in each death register", HelpName = "N", DefaultValueFactory = _ => defaults.Deaths };
        Option<double> births = new("--births-per-death") { Description = "The size of the birth register", HelpName = "R", DefaultValueFactory = _ => defaults.BirthsPerDeath };
        Option<int> seed = new("--seed") { Description = "The same seed gives the same bytes", HelpName = "S", DefaultValueFactory = _ => defaults.Seed };
        Command command = new("simulate", "Write invented registers whose truth is known.") { output, populations, deaths, births, seed };
        command.SetAction((parsed, cancellation) =>
        {
            SimulationOptions options = new() { Deaths = parsed.GetValue(deaths), BirthsPerDeath = parsed.GetValue(births), Seed = parsed.GetValue(seed) };
            if (options.Problem is { } problem)
            {
                throw new SettingsException(problem);
            }

            string folder = parsed.GetRequiredValue(output);
            string[] wanted = parsed.GetValue(populations) ?? [];
            foreach (Country country in Enum.GetValues<Country>().Where(country => wanted.Length == 0 || wanted.Contains(Wording.Of(country))))
            {
                var written = SimulatedInbox.Write(folder, country, options, cancellation);
                Console.WriteLine($"{Wording.Of(country)}: {written.Deaths:N0} death records, {written.Births:N0} births");
            }

            Console.WriteLine(StandardError.Printable($"Every person is invented. The inbox is {Path.Combine(folder, "inbox")}, and the true links are in {Path.Combine(folder, "truth")}."));
            return Task.FromResult(ExitCodes.Done);
        });
        return command;
    }
}
