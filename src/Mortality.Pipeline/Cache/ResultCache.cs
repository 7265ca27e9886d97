using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Mortality.Domain;
using Mortality.Domain.Packing;

namespace Mortality.Pipeline.Cache;

/// <summary>The death that a result is for, and the signature of all that the result was made from.</summary>
internal readonly record struct ResultKey(CaseKey Id, Signature Signature);

internal readonly record struct CachedResult(ResultKey Key, ReadOnlyMemory<byte> Bytes);

/// <summary>
/// At most one result for each of a list of deaths. Results are only ever added, a segment file at a time,
/// so a night writes what changed and a killed run keeps what it finished.
/// A segment holds its results in order of id, then their index, then where the index starts.
/// </summary>
internal sealed class ResultCache : IDisposable
{
    private const string Ending = ".segment";
    private const int ResultsPerCompactedSegment = 100_000;

    // The cache is compacted once it has this many segments more than its results would fill at the size below.
    private const int MostSpareSegments = 30;
    private const int ResultsPerFullSegment = 20_000;

    private readonly WorkFolder _folder;
    private readonly CaseKey[] _ids;
    private readonly Entry[] _entries;
    private readonly List<Segment> _segments = [];
    private readonly ThreadLocal<List<SegmentWindow?>> _windows = new(() => []);

    /// <param name="ids">In rising order. A result is asked for by the index of its id.</param>
    /// <param name="isCurrent">Whether a result with that signature still holds at that index.</param>
    public ResultCache(WorkFolder folder, CaseKey[] ids, Func<int, Signature, bool> isCurrent)
    {
        _folder = folder;
        _ids = ids;
        _entries = new Entry[ids.Length];
        folder.KeepOnly(name => name.EndsWith(Ending, StringComparison.Ordinal));
        foreach (string name in folder.Names().Where(folder.Has))
        {
            OpenSegment(name, isCurrent);
        }
    }

    /// <summary>How many results have come in since it was opened.</summary>
    public int Added { get; private set; }

    public static string NewSegmentName() => $"{Guid.NewGuid():N}{Ending}";

    /// <summary>Needs no open cache, so any process can write one.</summary>
    /// <param name="results">In order of id. Each may reuse the memory of the one before.</param>
    public static void WriteSegment(WorkFolder folder, string name, IEnumerable<CachedResult> results)
    {
        using PendingFile file = folder.Begin(name);
        List<IndexLine> index = [];
        foreach ((ResultKey key, ReadOnlyMemory<byte> bytes) in results)
        {
            file.Write(bytes.Span);
            index.Add(new IndexLine(key.Id, key.Signature, bytes.Length));
        }

        long indexStart = file.Length;
        file.Write(stream => stream.WriteArray<IndexLine>(CollectionsMarshal.AsSpan(index)));
        file.Write(BitConverter.GetBytes(indexStart));
        file.Commit();
    }

    public bool Has(int index) => _entries[index].Segment > 0;

    /// <summary>
    /// Safe on any number of threads, and quickest in order of index. The bytes are good until that thread reads again.
    /// </summary>
    public ReadOnlySpan<byte> Read(int index)
    {
        Entry entry = _entries[index];
        List<SegmentWindow?> windows = _windows.Value ?? [];
        while (windows.Count < entry.Segment)
        {
            windows.Add(null);
        }

        SegmentWindow window = windows[entry.Segment - 1] ??= new SegmentWindow(_segments[entry.Segment - 1].Handle);
        return window.Read(entry.Offset, entry.Length);
    }

    /// <summary>Takes in a segment that was written since the cache was opened, if it is there.</summary>
    public void Import(string segment)
    {
        if (_folder.Has(segment))
        {
            OpenSegment(segment, isCurrent: (_, _) => true);
            Added += _segments[^1].Count;
        }
    }

    /// <inheritdoc cref="WriteSegment" path="/param"/>
    public void Add(IEnumerable<CachedResult> results)
    {
        string name = NewSegmentName();
        WriteSegment(_folder, name, results);
        Import(name);
    }

    /// <summary>
    /// Deletes the segments that hold nothing current, and writes the rest afresh once they are many or half stale.
    /// </summary>
    /// <param name="always">Write them afresh in any case.</param>
    public void Compact(bool always = false)
    {
        int current = RemoveStaleSegments();
        Segment[] left = [.. _segments.Where(segment => segment.IsOpen)];
        bool isHalfStale = left.Sum(segment => (long)segment.Count) > 2L * current;
        bool isScattered = left.Length - (current / ResultsPerFullSegment) > MostSpareSegments;
        if (!always && !isHalfStale && !isScattered)
        {
            return;
        }

        foreach (int[] indexes in Enumerable.Range(0, _entries.Length).Where(Has).Chunk(ResultsPerCompactedSegment))
        {
            Add(
                indexes.Select(index => new CachedResult(
                    new ResultKey(_ids[index], _entries[index].Signature),
                    Read(index).ToArray()
                ))
            );
        }

        RemoveStaleSegments();
    }

    public void Dispose()
    {
        _segments.ForEach(segment => segment.File.Dispose());
        _windows.Dispose();
    }

    // Returns the number of current results.
    private int RemoveStaleSegments()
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

        return _entries.Length - used[0];
    }

    private void OpenSegment(string name, Func<int, Signature, bool> isCurrent)
    {
        FileStream file = _folder.Read(name);
        Span<byte> indexStart = stackalloc byte[sizeof(long)];
        file.Position = Math.Max(0, file.Length - Checksum.Length - sizeof(long));
        file.ReadExactly(indexStart);
        file.Position = BitConverter.ToInt64(indexStart);
        IndexLine[] lines = file.ReadArray<IndexLine>();
        _segments.Add(new Segment(name, file, lines.Length));

        int index = 0;
        int offset = 0;
        foreach (IndexLine line in lines)
        {
            index = Seek(index, line.Id);
            if (index < _ids.Length && _ids[index] == line.Id && isCurrent(index, line.Signature))
            {
                _entries[index] = new Entry(line.Signature, _segments.Count, offset, line.Length);
            }

            offset = checked(offset + line.Length);
        }
    }

    // The first index from there on whose id is not below this one. It is usually close, so the search starts narrow
    // and widens.
    private int Seek(int from, CaseKey id)
    {
        int reach = 2;
        while (from + reach < _ids.Length && _ids[from + reach - 1] < id)
        {
            reach *= 4;
        }

        int found = _ids.AsSpan(from, Math.Min(reach, _ids.Length - from)).BinarySearch(id);
        return from + (found >= 0 ? found : ~found);
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct IndexLine(CaseKey Id, Signature Signature, int Length);

    /// <param name="Segment">From 1; zero where there is no result.</param>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Entry(Signature Signature, int Segment, int Offset, int Length);

    private sealed record Segment(string Name, FileStream File, int Count)
    {
        public SafeFileHandle Handle { get; } = File.SafeFileHandle;

        public bool IsOpen => !Handle.IsClosed;
    }

    /// <summary>The part of a segment that one thread read last.</summary>
    private sealed class SegmentWindow(SafeFileHandle file)
    {
        private byte[] _bytes = new byte[1 << 14];
        private int _start;
        private int _length;

        public ReadOnlySpan<byte> Read(int offset, int length)
        {
            if (offset < _start || offset + length > _start + _length)
            {
                if (_bytes.Length < length)
                {
                    _bytes = new byte[length];
                }

                _start = offset;
                _length = RandomAccess.Read(file, _bytes, offset);
            }

            return _bytes.AsSpan(0, _length).Slice(offset - _start, length);
        }
    }
}
