namespace Mortality.Review;

/// <summary>For the asking and the entering of birth certificates.</summary>
internal sealed record CertificateSettings
{
    private const int Megabyte = 1 << 20;

    public int LargestScanMegabytes { get; init; } = 20;

    public int LargestScanBytes => LargestScanMegabytes * Megabyte;

    public string? Problem =>
        LargestScanMegabytes is < 1 or > 200 ? "Certificates:LargestScanMegabytes must be from 1 to 200." : null;
}
