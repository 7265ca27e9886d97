using System.Text.Json.Serialization;

namespace Mortality.Pipeline.Settings;

internal sealed record MonitoringSettings
{
    /// <summary>How long after its scheduled time a run may end before it is overdue.</summary>
    public TimeSpan Grace { get; init; } = TimeSpan.FromHours(6);

    /// <summary><c>text</c> or <c>json</c>.</summary>
    public string LogFormat { get; init; } = "text";

    /// <summary>A collector that takes OTLP over HTTP. Without one, nothing is exported.</summary>
    [JsonIgnore]
    public string? MetricsEndpoint { get; init; }

    /// <summary>A secret: whoever knows it can post there.</summary>
    [JsonIgnore]
    public string? WebhookUrl { get; init; }

    /// <summary>For each try.</summary>
    public TimeSpan WebhookTimeout { get; init; } = TimeSpan.FromSeconds(10);

    /// <summary>Further tries. The pause doubles from half a second.</summary>
    public int WebhookRetries { get; init; } = 3;

    public bool LogsJson => LogFormat.Equals("json", StringComparison.OrdinalIgnoreCase);

    /// <summary>What is out of range, in words for the user; null when nothing is.</summary>
    public string? Problem =>
        this switch
        {
            _ when Grace <= TimeSpan.Zero || Grace > TimeSpan.FromDays(7) =>
                "Monitoring:Grace must be above zero and at most 7 days. "
                    + "Write six hours as 06:00:00, and a day as 1.00:00:00.",
            _ when !LogsJson && !LogFormat.Equals("text", StringComparison.OrdinalIgnoreCase) =>
                $"Monitoring:LogFormat is '{LogFormat}', but it must be text or json.",
            _ when !IsEmptyOrHttp(MetricsEndpoint) =>
                "Monitoring:MetricsEndpoint must be a whole address that starts with http:// or https://.",
            _ when !IsEmptyOrHttp(WebhookUrl) =>
                "Monitoring:WebhookUrl must be a whole address that starts with http:// or https://.",
            _ when WebhookTimeout < TimeSpan.FromMilliseconds(100) || WebhookTimeout > TimeSpan.FromMinutes(5) =>
                "Monitoring:WebhookTimeout must be from 00:00:00.1 to 00:05:00.",
            { WebhookRetries: < 0 or > 8 } => "Monitoring:WebhookRetries must be from 0 to 8.",
            _ => null,
        };

    // A record would print its addresses.
    public override string ToString() => nameof(MonitoringSettings);

    private static bool IsEmptyOrHttp(string? address) =>
        string.IsNullOrWhiteSpace(address)
        || (Uri.TryCreate(address, UriKind.Absolute, out Uri? url) && url.Scheme is "http" or "https");
}
