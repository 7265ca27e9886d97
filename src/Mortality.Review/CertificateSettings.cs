namespace Mortality.Review;

/// <summary>For the asking and the entering of birth certificates.</summary>
internal sealed record CertificateSettings
{
    private const int Megabyte = 1 << 20;

    public int LargestScanMegabytes { get; init; } = 20;

    /// <summary>A request that has had no answer for longer is overdue.</summary>
    public int OverdueDays { get; init; } = 60;

    /// <summary>The name and address at the head of each letter, with <c>|</c> between the lines.</summary>
    public string Sender { get; init; } = "";

    /// <summary>Who signs the letters, in the same form.</summary>
    public string Signatory { get; init; } = "";

    public string LetterLanguage { get; init; } = "fr";

    public int LargestScanBytes => LargestScanMegabytes * Megabyte;

    public string? Problem =>
        this switch
        {
            { LargestScanMegabytes: < 1 or > 200 } => "Certificates:LargestScanMegabytes must be from 1 to 200.",
            { OverdueDays: < 1 or > 3650 } => "Certificates:OverdueDays must be from 1 to 3,650.",
            _ when Requests.Letters.LetterLanguage.Named(LetterLanguage) is null =>
                "Certificates:LetterLanguage must be fr, nl or en.",
            _ => null,
        };
}
