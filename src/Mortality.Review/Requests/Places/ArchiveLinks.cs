namespace Mortality.Review.Requests.Places;

internal sealed record ArchiveLink(string? Name, Uri Address);

/// <param name="links">By the code of a commune or a département.</param>
internal sealed class ArchiveLinks(IReadOnlyDictionary<string, ArchiveLink> links)
{
    /// <summary>The commune's own archive, or else its département's.</summary>
    public ArchiveLink? For(Commune commune)
    {
        // Each half of Corsica has its archive.
        string? half = commune is { Departement: "20", Code: { } code } ? code[..2] : null;
        return new[] { commune.Code, half, commune.Departement }
            .OfType<string>()
            .Select(links.GetValueOrDefault)
            .FirstOrDefault(link => link is not null);
    }
}
