using Microsoft.Extensions.DependencyInjection;
using Mortality.Pipeline.Settings;
using Mortality.Pipeline.Sharing;
using Mortality.Storage;
using Quartz;

namespace Mortality.Pipeline.Scheduling;

internal static class ScheduleRegistration
{
    public static IServiceCollection AddSchedule(this IServiceCollection services, StudySettings settings)
    {
        CronExpression schedule = settings.Schedule.ToExpression();
        StudyDatabase database = settings.OpenDatabase();
        services
            .AddSingleton(provider => ActivatorUtilities.CreateInstance<Timetable>(provider, schedule))
            .AddSingleton<JobStore>()
            .AddSingleton<RunStarter>();
        if (database.IsShared)
        {
            services.AddSingleton<ICrew, QuartzCrew>().AddSingleton<Worker>();
        }

        services.AddQuartz(quartz =>
        {
            database.KeepJobs(quartz, settings.Cluster.NodeTimeout);
            quartz.ConfigureScheduler(scheduler =>
            {
                scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always;

                // How soon a node sees the jobs that another has stored. This is the least that Quartz allows.
                scheduler.IdleWaitTime = database.IsShared ? TimeSpan.FromSeconds(1) : scheduler.IdleWaitTime;
            });
            quartz.UseExecutionLimits(limits =>
                limits.ForGroup(QuartzCrew.Pieces, 1).ForGroup(QuartzCrew.Populations, 1)
            );
            quartz.AddJob<NightlyJob>(job => job.WithIdentity(NightlyJob.Key).StoreDurably().RequestRecovery(true));

            // Firings missed during a long run, or while the machine slept, become one run.
            quartz.AddTrigger<NightlyJob>(trigger =>
                trigger
                    .WithIdentity("nightly")
                    .ForJob(NightlyJob.Key)
                    .WithCronSchedule(schedule, cron =>
                        cron.WithMisfireInstruction(CronTriggerMisfireInstruction.FireAndProceed)
                    )
            );
        });
        return services.AddQuartzHostedService(host => host.WaitForJobsToComplete = true);
    }
}
