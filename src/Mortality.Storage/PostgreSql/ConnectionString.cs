using System.Data.Common;
using Npgsql;

namespace Mortality.Storage.PostgreSql;

/// <summary>Checks and completes what the user gave. No message here may quote any part of it.</summary>
internal static class ConnectionString
{
    private const string Setting = $"ConnectionStrings:{StorageSettings.ConnectionName}";
    private const string Form = "Write it as Host=SERVER;Database=NAME;Username=USER;Password=SECRET.";

    private static readonly string ThisProcess = Guid.NewGuid().ToString("N")[..12];

    // Within a minute, each side notices that the other's machine is gone, and the server frees the locks that it held.
    private static readonly (string Key, object Value)[] Defaults =
    [
        ("Application Name", "Mortality"),
        ("Command Timeout", 0),
        ("Maximum Pool Size", 20),
        ("TCP Keepalive", true),
        ("TCP Keepalive Time", 20),
        ("TCP Keepalive Interval", 4),
        ("Options", "-c tcp_keepalives_idle=20 -c tcp_keepalives_interval=10 -c tcp_keepalives_count=4"),
    ];

    public static string? Problem(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return $"PostgreSQL needs the setting {Setting}. {Form}";
        }

        try
        {
            return string.IsNullOrWhiteSpace(new NpgsqlConnectionStringBuilder(text).Host)
                ? $"{Setting} names no Host. {Form}"
                : null;
        }
        catch (Exception error)
            when (error is ArgumentException or FormatException or OverflowException or KeyNotFoundException)
        {
            return $"{Setting} has an unknown key or a wrong value, and is not shown since it "
                + $"may hold a password. {Form}";
        }
    }

    public static string Complete(string text)
    {
        // The details of an error would quote people's names.
        NpgsqlConnectionStringBuilder complete = new(text) { IncludeErrorDetail = false, PersistSecurityInfo = false };
        DbConnectionStringBuilder given = new() { ConnectionString = complete.ConnectionString };
        foreach ((string key, object value) in Defaults.Where(setting => !given.ContainsKey(setting.Key)))
        {
            complete[key] = value;
        }

        // The server keeps 63 bytes of it. See ServerLock.
        complete.ApplicationName = $"{ThisProcess} {complete.ApplicationName}";
        return complete.ConnectionString;
    }
}
