using System.Net.Sockets;
using Npgsql;

namespace Mortality.Storage.PostgreSql;

/// <summary>PostgreSQL's errors in words that an operator can act on.</summary>
internal static class PostgreSqlFaults
{
    /// <summary>Null if the fault is not the server's or the network's.</summary>
    public static Exception? Cause(Exception error) =>
        (Exception?)StorageException.Cause<NpgsqlException>(error) ?? StorageException.Cause<SocketException>(error);

    /// <summary>A dropped connection, a server that is starting or stopping, or a deadlock.</summary>
    public static bool MayPass(Exception? cause) =>
        cause
            is SocketException
                or (
                    NpgsqlException { IsTransient: true }
                    and not PostgresException { SqlState: PostgresErrorCodes.DiskFull }
                );

    public static string Explain(Exception cause) =>
        "The PostgreSQL database "
        + cause switch
        {
            PostgresException { SqlState: PostgresErrorCodes.DiskFull } =>
                "cannot be written: the server's disk is full. Nothing stored is lost. Free some space and run again.",
            PostgresException { SqlState: ['2', '8', ..] } refusal => $"refused to let us in: {refusal.MessageText}. "
                + "Check the user and the password in ConnectionStrings:Mortality.",
            PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } refusal =>
                $"cannot be used: {refusal.MessageText}. "
                    + "Check its name in ConnectionStrings:Mortality, and that this user owns it.",
            PostgresException refusal when !refusal.IsTransient =>
                $"cannot be used: {refusal.MessageText} (error {refusal.SqlState}).",
            _ when MayPass(cause) => $"cannot be reached: {cause.Message.TrimEnd('.')}. Nothing stored is lost. "
                + "Check the server and ConnectionStrings:Mortality, then try again.",
            _ => $"cannot be used. {cause.Message}",
        };
}
