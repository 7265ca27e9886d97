using System.CommandLine;
using System.Net.Sockets;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mortality.Cli.Operation;
using Mortality.Cli.Terminal;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service.Monitoring;
using Mortality.Service.Scheduling;
using Mortality.Storage;
using Mortality.Web;
using Mortality.Web.Security;
using Quartz;

namespace Mortality.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(HostSetup setup)
    {
        Option<bool> now = new("--run-now") { Description = "Also run once at start" };
        Command command = new("serve", "Serve the review desk, and do the same run on a schedule, until stopped.")
        {
            SettingOption.Inbox(),
            SettingOption.Data(),
            SettingOption.Config(),
            new SettingOption("--urls", "Urls", "URL", $"Where to listen [default: {Exposure.DefaultUrl}]"),
            new SettingOption(
                "--host",
                "Access:Hosts",
                "NAME",
                "The name by which other machines reach it; several are joined by commas"
            ),
            new SettingOption(
                "--proxy",
                "Access:Proxies",
                "ADDRESS",
                "The IP address or network of the HTTPS proxy in front of it"
            ),
            new SettingOption(
                "--cron",
                "Schedule:Cron",
                "SCHEDULE",
                "When to run, as in crontab [default: 30 3 * * *]"
            ),
            new SettingOption(
                "--time-zone",
                "Schedule:TimeZone",
                "ZONE",
                "The schedule's time zone, such as Europe/Paris [default: this machine's]"
            ),
            now,
        };
        command.SetAction(
            async (parsed, cancellation) =>
            {
                setup.Override("Schedule:RunAtStart", parsed.GetValue(now) ? "true" : null);
                WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
                    new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory }
                );
                StudySettings settings = SettingOption
                    .Apply(parsed, setup)
                    .Configure(builder, timestamps: !ServiceManagers.IsSystemd);
                builder.AddDesk(settings);
                builder.Services.AddSchedule(settings).AddMonitoring(settings.Monitoring).AddServiceManager();

                // The host would log a taken port with its stack trace; the error reaches the user below.
                builder.Logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.None);

                await using WebApplication app = builder.Build();
                app.Services.GetRequiredService<StudyRun>().Check();
                app.Services.GetRequiredService<StudySetup>().Open(create: true, cancellation);
                app.UseDesk();

                // Read before the first request, so that /healthz has an answer even if the database is locked by then.
                app.Services.GetRequiredService<RunHistory>().ReadOrLastKnown();
                try
                {
                    await app.StartAsync(cancellation);
                }
                catch (Exception error)
                    when (error
                            is FormatException
                                or InvalidOperationException
                                or ArgumentException
                                or SocketException
                                or CryptographicException
                                or FileNotFoundException
                    )
                {
                    throw new SettingsException($"Cannot listen on {builder.Configuration["Urls"]}: {error.Message}");
                }
                catch (SchedulerException error)
                {
                    throw new StorageException(
                        $"The scheduler could not start: {error.GetBaseException().Message.TrimEnd('.')}. "
                            + "Check the database, then start again.",
                        error
                    );
                }

                Begin(app, settings);
                await app.WaitForShutdownAsync(cancellation);
                return ExitCodes.Done;
            }
        );
        return command;
    }

    private static void Begin(WebApplication app, StudySettings settings)
    {
        RunSchedule runSchedule = app.Services.GetRequiredService<RunSchedule>();
        runSchedule.Open();
        string urls = string.Join(", ", app.Urls);
        if (settings.Monitoring.LogsJson)
        {
            app.Services.GetRequiredService<ILogger<RunSchedule>>().Listening(urls);
        }
        else
        {
            StandardError.Say($"Listening on {urls}");
        }

        runSchedule.Announce();

        // Metrics are exported from the start, not from the first run.
        _ = app.Services.GetServices<IRunObserver>();
        if (settings.Schedule.RunAtStart || runSchedule.HasMissedRun())
        {
            app.Services.GetRequiredService<RunStarter>().Queue();
        }
    }
}
