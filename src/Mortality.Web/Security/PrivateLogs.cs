using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace Mortality.Web.Security;

internal static class PrivateLogs
{
    private const string Framework = "Microsoft.AspNetCore";

    /// <summary>
    /// Below warnings the framework logs addresses, and with them the names searched for. No setting may turn that on.
    /// </summary>
    public static void KeepRequestsOutOfLogs(this IServiceCollection services) =>
        services.PostConfigure<LoggerFilterOptions>(filters =>
        {
            foreach (
                LoggerFilterRule rule in filters
                    .Rules.Where(rule =>
                        rule.CategoryName?.Contains("AspNetCore", StringComparison.OrdinalIgnoreCase) == true
                    )
                    .ToList()
            )
            {
                filters.Rules.Remove(rule);
            }

            string? console = typeof(ConsoleLoggerProvider).FullName;
            filters.Rules.Add(new LoggerFilterRule(console, Framework, LogLevel.Warning, null));

            // It would warn at each new key that only the folder's permissions protect it.
            filters.Rules.Add(new LoggerFilterRule(console, $"{Framework}.DataProtection", LogLevel.Error, null));
        });
}
