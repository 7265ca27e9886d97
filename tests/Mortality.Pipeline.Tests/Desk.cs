using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Mortality.Pipeline.Settings;
using Mortality.Storage;
using Mortality.Storage.Tests;

namespace Mortality.Pipeline.Tests;

/// <summary>
/// An inbox and a data folder of a test's own. Each run starts afresh from them, as a new process would.
/// </summary>
internal sealed class Desk : IDisposable, ILogger<StudyRun>
{
    private static readonly string[] ReproducibleFiles =
    [
        "cases.csv",
        "cohorts.csv",
        "people.csv",
        "rates.csv",
        "fits.json",
    ];

    private readonly HastyClock _clock = new();

    /// <param name="server">Its PostgreSQL database, which ends with it; null for SQLite.</param>
    public Desk(ServerDatabase server = null)
    {
        Server = server;
        Settings = new()
        {
            ["Study:Inbox"] = Directory.CreateDirectory(Folder.PathOf("inbox")).FullName,
            ["Study:Data"] = Folder.PathOf("data"),
            ["Study:Config"] = Folder.PathOf("config"),
            ["Storage:Provider"] = server is null ? "Sqlite" : "PostgreSql",
            ["ConnectionStrings:Mortality"] = server?.ConnectionString,
            ["Ingest:SettleTime"] = "00:00:00",
            ["Estimation:Simulations"] = "10",
        };
    }

    public ServerDatabase Server { get; }

    public StudyDatabase Database => StudySettings.OpenDatabase();

    /// <summary>Wraps the stages of its runs.</summary>
    public Func<RunContext, IRunStages> Stages { get; set; }

    public TempFolder Folder { get; } = new();

    public Dictionary<string, string> Settings { get; }

    /// <summary>The messages of the last run.</summary>
    public List<string> Messages { get; } = [];

    /// <summary>Called within the run, so that a test can act at a known point of it.</summary>
    public Action<string> OnMessage { get; set; }

    public StudySettings StudySettings =>
        StudySettings.From(new ConfigurationBuilder().AddInMemoryCollection(Settings).Build());

    public string Put(string path, string text) => Folder.Write($"inbox/{path}", text);

    public string Latest(string path) => Path.Combine(Settings["Study:Data"], "latest", path);

    public List<Dictionary<string, string>> Table(string path) => Csv.Read(Latest(path));

    public string[] DeathIds() =>
        [.. Table("isle/cases.csv").Select(row => row["death_id"]).Order(StringComparer.Ordinal)];

    public string[] FiveFiles(string population) =>
        [.. ReproducibleFiles.Select(file => File.ReadAllText(Latest($"{population}/{file}")))];

    /// <summary>The hash of every file of the latest release that does not hold its name or its time.</summary>
    public string[] Contents() =>
        [
            .. new Pipeline.Releases.ReleaseStore(Settings["Study:Data"])
                .LatestManifest()
                .Outputs.Where(file => file.Key.Split('.') is not (["report", .., "html"] or ["changes", "json"]))
                .Select(file => $"{file.Key} {file.Value}"),
        ];

    public bool Said(string words) => Messages.Any(message => message.Contains(words, StringComparison.Ordinal));

    public Task<RunResult> RunAsync(bool retrain = false, CancellationTokenSource stop = null)
    {
        Messages.Clear();
        StudySettings settings = StudySettings;
        return new StudyRun(settings, Database, _clock, this, Stages).RunAsync(
            retrain,
            stop?.Token ?? TestContext.Current.CancellationToken
        );
    }

    public void Dispose()
    {
        Server?.Dispose();
        Folder.Dispose();
    }

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception exception,
        Func<TState, Exception, string> formatter
    )
    {
        string message = formatter(state, exception);
        lock (Messages)
        {
            Messages.Add(message);
        }

        OnMessage?.Invoke(message);
    }

    /// <summary>Jumps over every wait.</summary>
    private sealed class HastyClock : TimeProvider
    {
        private TimeSpan _skipped;

        public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + _skipped;

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            _skipped += dueTime;
            return base.CreateTimer(callback, state, TimeSpan.Zero, period);
        }
    }
}
