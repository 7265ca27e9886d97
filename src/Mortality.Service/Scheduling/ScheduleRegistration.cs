using Microsoft.Extensions.DependencyInjection;
using Mortality.Pipeline.Settings;
using Mortality.Service.Sharing;
using Mortality.Storage;
using Quartz;

namespace Mortality.Service.Scheduling;

internal static class ScheduleRegistration
{
    public static IServiceCollection AddSchedule(this IServiceCollection services, StudySettings settings)
    {
        CronExpression schedule = settings.Schedule.ToExpression();
        StudyDatabase database = settings.OpenDatabase();
        services
            .AddSingleton(provider => ActivatorUtilities.CreateInstance<RunSchedule>(provider, schedule))
            .AddSingleton<JobStore>()
            .AddSingleton<RunStarter>();
        if (database.IsShared)
        {
            services.AddSingleton<IJobQueue, QuartzJobQueue>().AddSingleton<Worker>();
        }

        services.AddQuartz(quartz =>
        {
            database.KeepJobs(quartz, settings.Cluster.NodeTimeout);

            // The database holds each job under the name of its class, and these are the names that earlier versions
            // stored.
            quartz.UseTypeLoader(loader =>
            {
                loader.Map("Mortality.Pipeline.Scheduling.NightlyJob, Mortality.Pipeline", typeof(NightlyJob));
                loader.Map("Mortality.Pipeline.Scheduling.OrderJob, Mortality.Pipeline", typeof(WorkItemJob));
            });
            quartz.ConfigureScheduler(scheduler =>
            {
                scheduler.ShutdownJobInterruption = ShutdownJobInterruption.Always;

                // How soon a node sees the jobs that another has stored. This is the least that Quartz allows.
                if (database.IsShared)
                {
                    scheduler.IdleWaitTime = TimeSpan.FromSeconds(1);
                }
            });
            quartz.UseExecutionLimits(limits =>
                limits.ForGroup(QuartzJobQueue.Pieces, 1).ForGroup(QuartzJobQueue.Populations, 1)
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
