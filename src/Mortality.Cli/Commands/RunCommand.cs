using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;

namespace Mortality.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<bool> retrain = new("--retrain") { Description = "Learn the linkage model again, as a run from scratch would" };
        Command command = new("run", "Read the inbox, link, validate, build the cohorts, fit, and publish a release.")
        {
            SettingOption.Inbox(), SettingOption.Data(), SettingOption.Config(), retrain,
        };
        command.SetAction(async (parsed, cancellation) =>
        {
            HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
            SettingOption.Apply(parsed, setup).Configure(builder, timestamps: false);

            // Disposing the host flushes the progress lines, so the summary comes last.
            RunResult result;
            using (IHost host = builder.Build())
            {
                result = await host.Services.GetRequiredService<StudyRun>().RunAsync(parsed.GetValue(retrain), cancellation);
            }

            RunSummary.Print(result);
            return result.Manifest.Refused.Count > 0 ? ExitCodes.FileRefused : ExitCodes.Done;
        });
        return command;
    }
}
