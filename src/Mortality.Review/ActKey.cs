using System.IO.Hashing;
using System.Runtime.InteropServices;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Merging;

namespace Mortality.Review;

/// <summary>
/// A hash of a death's date, commune code and act number. All the records of one act share it, and so does that act's
/// line in an opposition file.
/// </summary>
internal readonly record struct ActKey(ulong Value)
{
    public static ActKey Of(DeathRecord death)
    {
        PartialDate date = death.DeathDate;
        long firstDay = date.IsKnown ? date.Earliest.DayNumber : -1;
        ulong dateAndPlace = Hash(death.DeathPlace.Code?.ToUpperInvariant(), seed: (firstDay << 32) | (uint)date.Width);
        return new ActKey(Hash(DeathMerger.ActNumber(death), seed: (long)dateAndPlace));
    }

    private static ulong Hash(string? text, long seed) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), seed);
}
