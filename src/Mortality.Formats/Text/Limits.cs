namespace Mortality.Formats.Text;

/// <summary>
/// Sizes far above those of real files. All of INSEE's deaths since 1970 take about 6 GB, and pack to a seventh of
/// that.
/// </summary>
internal static class Limits
{
    public const int Lines = 1_000_000_000;
    public const int FieldCharacters = 4096;
    public const int ArchiveMembers = 10_000;

    private const long UnpackedBytes = 32_000_000_000;
    private const int PackingRatio = 500;
    private const long BytesAtAnyRatio = 64_000_000;

    public static bool Allow(long packed, long unpacked) =>
        unpacked is >= 0 and <= UnpackedBytes && (unpacked <= BytesAtAnyRatio || unpacked / PackingRatio <= packed);

    public static void CheckUnpacked(long packed, long unpacked)
    {
        if (!Allow(packed, unpacked))
        {
            throw new UnreadableFileException(
                unpacked is < 0 or > UnpackedBytes
                    ? $"it unpacks to more than the limit of {UnpackedBytes / 1_000_000_000} GB; split it"
                    : $"it unpacks to more than the limit of {PackingRatio} times its size, which no real extract does"
            );
        }
    }
}
