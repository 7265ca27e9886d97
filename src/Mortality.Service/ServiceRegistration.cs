using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Review;
using Mortality.Review.Requests;
using Mortality.Review.Requests.Letters;
using Mortality.Service.Maintenance;
using Mortality.Service.Monitoring;
using Mortality.Service.Mornings;
using Mortality.Service.Scheduling;
using Mortality.Service.Sharing;
using Mortality.Storage;

namespace Mortality.Service;

internal static class ServiceRegistration
{
    public static IServiceCollection AddStudy(this IServiceCollection services, StudySettings settings) =>
        services
            .AddSingleton(settings)
            .AddSingleton(TimeProvider.System)
            .AddSingleton(provider =>
                settings.OpenDatabase(LoggingTo(provider.GetRequiredService<ILogger<StudyDatabase>>()))
            )
            .AddSingleton<StudySetup>()
            .AddSingleton<StudyOverview>()
            .AddSingleton<MorningReader>()
            .AddSingleton<StudyEdits>()
            .AddSingleton(settings.Validation)
            .AddSingleton(settings.Certificates)
            .AddSingleton(_ => new ConfigFolder(settings).Placeholders())
            .AddSingleton<ReviewDesk>()
            .AddSingleton<IRequestConfig, RequestConfig>()
            .AddSingleton<RequestDesk>()
            .AddSingleton<LetterWriter>()
            .AddSingleton<DecisionsWithoutCase>()
            .AddSingleton(new AccessLog(settings.Folders.Data, TimeProvider.System))
            .AddSingleton<AccountStore>()
            .AddSingleton<RunHistory>()
            .AddSingleton<ServiceMarker>()
            .AddSingleton<MonitoredRun>()
            .AddSingleton<Func<RunContext, IRunStages>>(provider =>
                run => new SharedStages(run, provider.GetService<IJobQueue>())
            )
            .AddSingleton<StudyRun>();

    public static IServiceCollection AddWebhook(this IServiceCollection services, MonitoringSettings settings) =>
        string.IsNullOrWhiteSpace(settings.WebhookUrl)
            ? services
            : services.AddSingleton<IRunObserver>(provider => new Webhook(
                new Uri(settings.WebhookUrl),
                settings,
                provider.GetRequiredService<ILogger<Webhook>>()
            ));

    private static DatabaseOptions LoggingTo(ILogger logger) =>
        new() { OnWait = logger.WaitingForDatabase, OnUpgrade = logger.Upgrading };
}
