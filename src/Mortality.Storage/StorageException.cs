namespace Mortality.Storage;

/// <summary>A study's database or data folder cannot be used, for a reason that its user can act on.</summary>
internal sealed class StorageException(string message, Exception? inner = null) : Exception(message, inner)
{
    /// <summary>
    /// The driver's own error beneath whatever wraps it. Null also when it has already been put into words.
    /// </summary>
    public static T? Cause<T>(Exception? error)
        where T : Exception =>
        error switch
        {
            null or StorageException => null,
            T cause => cause,
            _ => Cause<T>(error.InnerException),
        };
}
