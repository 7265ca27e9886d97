using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Linkage.Families;
using Mortality.Linkage.Merging;
using Mortality.Linkage.Search;

namespace Mortality.Linkage.Updating;

/// <summary>
/// Makes a register from an older one, and reads only the files that are new. Every search finds in it what it would
/// find in one that was built afresh.
/// </summary>
internal sealed class RegisterUpdate
{
    private const int Gone = -1;

    private readonly Register _old;
    private readonly PackedBirths.Builder _births = new();
    private readonly RepeatedBirths _repeats;
    private readonly int[] _numbers;

    // The new numbers of the births that were read, and for each the old births that it may be the same as.
    private readonly List<(Range Read, Range Replaces)> _read = [];

    private RegisterUpdate(Register old, int births)
    {
        _old = old;
        _repeats = new RepeatedBirths(births);
        _numbers = new int[old.Births.Count];
        Array.Fill(_numbers, Gone);
    }

    /// <summary>False where the index needs more buckets or fewer, and so must be built afresh.</summary>
    public static bool IsPossible(Register old, int births) => RouteIndex.BitsFor(births) == old.Finder.Bits;

    /// <param name="old">Just opened, and left open while the changes are used.</param>
    /// <param name="files">In the order of the new register.</param>
    /// <returns>The changes are null where the marriages differ, which may bear on any search.</returns>
    public static (Register Register, RegisterChanges? Changes) Run(
        Register old,
        IReadOnlyList<BirthFile> files,
        IEnumerable<EvidenceRecord> documents
    )
    {
        RegisterUpdate update = new(old, files.Sum(file => file.Count));
        foreach (BirthFile file in files)
        {
            old.Parallel.CancellationToken.ThrowIfCancellationRequested();
            update.Add(file);
        }

        return update.Finish(documents);
    }

    private void Add(BirthFile file)
    {
        if (file.KeptFrom is not { } first)
        {
            int start = _births.Count;
            int count = Register
                .Enter(file.ReadAll().ReadAhead(_old.Parallel.CancellationToken), _old.Reader, _repeats, _births)
                .Count();
            _read.Add((start..(start + count), file.Replaces));
            return;
        }

        for (int index = first; index < first + file.Count; index++)
        {
            ulong key = _old.Births.RepeatKeyOf(index);
            bool isBlank = key == 0 || !_repeats.Add(key);
            if (isBlank == _old.Births.IsBlank(index))
            {
                _numbers[index] = _births.Count;
                _births.Copy(_old.Births, index);
            }
            else
            {
                // It has become a repeat of a new birth, or the birth that it repeated has gone.
                Identity birth = _old.Reader.Read(file.ReadOne(index - first));
                _read.Add((_births.Count..(_births.Count + 1), 0..0));
                _births.Add(isBlank ? birth.Blank() : birth, key);
            }
        }
    }

    private (Register, RegisterChanges?) Finish(IEnumerable<EvidenceRecord> documents)
    {
        PackedBirths births = _births.Finish(_old.Reader);
        BirthKeys changed = new();
        foreach ((Range read, Range replaces) in _read)
        {
            Dictionary<ulong, int> before = [];
            for (int index = replaces.Start.Value; index < replaces.End.Value; index++)
            {
                before.TryAdd(_old.Births.DigestOf(index), index);
            }

            for (int number = read.Start.Value; number < read.End.Value; number++)
            {
                if (before.Remove(births.DigestOf(number), out int index))
                {
                    _numbers[index] = number;
                }
                else
                {
                    changed.Add(births[number], number);
                }
            }
        }

        Weddings weddings = new(documents, _old.Reader, _old.Parallel);
        Register register = new(
            _old,
            births,
            new CandidateFinder(_old.Finder, _numbers, changed, _old.Parallel),
            weddings
        );
        for (int index = Array.IndexOf(_numbers, Gone); index >= 0; index = Array.IndexOf(_numbers, Gone, index + 1))
        {
            changed.Add(_old.Births[index], index);
        }

        return (register, weddings.AreSameAs(_old.Weddings) ? new RegisterChanges(_old, _numbers, changed) : null);
    }
}
