using Microsoft.Win32.SafeHandles;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Storage;

namespace Mortality.Pipeline.Work;

internal delegate T RecordReader<out T>(ref Unpacker bytes, int extractId, int line, int part);

/// <summary>The cached records of several extracts, numbered from zero in the order of the extracts and their lines. Safe on any number of threads.</summary>
internal sealed class RecordShelf<T> : IDisposable
    where T : PersonRecord
{
    private const int ShortRecord = 512;

    private readonly WorkFolder _folder;
    private readonly RecordReader<T> _reader;
    private readonly Volume[] _volumes;
    private readonly int[] _starts;

    public RecordShelf(WorkFolder folder, IEnumerable<CurrentExtract> extracts, RecordReader<T> reader)
    {
        (_folder, _reader) = (folder, reader);
        _volumes = [.. extracts.Select(current => new Volume(folder, current)).Where(volume => volume.Ends.Length > 0)];
        _starts = new int[_volumes.Length];
        foreach ((int i, Volume volume) in _volumes.Index())
        {
            _starts[i] = Count;
            Count = checked(Count + volume.Ends.Length);
            Digest = Digest.With(volume.Name).With(volume.ExtractId);
        }
    }

    public int Count { get; }

    /// <summary>The same as long as every number stands for the same record.</summary>
    public ulong Digest { get; }

    public T this[int number]
    {
        get
        {
            (Volume volume, int index) = Locate(number);
            (long start, int length) = volume.Extent(index);
            Span<byte> bytes = length <= ShortRecord ? stackalloc byte[length] : new byte[length];
            return RandomAccess.Read(volume.File.Value, bytes, start) == length
                ? Unpack(bytes, volume)
                : throw new EndOfStreamException($"{_folder.PathOf(volume.Name)}{RecordCache.Records} is cut short.");
        }
    }

    public int ExtractOf(int number) => Locate(number).Volume.ExtractId;

    /// <summary>Stands for that line of that file under that name, whatever other extracts come and go.</summary>
    public ulong IdentityOf(int number) => Locate(number) is var (volume, index) ? volume.Identity.With(index) : 0;

    /// <summary>Null if that extract is not here, or has no record on that line.</summary>
    public int? NumberOf(int extractId, int line)
    {
        int at = Array.FindIndex(_volumes, volume => volume.ExtractId == extractId);
        (int low, int high) = at < 0 ? (0, 0) : (_starts[at], _starts[at] + _volumes[at].Ends.Length);
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            int found = this[middle].Line;
            if (found == line)
            {
                return middle;
            }

            (low, high) = found < line ? (middle + 1, high) : (low, middle);
        }

        return null;
    }

    public IEnumerable<T> All()
    {
        byte[] buffer = new byte[ShortRecord];
        foreach (Volume volume in _volumes)
        {
            using FileStream stream = _folder.Read(volume.Name + RecordCache.Records);
            for (int index = 0; index < volume.Ends.Length; index++)
            {
                int length = volume.Extent(index).Length;
                buffer = length > buffer.Length ? new byte[length] : buffer;
                stream.ReadExactly(buffer, 0, length);
                yield return Unpack(buffer.AsSpan(0, length), volume);
            }
        }
    }

    /// <summary>Of deaths, by number.</summary>
    public DeathKey[] Keys()
    {
        var keys = GC.AllocateUninitializedArray<DeathKey>(Count);
        foreach ((int i, Volume volume) in _volumes.Index())
        {
            using FileStream stream = _folder.Read(volume.Name + RecordCache.Keys);
            stream.ReadArray(keys.AsSpan(_starts[i], volume.Ends.Length));
        }

        return keys;
    }

    public void Dispose()
    {
        foreach (Volume volume in _volumes.Where(volume => volume.File.IsValueCreated))
        {
            volume.File.Value.Dispose();
        }
    }

    private (Volume Volume, int Index) Locate(int number)
    {
        int at = _starts.AsSpan().BinarySearch(number) is var found && found >= 0 ? found : ~found - 1;
        return (_volumes[at], number - _starts[at]);
    }

    private T Unpack(ReadOnlySpan<byte> packed, Volume volume)
    {
        Unpacker bytes = new(packed);
        return _reader(ref bytes, volume.ExtractId, bytes.TakeCount(), bytes.TakeCount());
    }

    private sealed class Volume
    {
        public Volume(WorkFolder folder, CurrentExtract current)
        {
            (Name, ExtractId) = (RecordCache.NameOf(current.Extract), current.Extract.Id);
            Identity = Work.Digest.Of(Name).With(ExtractId).With(current.Path);
            File = new(() =>
                System.IO.File.OpenHandle(
                    folder.PathOf(Name + RecordCache.Records),
                    share: FileShare.Read | FileShare.Delete
                )
            );
            using FileStream ends = folder.Read(Name + RecordCache.Ends);
            Ends = ends.ReadArray<long>();
        }

        public string Name { get; }

        public int ExtractId { get; }

        public ulong Identity { get; }

        public long[] Ends { get; }

        public Lazy<SafeFileHandle> File { get; }

        public (long Start, int Length) Extent(int index) =>
            index == 0 ? (0, (int)Ends[0]) : (Ends[index - 1], (int)(Ends[index] - Ends[index - 1]));
    }
}
