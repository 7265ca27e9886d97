namespace Mortality.Formats;

/// <summary>The file is refused whole. The message gives the cause; the caller knows the file's name.</summary>
internal sealed class UnreadableFileException(string message) : Exception(message)
{
    /// <summary>Nothing in it was recognised, so it may be no extract at all.</summary>
    public bool IsUnknownFormat { get; init; }
}
