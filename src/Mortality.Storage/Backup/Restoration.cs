namespace Mortality.Storage.Backup;

/// <param name="Force">Go on even if decisions or withdrawals would be lost.</param>
/// <param name="BeforeReplacing">Runs once nothing stands in the way.</param>
internal sealed record RestoreRequest(string Backup, bool Force, DateTimeOffset Now, Action BeforeReplacing)
{
    /// <summary>A path for the database that is replaced.</summary>
    public string PathForReplaced(string dataFolder, string prefix = "before-restore-") =>
        Path.GetFullPath(BackupFile.NewPath(BackupFile.FolderIn(dataFolder), Now, prefix));

    /// <exception cref="StorageException">People's work would be lost.</exception>
    public RestoreSummary Allow(RestoreSummary summary)
    {
        if (Force || summary is { LostDecisions: 0, Undone: [] })
        {
            return summary;
        }

        string loss = summary.LostDecisions switch
        {
            null => "the present database is damaged, so the decisions made since the backup cannot be counted, "
                + "and any would be lost",
            0 => "changes made since the backup would be undone",
            1 => "1 decision made since the backup would be lost",
            int lost => $"{lost} decisions made since the backup would be lost",
        };
        string[] undone = [.. summary.Undone, .. summary.AccountsUndone];
        string list = undone.Length == 0 ? "" : $" It would undo: {string.Join("; ", undone)}.";
        throw new StorageException(
            $"Nothing was restored: {loss}.{list} Add --force to go on; the present database is saved first."
        );
    }
}

/// <param name="LostDecisions">Null when those of the replaced database could not be read.</param>
/// <param name="SavedAs">Where the replaced database went. Null when there was none.</param>
internal sealed record RestoreSummary(
    string From,
    int Decisions,
    int Accounts,
    bool Upgraded,
    int? LostDecisions,
    bool AccountsChanged,
    string? SavedAs
)
{
    /// <summary>The decisions, withdrawals and other changes that only the replaced database holds, in words.</summary>
    public IReadOnlyList<string> Undone { get; init; } = [];

    /// <summary>The same for accounts.</summary>
    public IReadOnlyList<string> AccountsUndone { get; init; } = [];
}
