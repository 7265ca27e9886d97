using System.Security.Cryptography;
using System.Text;
using Mortality.Storage.Locks;
using Npgsql;

namespace Mortality.Storage.PostgreSql;

/// <summary>
/// An advisory lock on a session of its own, and a row that names its holder. The server frees it when the process
/// dies. A frozen process keeps its sessions, so each holder speaks at intervals, and ends every session of a process
/// that has been silent past its time-out. A lock that is lost with its session is taken back, unless another has had
/// it since.
/// </summary>
internal sealed class ServerLock(string connectionString, string name, Fence? fence, TimeSpan timeout) : IDisposable
{
    // Every version has used this number for the run, and so they keep each other out.
    private const long RunKey = 1_836_020_340;

    private const string EndSilentProcesses = """
        SELECT pg_terminate_backend(other.pid) FROM "Locks"
        JOIN pg_stat_activity holder ON holder.pid = "Session" AND holder.application_name = "Process"
        JOIN pg_stat_activity other ON other.application_name = "Process" AND other.datname = current_database()
        WHERE holder.state = 'idle' AND holder.state_change < clock_timestamp() - "Timeout"
            AND "Process" <> current_setting('application_name')
        """;

    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(1);

    private readonly Guid _token = Guid.NewGuid();
    private readonly ManualResetEventSlim _released = new();
    private NpgsqlConnection? _session;
    private Thread? _heartbeat;

    public static long KeyOf(string name) =>
        name == StudyLocks.Run ? RunKey : BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes(name)));

    /// <summary>It may be called again after a fault.</summary>
    public bool TryTake()
    {
        if (!TryLockNewSession())
        {
            return false;
        }

        // It waits for any transaction of the last holder's work, and ends that if it is a frozen process's.
        while (!TryWriteToken())
        {
            Execute(EndSilentProcesses);
        }

        fence?.Add(_token);

        // A thread of its own, since a busy run may leave the pool without one.
        _heartbeat = new Thread(KeepSpeaking) { IsBackground = true };
        _heartbeat.Start();
        return true;
    }

    public void Dispose()
    {
        _released.Set();
        if (_heartbeat is not null)
        {
            _heartbeat.Join();
            _heartbeat = null;
            fence?.Remove(_token);
            Release();
        }

        _session?.Dispose();
    }

    private static bool IsLostSession(Exception error) =>
        error is InvalidOperationException || PostgreSqlFaults.Cause(error) is not null;

    private bool TryLockNewSession()
    {
        Connect();
        Execute(EndSilentProcesses);
        return Execute("SELECT pg_try_advisory_lock(@key)") is true;
    }

    private void Connect()
    {
        _session?.Dispose();
        _session = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false }.ConnectionString
        );
        _session.Open();
        Execute("SET lock_timeout = '1s'");
    }

    private bool TryWriteToken() =>
        TryExecute(
            """
            INSERT INTO "Locks" VALUES (@name, @token, current_setting('application_name'), pg_backend_pid(), @timeout)
            ON CONFLICT ("Name") DO UPDATE
            SET "Token" = @token, "Process" = excluded."Process", "Session" = excluded."Session", "Timeout" = @timeout
            """
        );

    private void KeepSpeaking()
    {
        bool isHeld = true;
        bool isLost = false;
        while (!isLost && !_released.Wait(timeout / 4 < LongestSilence ? timeout / 4 : LongestSilence))
        {
            try
            {
                if (isHeld)
                {
                    Execute(EndSilentProcesses);
                }
                else if (TryLockNewSession())
                {
                    isHeld =
                        Execute(
                            """UPDATE "Locks" SET "Session" = pg_backend_pid() WHERE "Token" = @token RETURNING true"""
                        )
                            is true;
                    isLost = !isHeld;
                }
            }
            catch (Exception error) when (IsLostSession(error))
            {
                isHeld = false;
            }
        }

        if (isLost)
        {
            _session?.Close();
        }
    }

    private void Release()
    {
        try
        {
            if (_session?.State != System.Data.ConnectionState.Open)
            {
                Connect();
            }

            while (!TryExecute("""DELETE FROM "Locks" WHERE "Token" = @token"""))
            {
                Execute(EndSilentProcesses);
            }

            // Closing would free it too, but only a moment later, when the next run may have asked already.
            Execute("SELECT pg_advisory_unlock_all()");
        }
        catch (Exception error) when (IsLostSession(error))
        {
            // The session has ended, and the lock with it.
        }
    }

    // False if another transaction holds the row.
    private bool TryExecute(string sql)
    {
        try
        {
            Execute(sql);
            return true;
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.LockNotAvailable)
        {
            return false;
        }
    }

    private object? Execute(string sql)
    {
        using NpgsqlCommand command = new(sql, _session);
        command.Parameters.AddWithValue("key", KeyOf(name));
        command.Parameters.AddWithValue("name", name);
        command.Parameters.AddWithValue("token", _token);
        command.Parameters.AddWithValue("timeout", timeout);
        return command.ExecuteScalar();
    }
}
