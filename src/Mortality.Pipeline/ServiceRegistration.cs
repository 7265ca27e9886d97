using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Monitoring;
using Mortality.Pipeline.Releases.Keeping;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Scheduling;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Quartz;

namespace Mortality.Pipeline;

internal static class ServiceRegistration
{
    public static IServiceCollection AddStudy(this IServiceCollection services, StudySettings settings) => services
        .AddSingleton(settings)
        .AddSingleton(TimeProvider.System)
        .AddSingleton(provider => Database(settings, provider.GetRequiredService<ILogger<StudyDatabase>>()))
        .AddSingleton<StudySetup>()
        .AddSingleton<StudyOverview>()
        .AddSingleton<ReviewDesk>()
        .AddSingleton<AccountStore>()
        .AddSingleton<RunHistory>()
        .AddSingleton<ServiceSign>()
        .AddSingleton<MonitoredRun>()
        .AddSingleton<StudyRun>();

    public static IServiceCollection AddWebhook(this IServiceCollection services, MonitoringSettings settings) => string.IsNullOrWhiteSpace(settings.WebhookUrl)
        ? services
        : services.AddSingleton<IRunObserver>(provider => new Webhook(new Uri(settings.WebhookUrl), settings, provider.GetRequiredService<ILogger<Webhook>>()));

    public static IServiceCollection AddSchedule(this IServiceCollection services, ScheduleSettings settings)
    {
        CronExpression schedule = settings.ToExpression();
        services.AddSingleton(provider => ActivatorUtilities.CreateInstance<Timetable>(provider, schedule));
        services.AddSingleton<RunStarter>();
        services.AddQuartz(quartz =>
        {
            quartz.AddJob<NightlyJob>(job => job.WithIdentity(NightlyJob.Key));

            // Firings missed during a long run, or while the machine slept, become one run.
            quartz.AddTrigger<NightlyJob>(trigger => trigger.ForJob(NightlyJob.Key)
                .WithCronSchedule(schedule, cron => cron.WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed)));
            if (settings.RunAtStart)
            {
                quartz.RunAtStartup(NightlyJob.Key);
            }
        });
        return services.AddQuartzHostedService(host => host.WaitForJobsToComplete = true);
    }

    private static StudyDatabase Database(StudySettings settings, ILogger logger) => new(settings.Folders.Data, onBusy: logger.WaitingForDatabase) { OnUpgrade = logger.Upgrading };
}
