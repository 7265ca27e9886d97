using Mortality.Storage;

namespace Mortality.Pipeline.Cache;

/// <summary>
/// A file that takes its name only once it is whole and on the disk. Disposed before that, it leaves nothing.
/// </summary>
internal sealed class PendingFile : IDisposable
{
    private readonly string _path;
    private readonly string _temporary;
    private readonly FileStream _stream;
    private readonly Action _onCommit;

    public PendingFile(string path, Action onCommit)
    {
        _onCommit = onCommit;
        _path = path;
        _temporary = $"{path}.{Guid.NewGuid():N}.part";
        FileStreamOptions options = new()
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            BufferSize = 1 << 18,
        };
        if (!OperatingSystem.IsWindows())
        {
            // It holds names, as the database does.
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead;
        }

        try
        {
            new FileInfo(path).Directory?.Create();
            _stream = new FileStream(_temporary, options);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw Failure(error);
        }
    }

    public long Length => _stream.Position;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _stream.Write(bytes);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw Failure(error);
        }
    }

    public void Write(Action<Stream> write)
    {
        try
        {
            write(_stream);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            throw Failure(error);
        }
    }

    public void Commit() =>
        Write(_ =>
        {
            Checksum.Append(_stream, Path.GetFileName(_path));
            _stream.Flush(flushToDisk: true);
            _stream.Dispose();
            File.Move(_temporary, _path, overwrite: true);
            _onCommit();
        });

    public void Dispose()
    {
        try
        {
            _stream.Dispose();
        }
        catch (Exception error) when (IsRefusal(error))
        {
            // A full disk refuses the rest of the buffer too, and that has been reported.
        }

        File.Delete(_temporary);
    }

    // .NET reports a file that passes the system's size limit as an argument out of range.
    private static bool IsRefusal(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    // Not an IOException, which during a load would be taken for the inbox file's fault.
    private StorageException Failure(Exception error) =>
        new(
            $"{_path} cannot be written. {error.Message.TrimEnd('.')}. "
                + "If the disk is full, free some space and run again: nothing is lost.",
            error
        );
}
