using System.Runtime.InteropServices;
using Mortality.Domain.Packing;

namespace Mortality.Pipeline.Work;

/// <summary>
/// One cached result for each of a list of deaths, kept with a signature of all that it was made from.
/// Results are only ever added, a segment file at a time, so a night writes what changed and a killed run keeps what it finished.
/// A segment holds its results in order of id, then their index, then where the index starts.
/// </summary>
internal sealed class Memo : IDisposable
{
    private const string Ending = ".segment";
    private const int TidySegment = 100_000;
    private const int FewestInOrder = 20_000;
    private const int MostScattered = 30;

    private readonly WorkFolder _folder;
    private readonly ulong[] _ids;
    private readonly Entry[] _entries;
    private readonly List<Segment> _segments = [];

    /// <param name="ids">In rising order. A death's place among them is its slot.</param>
    /// <param name="isCurrent">Whether a result with that signature holds for that slot.</param>
    public Memo(WorkFolder folder, ulong[] ids, Func<int, ulong, bool> isCurrent)
    {
        (_folder, _ids, _entries) = (folder, ids, new Entry[ids.Length]);
        folder.KeepOnly(name => name.EndsWith(Ending, StringComparison.Ordinal));
        foreach (string name in folder.Names())
        {
            Enter(name, isCurrent);
        }
    }

    public bool Has(int slot) => _entries[slot].Segment > 0;

    public ulong SignatureOf(int slot) => _entries[slot].Signature;

    public static string NewSegmentName() => $"{Guid.NewGuid():N}{Ending}";

    /// <summary>Needs no memo, so any node can write one.</summary>
    /// <param name="results">In order of id. Each may reuse the memory of the one before.</param>
    public static void WriteSegment(
        WorkFolder folder,
        string name,
        IEnumerable<(ulong Id, ulong Signature, ReadOnlyMemory<byte> Bytes)> results
    )
    {
        using PendingFile file = folder.Begin(name);
        List<Listed> index = [];
        foreach ((ulong id, ulong signature, ReadOnlyMemory<byte> bytes) in results)
        {
            file.Write(bytes.Span);
            index.Add(new Listed(id, signature, bytes.Length));
        }

        long indexAt = file.Length;
        file.Write(stream => stream.WriteArray<Listed>(CollectionsMarshal.AsSpan(index)));
        file.Write(BitConverter.GetBytes(indexAt));
        file.Commit();
    }

    /// <summary>A segment that was written for this memo since it was opened, if it is there.</summary>
    public void TakeIn(string segment)
    {
        if (_folder.Has(segment))
        {
            Enter(segment, (_, _) => true);
        }
    }

    /// <param name="results">In order of slot. Each may reuse the memory of the one before.</param>
    public void Add(IEnumerable<(int Slot, ulong Signature, ReadOnlyMemory<byte> Bytes)> results)
    {
        string name = NewSegmentName();
        WriteSegment(_folder, name, results.Select(result => (_ids[result.Slot], result.Signature, result.Bytes)));
        Enter(name, (_, _) => true);
    }

    /// <summary>For one thread. It is quickest in order of slot.</summary>
    public Reader NewReader() => new(this);

    /// <summary>Deletes the segments that hold nothing current, and writes the rest afresh once they are many or half stale.</summary>
    /// <param name="inOrder">Write them afresh in any case, because the segments just added are interleaved and slow to read.</param>
    public void Tidy(bool inOrder = false)
    {
        (int listed, int current) = RemoveStale();
        int scattered = _segments.Count(segment => segment.IsOpen) - (current / FewestInOrder);
        if (inOrder || listed > 2L * current || scattered > MostScattered)
        {
            foreach (int[] slots in Enumerable.Range(0, _entries.Length).Where(Has).Chunk(TidySegment))
            {
                Reader reader = NewReader();
                Add(slots.Select(slot => (slot, SignatureOf(slot), (ReadOnlyMemory<byte>)reader[slot].ToArray())));
            }

            RemoveStale();
        }
    }

    public void Dispose() => _segments.ForEach(segment => segment.File.Dispose());

    // Counts the results in the segments that remain.
    private (int Listed, int Current) RemoveStale()
    {
        int[] used = new int[_segments.Count + 1];
        foreach (Entry entry in _entries)
        {
            used[entry.Segment]++;
        }

        foreach (Segment stale in _segments.Where((segment, i) => segment.IsOpen && used[i + 1] == 0))
        {
            stale.File.Dispose();
            _folder.Remove(stale.Name);
        }

        return (_segments.Where(segment => segment.IsOpen).Sum(segment => segment.Count), _entries.Length - used[0]);
    }

    private void Enter(string name, Func<int, ulong, bool> isCurrent)
    {
        FileStream file = _folder.Read(name);
        Span<byte> indexAt = stackalloc byte[sizeof(long)];
        file.Position = Math.Max(0, file.Length - sizeof(long));
        file.ReadExactly(indexAt);
        file.Position = BitConverter.ToInt64(indexAt);
        Listed[] index = file.ReadArray<Listed>();
        _segments.Add(new Segment(name, file, index.Length));

        (int slot, int offset) = (0, 0);
        foreach (Listed result in index)
        {
            slot = FirstSlotFrom(slot, result.Id);
            if (slot < _ids.Length && _ids[slot] == result.Id && isCurrent(slot, result.Signature))
            {
                _entries[slot] = new Entry(result.Signature, _segments.Count, offset, result.Length);
            }

            offset = checked(offset + result.Length);
        }
    }

    // The next id is usually close, so the search widens from here.
    private int FirstSlotFrom(int slot, ulong id)
    {
        int reach = 2;
        while (slot + reach < _ids.Length && _ids[slot + reach - 1] < id)
        {
            reach *= 4;
        }

        int at = _ids.AsSpan(slot, Math.Min(reach, _ids.Length - slot)).BinarySearch(id);
        return slot + (at >= 0 ? at : ~at);
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Listed(ulong Id, ulong Signature, int Length);

    /// <param name="Segment">From 1; zero where there is no result.</param>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Entry(ulong Signature, int Segment, int Offset, int Length);

    private sealed record Segment(string Name, FileStream File, int Count)
    {
        public Microsoft.Win32.SafeHandles.SafeFileHandle Handle { get; } = File.SafeFileHandle;

        public bool IsOpen => !Handle.IsClosed;
    }

    /// <summary>Keeps a window on each segment that it has read from.</summary>
    internal sealed class Reader(Memo memo)
    {
        private const int WindowLength = 1 << 14;

        private readonly (byte[]? Bytes, int Start, int End)[] _windows = new (byte[]?, int, int)[memo._segments.Count];

        /// <summary>Good until the next is read.</summary>
        public ReadOnlySpan<byte> this[int slot]
        {
            get
            {
                Entry entry = memo._entries[slot];
                ref (byte[]? Bytes, int Start, int End) window = ref _windows[entry.Segment - 1];
                if (window.Bytes is null || entry.Offset < window.Start || entry.Offset + entry.Length > window.End)
                {
                    byte[] bytes =
                        window.Bytes?.Length >= entry.Length
                            ? window.Bytes
                            : new byte[Math.Max(WindowLength, entry.Length)];
                    window = (
                        bytes,
                        entry.Offset,
                        entry.Offset + RandomAccess.Read(memo._segments[entry.Segment - 1].Handle, bytes, entry.Offset)
                    );
                }

                return window
                    .Bytes.AsSpan(0, window.End - window.Start)
                    .Slice(entry.Offset - window.Start, entry.Length);
            }
        }
    }
}
