using System.Numerics;
using System.Runtime.CompilerServices;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Merging;

/// <summary>
/// Tells when a birth has come before, in another delivery or on another line. It keeps only a hash of each.
/// </summary>
internal sealed class RepeatedBirths(int expected = 0)
{
    // Open addressing, in which zero is an empty slot. It waits on memory once for each birth, and a HashSet twice.
    private ulong[] _slots = new ulong[BitOperations.RoundUpToPowerOf2((uint)(1024 + expected + (expected / 2)))];
    private int _count;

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
    public bool Add(ulong key)
    {
        if (_count > _slots.Length / 4 * 3)
        {
            ulong[] old = _slots;
            _slots = new ulong[2 * old.Length];
            foreach (ulong known in old)
            {
                if (known != 0)
                {
                    SlotOf(known) = known;
                }
            }
        }

        ref ulong slot = ref SlotOf(key);
        bool isNew = slot == 0;
        slot = key;
        _count += isNew ? 1 : 0;
        return isNew;
    }

    /// <summary>Draws the places of these keys into the processor's cache.</summary>
    /// <returns>A sum, only so that the loads are not optimised away.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ulong Prefetch(ulong[] keys)
    {
        ulong touched = 0;
        foreach (ulong key in keys)
        {
            touched += _slots[FirstPlaceOf(key)];
        }

        return touched;
    }

    // By the top bits, so that doubling the table goes through it in order.
    private int FirstPlaceOf(ulong key) => (int)(key >> (64 - BitOperations.Log2((uint)_slots.Length)));

    private ref ulong SlotOf(ulong key)
    {
        int at = FirstPlaceOf(key);
        while (_slots[at] != 0 && _slots[at] != key)
        {
            at = (at + 1) & (_slots.Length - 1);
        }

        return ref _slots[at];
    }

    private static ulong With(ulong hash, Word[] givenNames, Surname? surname)
    {
        foreach (Word name in givenNames)
        {
            hash = With(hash, name.Number);
        }

        return With(With(hash, givenNames.Length), surname?.Whole.Number ?? -1);
    }

    private static ulong With(ulong hash, int number) => StableHash.Wide(number, hash);
}
