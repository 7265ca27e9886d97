using Microsoft.Win32.SafeHandles;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Pipeline.Merging;
using Mortality.Storage;

namespace Mortality.Pipeline.Cache;

internal delegate T RecordReader<out T>(ref Unpacker bytes, int extractId, int line, int part);

/// <summary>
/// The cached records of several extracts, numbered in the order of the extracts and their lines. Safe on any number of
/// threads.
/// </summary>
internal sealed class RecordSet<T> : IDisposable
    where T : PersonRecord
{
    private const int ShortRecord = 512;

    private readonly WorkFolder _folder;
    private readonly RecordReader<T> _reader;
    private readonly CachedExtract[] _extracts;

    // By extract: the number of its first record.
    private readonly int[] _starts;

    public RecordSet(WorkFolder folder, IEnumerable<CurrentExtract> extracts, RecordReader<T> reader)
    {
        _folder = folder;
        _reader = reader;
        _extracts =
        [
            .. extracts.Select(current => new CachedExtract(folder, current)).Where(extract => extract.Count > 0),
        ];
        _starts = new int[_extracts.Length];
        foreach ((int i, CachedExtract extract) in _extracts.Index())
        {
            _starts[i] = Count;
            Count = checked(Count + extract.Count);
            Signature = Signature.With(extract.Name).With(extract.Id);
        }
    }

    public int Count { get; }

    /// <summary>The same as long as every number stands for the same record.</summary>
    public Signature Signature { get; }

    public ExtractSpan[] Spans =>
        [
            .. _extracts.Select(
                (extract, i) =>
                    new ExtractSpan(
                        Signature.OfText(extract.Name).With(extract.Id),
                        Signature.OfText(extract.Path),
                        _starts[i],
                        extract.Count
                    )
            ),
        ];

    public CachedRecord<T> this[RecordNumber<T> number] => new(this, number);

    public T Read(RecordNumber<T> number)
    {
        (CachedExtract extract, int index) = Locate(number);
        (long start, int length) = extract.Extent(index);
        Span<byte> bytes = length <= ShortRecord ? stackalloc byte[length] : new byte[length];
        if (RandomAccess.Read(extract.File.Value, bytes, start) != length)
        {
            throw new EndOfStreamException($"{_folder.PathOf(extract.Name)}{RecordCache.Records} is cut short.");
        }

        return Unpack(bytes, extract);
    }

    /// <summary>When its extract was read.</summary>
    public DateTime ReadAt(RecordNumber<T> number) => Locate(number).Extract.ReadAt;

    public int ExtractOf(RecordNumber<T> number) => Locate(number).Extract.Id;

    /// <summary>Stands for that line of that file under that name, whatever other extracts come and go.</summary>
    public Signature SignatureOf(RecordNumber<T> number)
    {
        (CachedExtract extract, int index) = Locate(number);
        return extract.Signature.With(index);
    }

    /// <summary>Null if that extract is not here, or has no record on that line.</summary>
    public RecordNumber<T>? Find(ExtractLine line)
    {
        int at = Array.FindIndex(_extracts, extract => extract.Id == line.ExtractId);
        if (at < 0)
        {
            return null;
        }

        int low = _starts[at];
        int high = low + _extracts[at].Count;
        while (low < high)
        {
            RecordNumber<T> middle = new(low + ((high - low) / 2));
            int found = Read(middle).Line;
            if (found == line.Line)
            {
                return middle;
            }

            if (found < line.Line)
            {
                low = middle.Value + 1;
            }
            else
            {
                high = middle.Value;
            }
        }

        return null;
    }

    /// <summary>In order of number.</summary>
    public IEnumerable<T> All() => Enumerable.Range(0, _extracts.Length).SelectMany(AllOf);

    /// <param name="position">In <see cref="Spans"/>.</param>
    public IEnumerable<T> AllOf(int position)
    {
        CachedExtract extract = _extracts[position];
        byte[] buffer = new byte[ShortRecord];
        using FileStream stream = _folder.Read(extract.Name + RecordCache.Records);
        for (int index = 0; index < extract.Count; index++)
        {
            int length = extract.Extent(index).Length;
            if (length > buffer.Length)
            {
                buffer = new byte[length];
            }

            stream.ReadExactly(buffer, 0, length);
            yield return Unpack(buffer.AsSpan(0, length), extract);
        }
    }

    /// <summary>By number. Only deaths have them.</summary>
    public MergeKeys[] ReadMergeKeys()
    {
        MergeKeys[] keys = GC.AllocateUninitializedArray<MergeKeys>(Count);
        foreach ((int i, CachedExtract extract) in _extracts.Index())
        {
            using FileStream stream = _folder.Read(extract.Name + RecordCache.Keys);
            stream.ReadArray(keys.AsSpan(_starts[i], extract.Count));
        }

        return keys;
    }

    public void Dispose()
    {
        foreach (CachedExtract extract in _extracts.Where(extract => extract.File.IsValueCreated))
        {
            extract.File.Value.Dispose();
        }
    }

    private (CachedExtract Extract, int Index) Locate(RecordNumber<T> number)
    {
        int found = _starts.AsSpan().BinarySearch(number.Value);
        int at = found >= 0 ? found : ~found - 1;
        return (_extracts[at], number.Value - _starts[at]);
    }

    private T Unpack(ReadOnlySpan<byte> packed, CachedExtract extract)
    {
        Unpacker bytes = new(packed);
        return _reader(ref bytes, extract.Id, line: bytes.TakeCount(), part: bytes.TakeCount());
    }

    private sealed class CachedExtract
    {
        private readonly long[] _ends;

        public CachedExtract(WorkFolder folder, CurrentExtract current)
        {
            Name = RecordCache.NameOf(current.Extract);
            Id = current.Extract.Id;
            ReadAt = current.Extract.ReadAt;
            Path = current.Path;
            Signature = Signature.OfText(Name).With(Id).With(current.Path);
            string path = folder.PathOf(Name + RecordCache.Records);
            File = new(() => System.IO.File.OpenHandle(path, share: FileShare.Read | FileShare.Delete));
            using FileStream ends = folder.Read(Name + RecordCache.Ends);
            _ends = ends.ReadArray<long>();
        }

        public string Name { get; }

        public int Id { get; }

        public DateTime ReadAt { get; }

        public string Path { get; }

        public Signature Signature { get; }

        public int Count => _ends.Length;

        public Lazy<SafeFileHandle> File { get; }

        public (long Start, int Length) Extent(int index)
        {
            long start = index == 0 ? 0 : _ends[index - 1];
            return (start, (int)(_ends[index] - start));
        }
    }
}
