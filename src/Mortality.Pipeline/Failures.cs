using Mortality.Storage;

namespace Mortality.Pipeline;

/// <summary>An option or a setting is wrong. The message names it and says what would be right.</summary>
internal sealed class SettingsException(string message) : Exception(message);

internal static class Failures
{
    /// <summary>
    /// Whether the message alone tells a user what to mend. Anything else is a fault of ours, and deserves its stack
    /// trace.
    /// </summary>
    public static bool IsUserError(Exception error) =>
        error is SettingsException or StorageException or IOException or UnauthorizedAccessException;

    /// <summary>Work on several threads wraps what it throws.</summary>
    public static Exception Innermost(Exception error) =>
        error is AggregateException { InnerException: { } inner } ? Innermost(inner) : error;
}
