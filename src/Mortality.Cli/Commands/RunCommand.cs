using System.CommandLine;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Cli.Operation;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service.Monitoring;

namespace Mortality.Cli.Commands;

internal static class RunCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<bool> retrain = new("--retrain")
        {
            Description = "Learn the linkage model again, as a run from scratch would",
        };
        Command command = new("run", "Read the inbox, link, validate, build the cohorts, fit, and publish a release.")
        {
            SettingOption.Inbox(),
            SettingOption.Data(),
            SettingOption.Config(),
            retrain,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(null);
                StudySettings settings = SettingOption.Apply(parsed, setup).Configure(builder, timestamps: false);
                builder.Services.AddMonitoring(settings.Monitoring);
                WorkProgress progress = new();
                builder.Services.AddSingleton(progress);

                // Disposing the host flushes the progress lines and the metrics, so the summary comes last.
                RunResult result;
                using (settings.Monitoring.LogsJson ? null : ProgressLine.Show(progress))
                using (IHost host = builder.Build())
                {
                    // In text, the summary or the error says how it ended. In JSON, the log must.
                    ILogger? log = settings.Monitoring.LogsJson
                        ? host.Services.GetRequiredService<ILogger<MonitoredRun>>()
                        : null;
                    try
                    {
                        log?.RunStarted();
                        result = await host
                            .Services.GetRequiredService<MonitoredRun>()
                            .RunAsync(parsed.GetValue(retrain), cancellation);
                        log?.Ended(result);
                    }
                    catch (Exception error) when (log is not null)
                    {
                        return Report(error, log);
                    }
                }

                RunSummary.Print(result);
                return result.Manifest switch
                {
                    { Failures.Count: > 0 } => ExitCodes.Failed,
                    { Refused.Count: > 0 } => ExitCodes.FileRefused,
                    _ => ExitCodes.Done,
                };
            }
        );
        return command;
    }

    private static int Report(Exception error, ILogger log)
    {
        if (error is OperationCanceledException)
        {
            log.RunStopped();
        }
        else
        {
            log.Failed(error);
        }

        return error is SettingsException ? ExitCodes.WrongUsage : ExitCodes.Failed;
    }
}
