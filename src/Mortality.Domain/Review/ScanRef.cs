namespace Mortality.Domain.Review;

/// <summary>The scan of a document. Its file's name is not kept, since that is often the person's.</summary>
/// <param name="Sha256">Under which its bytes are stored.</param>
/// <param name="MediaType">As its first bytes show it.</param>
internal sealed record ScanRef(string Sha256, string MediaType, int Bytes);
