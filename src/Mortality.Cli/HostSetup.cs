using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Mortality.Cli.Operation;
using Mortality.Cli.Terminal;
using Mortality.Cli.Usage;
using Mortality.Pipeline;
using Mortality.Pipeline.Settings;
using Mortality.Service;

namespace Mortality.Cli;

/// <summary>
/// Gathers the settings: the built-in <c>appsettings.json</c>, the working folder's, the environment, then the options.
/// </summary>
internal sealed class HostSetup(Dictionary<string, string?> overrides)
{
    public const string SettingsFile = "appsettings.json";

    private static readonly string[] Sections =
    [
        "Study",
        "Storage",
        "ConnectionStrings",
        "Schedule",
        "Ingest",
        "Linkage",
        "Validation",
        "Estimation",
        "Releases",
        "Monitoring",
        "Cluster",
        "Certificates",
        "Access",
        "Kestrel",
        "Logging",
    ];

    /// <summary>
    /// Takes out options such as <c>--Schedule:Cron VALUE</c>, which any .NET host accepts, and leaves the command's
    /// own.
    /// </summary>
    public static (string[] CommandWords, HostSetup Setup) FromArguments(string[] args)
    {
        List<string> words = [];
        Dictionary<string, string?> overrides = new(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < args.Length; i++)
        {
            if (args[i] == Typos.EndOfOptions)
            {
                words.AddRange(args[i..]);
                break;
            }

            string[] parts = args[i].Split('=', 2);
            if (IsSetting(args[i]) && (parts.Length == 2 || i + 1 < args.Length))
            {
                overrides[parts[0][2..]] = parts.Length == 2 ? parts[1] : args[++i];
            }
            else
            {
                words.Add(args[i]);
            }
        }

        return ([.. words], new HostSetup(overrides));
    }

    public static bool IsSetting(string word) =>
        word.Split('=')[0] is ['-', '-', .. var key] && key.Contains(':', StringComparison.Ordinal);

    /// <summary>An option that stands for a setting. Null leaves the setting as it is.</summary>
    public void Override(string key, string? value)
    {
        if (value is not null)
        {
            overrides[key] = value;
        }
    }

    /// <summary>For commands that store nothing, and so need no host.</summary>
    public StudySettings Settings()
    {
        using ConfigurationManager configuration = new();
        return Load(configuration);
    }

    public StudySettings Configure(IHostApplicationBuilder host, bool timestamps)
    {
        StudySettings settings = Load(host.Configuration);
        CheckLogLevels(host.Configuration);
        host.Logging.AddConfiguration(host.Configuration.GetSection("Logging"))
            .AddConsoleFormatter<ProgressFormatter, ConsoleFormatterOptions>(format =>
                format.TimestampFormat = timestamps ? "yyyy-MM-dd HH:mm:ss " : null
            )
            .AddConsole(console =>
            {
                console.FormatterName = settings.Monitoring.LogsJson
                    ? JsonLineFormatter.FormatterName
                    : console.FormatterName ?? ProgressFormatter.FormatterName;
                console.LogToStandardErrorThreshold = LogLevel.Trace;
            });
        if (settings.Monitoring.LogsJson)
        {
            host.Logging.AddConsoleFormatter<JsonLineFormatter, ConsoleFormatterOptions>();
        }

        host.Services.AddStudy(settings);
        return settings;
    }

    private static void CheckLogLevels(IConfiguration configuration)
    {
        foreach ((string key, string? value) in configuration.GetSection("Logging").AsEnumerable())
        {
            if (
                key.Contains(":LogLevel:", StringComparison.OrdinalIgnoreCase)
                && !string.IsNullOrEmpty(value)
                && !Enum.TryParse(value, ignoreCase: true, out LogLevel _)
            )
            {
                throw new SettingsException(
                    $"{key} is '{value}', which is not a level. {Spelling.Advice(value, Enum.GetNames<LogLevel>())}"
                );
            }
        }
    }

    private StudySettings Load(IConfigurationManager configuration)
    {
        // Only options are held to this: the environment and the working folder's file may also serve other programs.
        foreach (string key in overrides.Keys)
        {
            if (key.Split(':') is [var section, _, ..] && !Sections.Contains(section, StringComparer.OrdinalIgnoreCase))
            {
                throw new SettingsException($"There is no setting {key}. {Spelling.Advice(section, Sections)}");
            }
        }

        foreach (
            string path in new[]
            {
                Path.Combine(AppContext.BaseDirectory, SettingsFile),
                Path.GetFullPath(SettingsFile),
            }
        )
        {
            try
            {
                configuration.AddJsonFile(path, optional: true);
            }
            catch (InvalidDataException error)
            {
                Exception cause = error.GetBaseException();
                throw new SettingsException(
                    cause is JsonException json
                        ? $"{path}, line {json.LineNumber + 1}: {json.Message.Split(" LineNumber: ")[0]}"
                        : $"{path}: {cause.Message}"
                );
            }
        }

        StraySections.Check(configuration, Sections, Path.GetFullPath(SettingsFile));
        configuration.AddEnvironmentVariables().AddInMemoryCollection(overrides);
        return StudySettings.From(configuration);
    }
}
