using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Logging;

namespace Mortality.Cli.Operation;

/// <summary>Lets systemd or Windows know when the service is ready, and stop it.</summary>
internal static class ServiceManagers
{
    // Not the library's own test, which reads the parent's name from /proc: a hardened unit hides that.
    public static bool IsSystemd { get; } = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NOTIFY_SOCKET"));

    public static IServiceCollection AddServiceManager(this IServiceCollection services)
    {
        if (OperatingSystem.IsLinux() && IsSystemd)
        {
            services.AddSingleton<ISystemdNotifier, SystemdNotifier>().AddSingleton<IHostLifetime, SystemdLifetime>();
        }
        else if (OperatingSystem.IsWindows())
        {
            services.AddWindowsService(service => service.ServiceName = "Mortality");

            // As on the console: below warnings the framework logs addresses, and with them the names searched for.
            services.PostConfigure<LoggerFilterOptions>(filters =>
                filters.Rules.Add(new LoggerFilterRule("EventLog", "Microsoft.AspNetCore", LogLevel.Warning, null))
            );
        }

        return services;
    }
}
