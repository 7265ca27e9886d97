using System.Text;

namespace Mortality.Simulation.Files;

/// <summary>
/// The files of one population. Unless they are kept, they are deleted: half a register would pass for a whole one.
/// </summary>
internal sealed class OutputFiles : IDisposable
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private readonly List<(string Path, FileStream Stream)> _files = [];
    private readonly Stack<IDisposable> _writers = [];
    private bool _kept;

    /// <summary>A new file, never one that exists.</summary>
    public TextWriter Create(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        _files.Add((path, stream));
        return Own(new StreamWriter(stream, Utf8, bufferSize: 1 << 16));
    }

    /// <summary>Takes charge of flushing a writer before the file under it is closed.</summary>
    public T Own<T>(T writer)
        where T : IDisposable
    {
        _writers.Push(writer);
        return writer;
    }

    public void Keep()
    {
        while (_writers.TryPop(out IDisposable? writer))
        {
            writer.Dispose();
        }

        _kept = true;
    }

    // The writers are not flushed here: on a full disk that would throw again and leave the files behind.
    public void Dispose()
    {
        foreach ((string path, FileStream stream) in _files.Where(_ => !_kept))
        {
            stream.Dispose();
            File.Delete(path);
        }
    }
}
