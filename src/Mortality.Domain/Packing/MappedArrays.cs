using System.Buffers;
using System.IO.MemoryMappedFiles;

namespace Mortality.Domain.Packing;

/// <summary>
/// The arrays that <see cref="PackedArrays"/> wrote to a file, used where they lie. Only the parts that are touched are
/// ever read. No array may be in use when this is disposed, and none can be used afterwards.
/// </summary>
internal sealed unsafe class MappedArrays : IDisposable
{
    private readonly MemoryMappedViewAccessor _view;
    private readonly long _length;
    private byte* _start;
    private long _position;

    public MappedArrays(FileStream file)
    {
        _length = file.Length >= sizeof(int) ? file.Length : throw CutShort();
        using var map = MemoryMappedFile.CreateFromFile(
            file,
            mapName: null,
            capacity: 0,
            MemoryMappedFileAccess.Read,
            HandleInheritability.None,
            leaveOpen: true
        );
        _view = map.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        _view.SafeMemoryMappedViewHandle.AcquirePointer(ref _start);
    }

    public ReadOnlyMemory<T> Next<T>()
        where T : unmanaged
    {
        int count = _view.ReadInt32(Advance(sizeof(int)));
        return new Slice<T>(this, Advance((long)count * sizeof(T)), count).Memory;
    }

    public void Dispose()
    {
        if (_start is not null)
        {
            _start = null;
            _view.SafeMemoryMappedViewHandle.ReleasePointer();
            _view.Dispose();
        }
    }

    private static EndOfStreamException CutShort() => new("A cached file is cut short.");

    private long Advance(long bytes)
    {
        _position += bytes >= 0 && _position + bytes <= _length ? bytes : throw CutShort();
        return _position - bytes;
    }

    private sealed class Slice<T>(MappedArrays file, long offset, int count) : MemoryManager<T>
        where T : unmanaged
    {
        public override Span<T> GetSpan()
        {
            ObjectDisposedException.ThrowIf(file._start is null, file);
            return new Span<T>(file._start + offset, count);
        }

        public override MemoryHandle Pin(int elementIndex = 0) => new((T*)(file._start + offset) + elementIndex);

        public override void Unpin() { }

        protected override void Dispose(bool disposing) { }
    }
}
