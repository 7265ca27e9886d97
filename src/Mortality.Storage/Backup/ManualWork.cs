using System.Data.Common;
using System.Globalization;
using Microsoft.EntityFrameworkCore;
using Mortality.Domain;
using Mortality.Domain.Review;

namespace Mortality.Storage.Backup;

/// <summary>
/// What people did to a study, and no run could make again. It is read in plain SQL, from either database and at any
/// schema version.
/// </summary>
internal sealed class ManualWork
{
    private readonly DbConnection _connection;
    private readonly Func<string, bool> _hasTable;

    /// <param name="connection">Open.</param>
    public ManualWork(DbConnection connection, Func<string, bool> hasTable)
    {
        _connection = connection;
        _hasTable = hasTable;

        // An id alone is used again after a restore, so each is known by its time as well.
        Decisions = Read("Decisions", ["Id", "At", "Kind", "CaseId", "By"], row => new Entry(
            $"{row.GetInt32(0)} {Microseconds(row, 1)}",
            $"decision {row.GetInt32(0)} ({Wording.Of((DecisionKind)row.GetInt32(2))}) on case {row.GetString(3)}, "
                + $"by {row.GetString(4)}, {Moment(row, 1)}"
        ));
        Marks = Read("RequestMarks", ["Id", "At", "State", "CaseId", "By", "DecisionId"], row =>
            row.IsDBNull(5) ? MarkEntry(row) : null
        );
        Actions = Read("ExtractActions", ["Id", "At", "Kind", "Path", "By"], row => new Entry(
            $"{row.GetInt32(0)} {Microseconds(row, 1)}",
            $"{row.GetString(3)} was {Wording.Of((ExtractActionKind)row.GetInt32(2))} by {row.GetString(4)}, "
                + $"{Moment(row, 1)}"
        ));
        Changes = Read("StudyChanges", ["Id", "At", "Description", "By"], row => new Entry(
            $"{row.GetInt32(0)} {Microseconds(row, 1)}",
            $"{row.GetString(2)} by {row.GetString(3)}, {Moment(row, 1)}"
        ));
        Accounts = Read("Accounts", ["Name", "Stamp"], row => new Entry(row.GetString(1), row.GetString(0)));
    }

    public List<Entry> Decisions { get; }

    /// <summary>Of requests, but for those that come with a decision.</summary>
    public List<Entry> Marks { get; }

    /// <summary>On extracts.</summary>
    public List<Entry> Actions { get; }

    /// <summary>See <see cref="StudyChange"/>.</summary>
    public List<Entry> Changes { get; }

    /// <summary>Each by its stamp, with its name for a text.</summary>
    public List<Entry> Accounts { get; }

    public bool IsEmpty => Decisions.Count + Marks.Count + Actions.Count + Changes.Count + Accounts.Count == 0;

    public static ManualWork OnServer(StudyDatabase server) =>
        server.Use(db =>
        {
            List<string> tables =
            [
                .. db.Database.SqlQuery<string>($"SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"),
            ];
            db.Database.OpenConnection();
            return new ManualWork(db.Database.GetDbConnection(), tables.Contains);
        });

    /// <summary>The summary, with all that would be undone if the backup took the place of this.</summary>
    public RestoreSummary Against(ManualWork backup, RestoreSummary summary)
    {
        string[] decisions = Lacking(Decisions, backup.Decisions);
        string[] accounts = [.. AccountChanges(backup)];
        return summary with
        {
            LostDecisions = decisions.Length,
            Undone =
            [
                .. decisions,
                .. Lacking(Marks, backup.Marks),
                .. Lacking(Actions, backup.Actions),
                .. Lacking(Changes, backup.Changes),
            ],
            AccountsChanged = accounts.Length > 0,
            AccountsUndone = accounts,
        };
    }

    public bool HasReviewsBeyond(ManualWork other) =>
        Lacking(Decisions, other.Decisions).Length + Lacking(Marks, other.Marks).Length > 0;

    private static Entry MarkEntry(DbDataReader row)
    {
        string about = row.GetString(3) is { Length: > 0 } caseId ? $"case {caseId}" : "someone without a case";
        return new Entry(
            $"{row.GetInt32(0)} {Microseconds(row, 1)}",
            $"the request for {about} was marked {Wording.Of((RequestState)row.GetInt32(2))} by {row.GetString(4)}, "
                + $"{Moment(row, 1)}"
        );
    }

    private static string[] Lacking(List<Entry> these, List<Entry> others) =>
        [.. these.ExceptBy(others.Select(other => other.Key), entry => entry.Key).Select(entry => entry.Text)];

    // The server keeps times no finer.
    private static long Microseconds(DbDataReader row, int column) =>
        row.GetDateTime(column).Ticks / TimeSpan.TicksPerMicrosecond;

    private static string Moment(DbDataReader row, int column) =>
        row.GetDateTime(column).ToString("yyyy-MM-dd HH:mm 'UTC'", CultureInfo.InvariantCulture);

    private IEnumerable<string> AccountChanges(ManualWork backup)
    {
        foreach (Entry account in Accounts.Except(backup.Accounts))
        {
            bool wasThere = backup.Accounts.Exists(earlier => earlier.Text == account.Text);
            yield return $"the account {account.Text} {(wasThere ? "got a new password or role" : "was added")}";
        }

        foreach (Entry account in backup.Accounts.ExceptBy(Accounts.Select(now => now.Text), earlier => earlier.Text))
        {
            yield return $"the account {account.Text} was removed";
        }
    }

    private List<Entry> Read(string table, string[] columns, Func<DbDataReader, Entry?> entryOf)
    {
        List<Entry> entries = [];
        if (!_hasTable(table))
        {
            return entries;
        }

        using DbCommand command = _connection.CreateCommand();
        command.CommandText = $"SELECT \"{string.Join("\", \"", columns)}\" FROM \"{table}\" ORDER BY 1";
        using DbDataReader reader = command.ExecuteReader();
        while (reader.Read())
        {
            if (entryOf(reader) is { } entry)
            {
                entries.Add(entry);
            }
        }

        return entries;
    }

    /// <param name="Key">The same in every copy of the study.</param>
    internal sealed record Entry(string Key, string Text);
}
