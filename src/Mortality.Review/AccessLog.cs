using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Mortality.Storage.Backup;
using Mortality.Storage.Locks;

namespace Mortality.Review;

internal enum AccessKind
{
    SignedIn,
    Listed,
    Viewed,
    Searched,
    Exported,
}

/// <param name="By">An account, or the system's user for a command. Null at a desk without accounts.</param>
/// <param name="From">A network address, or "command line".</param>
/// <param name="What">A case id, the words searched for, a list or a file.</param>
internal sealed record AccessEntry(DateTime At, string? By, string From, AccessKind Action, string What);

/// <summary>
/// Who saw what. It is a file for each day and machine, and not a table, so that a restore does not undo it and a
/// locked database does not stop it.
/// </summary>
internal sealed class AccessLog(string dataFolder, TimeProvider clock)
{
    private const int LongestText = 500;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerOptions.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
    };

    private readonly string _folder = Path.Combine(dataFolder, "access-log");
    private readonly Lock _gate = new();

    /// <exception cref="IOException">It could not be recorded.</exception>
    public void Record(string? by, string from, AccessKind action, string what)
    {
        AccessEntry entry = new(
            clock.GetUtcNow().UtcDateTime,
            by,
            from,
            action,
            what[..Math.Min(what.Length, LongestText)]
        );
        string name = string.Create(
            CultureInfo.InvariantCulture,
            $"{entry.At:yyyy-MM-dd}-{Environment.MachineName}.jsonl"
        );

        // The line break comes first, so that a line which a crash has cut spoils no other.
        byte[] line = Encoding.UTF8.GetBytes("\n" + JsonSerializer.Serialize(entry, Json));
        lock (_gate)
        {
            using FileStream file = Open(
                Path.Combine(PrivateFiles.CreateFolder(_folder), name),
                FileMode.Append,
                FileAccess.Write
            );
            file.Write(line);
        }
    }

    /// <summary>Oldest first.</summary>
    /// <param name="onDamage">Told the file and number of each line that cannot be read.</param>
    public List<AccessEntry> Read(Action<string> onDamage)
    {
        List<AccessEntry> entries = [];
        foreach (string path in Directory.Exists(_folder) ? Directory.GetFiles(_folder, "*.jsonl") : [])
        {
            using StreamReader reader = new(Open(path, FileMode.Open, FileAccess.Read));
            foreach (
                (int index, string line) in reader
                    .ReadToEnd()
                    .Split('\n')
                    .Index()
                    .Where(line => line.Item.Trim().Length > 0)
            )
            {
                try
                {
                    entries.Add(JsonSerializer.Deserialize<AccessEntry>(line, Json) ?? throw new JsonException());
                }
                catch (JsonException)
                {
                    onDamage($"{path}, line {index + 1}");
                }
            }
        }

        return [.. entries.OrderBy(entry => entry.At)];
    }

    // Another process of this machine may have it for a moment.
    private static FileStream Open(string path, FileMode mode, FileAccess access)
    {
        const int Tries = 100;
        for (int attempt = 1; ; attempt++)
        {
            try
            {
                return new FileStream(path, mode, access, FileShare.None);
            }
            catch (IOException error) when (attempt < Tries && FileLocks.IsHeldByAnother(error))
            {
                Thread.Sleep(20);
            }
        }
    }
}
