namespace Mortality.Formats;

/// <summary>The file is refused whole. The message gives the cause; the caller knows the file's name.</summary>
internal sealed class UnreadableFileException(string message) : Exception(message);
