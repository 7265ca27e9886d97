using System.Globalization;
using Mortality.Pipeline.Settings;
using Mortality.Storage;

namespace Mortality.Pipeline.Ingest;

internal enum ExtractState
{
    Current,

    /// <summary>Still in the study.</summary>
    LeftInbox,
    Withdrawn,
    Replaced,
}

internal sealed record ListedExtract(DeliveredExtract Entry, ExtractState State);

/// <summary>What was delivered to a study, and the withdrawals that its keepers make.</summary>
internal sealed class ExtractCatalogue(StudySettings settings, StudyDatabase database, TimeProvider clock)
{
    private const string SeeList = "See 'mortality extracts --history'.";

    private readonly WithdrawalStore _store = new(database);

    /// <summary>Without it, no file can be said to have left.</summary>
    public bool SeesInbox => Directory.Exists(settings.Folders.Inbox);

    private DateTime Now => clock.GetUtcNow().UtcDateTime;

    /// <summary>By path, and oldest first within one.</summary>
    public List<ListedExtract> List(bool history) =>
        [
            .. _store
                .History()
                .Select(entry => new ListedExtract(entry, StateOf(entry.Delivery)))
                .Where(listed => history || listed.State != ExtractState.Replaced),
        ];

    /// <summary>It is the content that is withdrawn, under every name that it has.</summary>
    /// <param name="target">An extract's id, or the path of a file, an archive or a folder.</param>
    public List<DeliveredExtract> Withdraw(string target, string by, string? note) =>
        _store.Apply(
            ExtractActionKind.Withdrawn,
            history =>
            {
                List<DeliveredExtract> chosen = UnderEveryName(history, Named(history, target), delivery =>
                    delivery.EndedAt is null
                );
                return chosen.Count > 0
                    ? chosen
                    : throw new SettingsException(
                        $"{target} is not in the study: it was withdrawn or replaced. {SeeList}"
                    );
            },
            by,
            note,
            Now
        );

    /// <param name="target">
    /// As for <see cref="Withdraw"/>; or the id of an extract that a withdrawn one had replaced.
    /// </param>
    public List<DeliveredExtract> Reinstate(string target, string by, string? note) =>
        _store.Apply(
            ExtractActionKind.Reinstated,
            history =>
            {
                List<DeliveredExtract> named = Named(history, target);
                List<DeliveredExtract> chosen = UnderEveryName(history, named, delivery => delivery.IsWithdrawn);
                if (chosen.Count == 0 && IdOf(target) is not null)
                {
                    // Anywhere else, the file in the inbox would replace it again at the next run.
                    chosen = named.FindAll(entry => !entry.Extract.IsPurged && IsVacant(history, entry.Delivery.Path));
                }

                return chosen.Count > 0
                    ? [.. chosen.GroupBy(entry => entry.Delivery.Path, (_, entries) => entries.Last())]
                    : throw new SettingsException(
                        named.Exists(entry => entry.Delivery.EndedAt is null)
                            ? $"{target} is in the study already."
                            : $"{target} was replaced. Withdraw what replaced it first, "
                                + $"or put its file back in the inbox. {SeeList}"
                    );
            },
            by,
            note,
            Now
        );

    /// <summary>The caller holds the run lock, and goes on to delete their rows.</summary>
    /// <param name="target">As for <see cref="Withdraw"/>; null for every extract that has left the study.</param>
    public List<DeliveredExtract> MarkPurged(string? target, string by, string? note) =>
        _store.MarkPurged(
            history =>
            {
                HashSet<int> current =
                [
                    .. history.Where(entry => entry.Delivery.EndedAt is null).Select(entry => entry.Extract.Id),
                ];
                List<DeliveredExtract> named = target is null ? history : Named(history, target);
                HashSet<int> ids = [.. named.Select(entry => entry.Extract.Id).Except(current)];
                if (target is not null && ids.Count == 0)
                {
                    throw new SettingsException(
                        $"{target} is in the study. Only a replaced or withdrawn extract can be purged."
                    );
                }

                List<DeliveredExtract> chosen = history.FindAll(entry =>
                    ids.Contains(entry.Extract.Id) && !entry.Extract.IsPurged
                );
                RequireRunSince(chosen);
                return [.. chosen.DistinctBy(entry => (entry.Extract.Id, entry.Delivery.Path))];
            },
            by,
            note,
            Now
        );

