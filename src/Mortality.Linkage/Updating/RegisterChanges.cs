using System.Collections;
using System.Numerics;
using Mortality.Domain.Dates;
using Mortality.Domain.Packing;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage.Updating;

/// <summary>
/// How a register differs from the one before it, so that only the searches that it touches are made again.
/// </summary>
internal sealed class RegisterChanges
{
    // With this many bits for each birth, about one lookup in twenty is looked into for nothing.
    private const int BitsPerBirth = 256;
    private const int MostBits = 1 << 30;

    private readonly CandidateFinder _old;
    private readonly CandidateFinder _changedBirths;
    private readonly int[] _numbers;
    private readonly int _bucketBits;
    private readonly bool _hasOnlyAdditions;

    // By the hash of a block: a birth has come to it or left it.
    private readonly BitArray _changedBlocks;

    /// <param name="numbers">By a birth's old number, its new one; negative for one that has gone.</param>
    /// <param name="changed">The births that have come, and those that have gone.</param>
    public RegisterChanges(Register old, int[] numbers, BirthKeys changed)
    {
        _old = old.Finder;
        _numbers = numbers;
        _bucketBits = _old.Bits;
        _hasOnlyAdditions = !numbers.AsSpan().ContainsAnyInRange(int.MinValue, -1);
        _changedBirths = new CandidateFinder(changed, old.Parallel, _bucketBits);
        _changedBlocks = new BitArray(
            (int)BitOperations.RoundUpToPowerOf2((uint)Math.Min(MostBits, (changed.Count + 256L) * BitsPerBirth))
        );
        Span<uint> keys = stackalloc uint[Routes.MaxKeys];
        for (int at = 0; at < changed.Sounds.Length; at += new Sounds(changed.Sounds[at..]).Packed.Length)
        {
            foreach (Route route in Routes.All)
            {
                foreach (uint key in keys[..route.Keys(new Sounds(changed.Sounds[at..]), keys)])
                {
                    _changedBlocks[BitOf(route, key)] = true;
                }
            }
        }
    }

    /// <summary>Only for a birth that a search which still holds has found.</summary>
    public int NewNumberOf(int birth) => _numbers[birth];

    private int BitOf(Route route, uint key) =>
        (int)(StableHash.Combine((uint)route, RouteIndex.BlockOf(key, _bucketBits)) & (_changedBlocks.Length - 1));

    /// <summary>
    /// Makes a search's lookups in both registers. It reuses its buffers, so each thread has its own.
    /// </summary>
    /// <param name="register">The new one.</param>
    public sealed class Replay(RegisterChanges changes, Register register)
    {
        private readonly CandidateFinder _new = register.Finder;
        private readonly List<int> _before = [];
        private readonly List<int> _after = [];

        /// <summary>
        /// After <see cref="MayHold"/>: the births, by their new numbers, that a lookup may find in only one of the
        /// registers. The search holds if none of them matters to its death.
        /// </summary>
        public List<int> Differences { get; } = [];

        /// <summary>
        /// False if the search found a birth that has gone, or would find other children of its couple.
        /// </summary>
        /// <param name="note">See <see cref="Found.Lookups"/>.</param>
        public bool MayHold(ReadOnlySpan<byte> note)
        {
            Differences.Clear();
            Unpacker bytes = new(note);
            while (!bytes.Rest.IsEmpty)
            {
                PartialDate claim = bytes.Take<PartialDate>();
                for (byte number = bytes.Take<byte>(); number != Found.NoStep; number = bytes.Take<byte>())
                {
                    Step step = CandidateFinder.StepNumbered(number);
                    uint key = bytes.Take<uint>();
                    if (!changes._changedBlocks[changes.BitOf(step.Route, key)])
                    {
                        continue;
                    }

                    int known = Differences.Count;
                    if (
                        !Compare(step, key, Birthday.Of(claim))
                        || (Differences.Count > known && CandidateFinder.SeeksCouple(number))
                    )
                    {
                        return false;
                    }
                }
            }

            return true;
        }

        private bool Compare(Step step, uint key, Birthday claim)
        {
            // From a block that was and is too large to be taken whole, only births of the right dates can be new.
            Block changed = changes._changedBirths.BlockOf(step.Route, key);
            bool mayTakeByDate = step.MayTakeByDate(changed, claim, _after);
            if (changed.Length == 0 || (!mayTakeByDate && step.WholeUpTo == 0))
            {
                return true;
            }

            Block block = _new.BlockOf(step.Route, key);
            if (!mayTakeByDate && block.Length - changed.Length > step.WholeUpTo)
            {
                return true;
            }

            // A small block has only grown, and by these.
            if (changes._hasOnlyAdditions && block.Length <= step.WholeUpTo && changed.Length <= step.WholeUpTo)
            {
                step.Gather(changed, claim, Differences);
                return true;
            }

            _before.Clear();
            _after.Clear();
            step.Gather(changes._old.BlockOf(step.Route, key), claim, _before);
            step.Gather(block, claim, _after);
            for (int i = 0; i < _before.Count; i++)
            {
                _before[i] = changes._numbers[_before[i]];
                if (_before[i] < 0)
                {
                    return false;
                }
            }

            AddMissing(_before, _after);
            AddMissing(_after, _before);
            return true;
        }

        private void AddMissing(List<int> births, List<int> from)
        {
            foreach (int birth in births)
            {
                if (!from.Contains(birth))
                {
                    Differences.Add(birth);
                }
            }
        }
    }
}
