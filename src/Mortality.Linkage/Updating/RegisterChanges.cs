using System.Collections;
using System.Numerics;
using Mortality.Domain.Dates;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage.Updating;

/// <summary>
/// How a register differs from the one before it, so that only the searches that it touches are made again.
/// </summary>
internal sealed class RegisterChanges
{
    // With this many bits for each birth, about one lookup in a hundred is taken for changed when it is not.
    private const int BitsPerBirth = 1024;
    private const int MostBits = 1 << 30;

    private readonly CandidateFinder _old;
    private readonly int[] _numbers;
    private readonly int _bucketBits;

    // By the hash of a block: a birth has come to it or left it.
    private readonly BitArray _changed;

    /// <param name="numbers">By a birth's old number, its new one; negative for one that has gone.</param>
    /// <param name="changed">The births that have come, and those that have gone.</param>
    public RegisterChanges(CandidateFinder old, int[] numbers, BirthKeys[] changed)
    {
        _old = old;
        _numbers = numbers;
        _bucketBits = old.Bits;
        long wanted = Math.Min(MostBits, (1 + changed.Sum(births => (long)births.Count)) * BitsPerBirth);
        _changed = new BitArray((int)BitOperations.RoundUpToPowerOf2((uint)wanted));
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        foreach (BirthKeys births in changed)
        {
            for (int at = 0; at < births.Sounds.Length; at += new Sounds(births.Sounds[at..]).Packed.Length)
            {
                foreach (Route route in Routes.All)
                {
                    foreach (uint key in keys[..route.Keys(new Sounds(births.Sounds[at..]), keys)])
                    {
                        _changed[BitOf(route, key)] = true;
                    }
                }
            }
        }
    }

    /// <summary>Only for a birth that a search which still holds has found.</summary>
    public int NewNumberOf(int birth) => _numbers[birth];

    /// <summary>
    /// A test of whether the lookups that a search noted find the same births in the new register. It reuses its
    /// buffers, so each thread has its own.
    /// </summary>
    public Func<ReadOnlySpan<byte>, bool> NewTest(Register register)
    {
        List<int> before = [];
        List<int> after = [];
        Func<Step, uint, PartialDate, bool> findsTheSame = FindsTheSame;
        return note => CandidateFinder.AllNoted(note, findsTheSame);

        bool FindsTheSame(Step step, uint key, PartialDate claim)
        {
            if (!_changed[BitOf(step.Route, key)])
            {
                return true;
            }

            before.Clear();
            after.Clear();
            Birthday birthday = Birthday.Of(claim);
            _old.Gather(step, key, birthday, before);
            register.Finder.Gather(step, key, birthday, after);
            return before.Count == after.Count && before.TrueForAll(birth => after.Contains(_numbers[birth]));
        }
    }

    private int BitOf(Route route, uint key) =>
        (int)(StableHash.Combine((uint)route, RouteIndex.BlockOf(key, _bucketBits)) & (_changed.Length - 1));
}
