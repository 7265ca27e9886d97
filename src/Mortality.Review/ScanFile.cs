using Mortality.Domain.Review;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>A scan that is known by its first bytes to be a PDF, a JPEG or a PNG. Its name plays no part.</summary>
internal sealed record ScanFile(ScanRef Ref, StoredScan Stored)
{
    public const string Pdf = "application/pdf";
    public const int MostInOneDecision = 10;

    private const string Jpeg = "image/jpeg";
    private const string Png = "image/png";

    /// <param name="name">For messages.</param>
    /// <exception cref="DecisionRefusedException">It is too large, or of another kind.</exception>
    public static ScanFile Read(string name, Stream content, CertificateSettings settings)
    {
        using MemoryStream bytes = new();
        byte[] buffer = new byte[1 << 16];
        while (content.Read(buffer) is > 0 and int read)
        {
            bytes.Write(buffer, 0, read);
            if (bytes.Length > settings.LargestScanBytes)
            {
                throw new DecisionRefusedException(
                    Refusal.ScanTooLarge,
                    $"{name} is larger than {settings.LargestScanMegabytes} MB. "
                        + $"Scan it at a lower resolution, or raise Certificates:LargestScanMegabytes."
                );
            }
        }

        var stored = StoredScan.Of(bytes.ToArray());
        string mediaType = stored.Content switch
        {
            [0x25, 0x50, 0x44, 0x46, 0x2D, ..] => Pdf,
            [0xFF, 0xD8, 0xFF, ..] => Jpeg,
            [0x89, 0x50, 0x4E, 0x47, 0x0D, 0x0A, 0x1A, 0x0A, ..] => Png,
            _ => throw new DecisionRefusedException(
                Refusal.NotAScan,
                $"{name} is not a PDF, JPEG or PNG file, whatever its name says. Save it as one of those."
            ),
        };
        return new ScanFile(new ScanRef(stored.Sha256, mediaType, stored.Content.Length), stored);
    }

    /// <summary>For a copy that leaves the study. It names no person.</summary>
    public static string NameOf(string caseId, ScanRef scan)
    {
        string ending = scan.MediaType switch
        {
            Pdf => "pdf",
            Jpeg => "jpg",
            _ => "png",
        };
        return $"{caseId}-{scan.Sha256[..12]}.{ending}";
    }
}
