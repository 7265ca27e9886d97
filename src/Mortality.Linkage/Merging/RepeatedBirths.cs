using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Merging;

/// <summary>
/// Tells when a birth has come before, in another delivery or on another line. It keeps only a hash of each.
/// </summary>
internal sealed class RepeatedBirths(int expected = 0)
{
    private readonly HashSet<ulong> _seen = new(expected);

    /// <param name="birth">
    /// The record as it was read for linkage, so that capitals and accents make no difference.
    /// </param>
    public static ulong KeyOf(BirthRecord record, Identity birth)
    {
        // Without its day, the same name and year may well be two children. Then only its id shows a repeat.
        ulong hash = StableHash.Wide(birth.Birthday.IsExact ? "" : birth.Source.Id);
        hash = With(hash, (int)birth.Sex);
        hash = With(hash, birth.Place?.Name?.Number ?? -1);
        hash = With(hash, birth.Place?.Code?.Number ?? -1);
        hash = With(hash, birth.GivenNames, birth.Surname);
        hash = With(hash, birth.Father.GivenNames, birth.Father.Surname);
        hash = With(hash, birth.Mother.GivenNames, birth.Mother.Surname);
        foreach (
            PartialDate date in (ReadOnlySpan<PartialDate>)
                [record.BirthDate, record.BaptismDate, record.RegistrationDate, record.NotedDeathDate]
        )
        {
            hash = With(hash, date.IsKnown ? date.Earliest.DayNumber : -1);
            hash = With(hash, date.Width);
        }

        return hash;
    }

    /// <returns>False if one that says the same has been added already.</returns>
    public bool Add(ulong key) => _seen.Add(key);

    private static ulong With(ulong hash, Word[] givenNames, Surname? surname)
    {
        foreach (Word name in givenNames)
        {
            hash = With(hash, name.Number);
        }

        return With(With(hash, givenNames.Length), surname?.Whole.Number ?? -1);
    }

    private static ulong With(ulong hash, int number) => StableHash.Wide([(char)number, (char)(number >> 16)], hash);
}
