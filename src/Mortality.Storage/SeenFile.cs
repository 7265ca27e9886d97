namespace Mortality.Storage;

/// <summary>A large file as a run last found it, so that the next need not hash it.</summary>
/// <param name="Path">From the inbox, with forward slashes.</param>
/// <param name="Stamp">A hash of all that would make a run treat it differently.</param>
/// <param name="Refusals">What was refused of it, as JSON.</param>
internal sealed record SeenFile(string Path, string Stamp, string Refusals);