    /// <summary>The last extract at its path that was replaced rather than withdrawn, if there is one.</summary>
    public Extract? ReplacedBy(DeliveredExtract reissue) =>
        _store
            .History()
            .LastOrDefault(entry =>
                entry.Delivery.Path == reissue.Delivery.Path
                && entry.Delivery.Id < reissue.Delivery.Id
                && entry.Extract.Id != reissue.Extract.Id
                && !entry.Extract.IsPurged
                && entry.Actions is not [.., { Kind: ExtractActionKind.Withdrawn }]
            )
            ?.Extract;

    private static int? IdOf(string target) =>
        int.TryParse(target, NumberStyles.None, CultureInfo.InvariantCulture, out int id) ? id : null;

    private static bool IsVacant(List<DeliveredExtract> history, string path)
    {
        Delivery[] there = [.. history.Select(entry => entry.Delivery).Where(delivery => delivery.Path == path)];
        return there.Any(delivery => delivery.IsWithdrawn) && there.All(delivery => delivery.EndedAt is not null);
    }

    private static List<DeliveredExtract> UnderEveryName(
        List<DeliveredExtract> history,
        List<DeliveredExtract> named,
        Func<Delivery, bool> applies
    )
    {
        HashSet<int> ids = [.. named.Where(entry => applies(entry.Delivery)).Select(entry => entry.Extract.Id)];
        return history.FindAll(entry => ids.Contains(entry.Extract.Id) && applies(entry.Delivery));
    }

    // Until then the desk's cases still point at their rows.
    private void RequireRunSince(List<DeliveredExtract> chosen)
    {
        RunRecord? last = new RunLog(database)
            .Latest(1)
            .Find(run => run.Outcome is RunOutcome.Published or RunOutcome.Unchanged);
        if (
            chosen.Find(entry =>
                !(entry.Delivery.EndedAt <= (entry.Delivery.IsWithdrawn ? last?.StartedAt : last?.EndedAt))
            ) is
            { } shown
        )
        {
            throw new SettingsException(
                $"Nothing was purged: the cases may still rest on {shown.Delivery.Path}. Let a run end well first."
            );
        }
    }

    private List<DeliveredExtract> Named(List<DeliveredExtract> history, string target)
    {
        List<DeliveredExtract> Within(string path) =>
            history.FindAll(entry => Delivery.IsWithin(entry.Delivery.Path, path.Replace('\\', '/').TrimEnd('/')));

        List<DeliveredExtract> named = IdOf(target) is { } id
            ? history.FindAll(entry => entry.Extract.Id == id)
            : Within(target);
        if (named.Count == 0 && !string.IsNullOrWhiteSpace(target))
        {
            // As a shell completes it.
            named = Within(Path.GetRelativePath(settings.Folders.Inbox, target));
        }

        if (named.Count > 0)
        {
            return named;
        }

        throw new SettingsException($"No extract has the id or the path '{target}'. {SeeList}");
    }

    private ExtractState StateOf(Delivery delivery) =>
        delivery switch
        {
            { IsWithdrawn: true } => ExtractState.Withdrawn,
            { EndedAt: not null } => ExtractState.Replaced,
            _ => SeesInbox && !IsInInbox(delivery.Path) ? ExtractState.LeftInbox : ExtractState.Current,
        };

    // The path of a member goes on past that of its archive.
    private bool IsInInbox(string path) =>
        File.Exists(Path.Combine(settings.Folders.Inbox, path))
        || (path.LastIndexOf('/') is > 0 and var slash && IsInInbox(path[..slash]));
}
