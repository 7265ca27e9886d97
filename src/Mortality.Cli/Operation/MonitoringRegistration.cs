using Microsoft.Extensions.DependencyInjection;
using Mortality.Pipeline.Settings;
using Mortality.Service;
using Mortality.Service.Monitoring;

namespace Mortality.Cli.Operation;

internal static class MonitoringRegistration
{
    /// <summary>What has no address is not registered, so its libraries are never loaded.</summary>
    public static IServiceCollection AddMonitoring(this IServiceCollection services, MonitoringSettings settings)
    {
        if (!string.IsNullOrWhiteSpace(settings.MetricsEndpoint))
        {
            services.AddSingleton<RunMetrics>();
            services.AddSingleton<IRunObserver>(provider =>
                ActivatorUtilities.CreateInstance<MetricsExport>(provider, new Uri(settings.MetricsEndpoint))
            );
        }

        return services.AddWebhook(settings);
    }
}
