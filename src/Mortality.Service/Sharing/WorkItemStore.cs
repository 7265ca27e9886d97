using System.Text.Json;
using Mortality.Domain.Packing;
using Mortality.Pipeline;
using Mortality.Pipeline.Cache;

namespace Mortality.Service.Sharing;

/// <summary>
/// The work items that are still to be done, a file each. They hold people's names, which thus stay out of the job
/// queue. Whoever works on one holds its file's lock, so a job that is started twice is done once.
/// </summary>
internal sealed class WorkItemStore(WorkFolder work)
{
    /// <summary>The start of every batch's name.</summary>
    public const string AllBatches = "";

    private readonly WorkFolder _folder = work.Folder("items");

    /// <returns>Its name, which starts with that of its batch.</returns>
    public string Post(string batch, WorkItem item)
    {
        string name = $"{batch}-{Guid.NewGuid():N}";
        _folder.Write(name, stream =>
        {
            stream.WriteArray<byte>(JsonSerializer.SerializeToUtf8Bytes(item));
            stream.WriteArray(item.Attachment.Span);
        });
        return name;
    }

    /// <summary>Waits for anyone else who is at work on the item, and then does it unless it is gone.</summary>
    /// <param name="tryDo">Says whether it did. If not, the item stays for the run that posted it to find.</param>
    public void Do(string name, Func<WorkItem, bool> tryDo, CancellationToken cancellation)
    {
        using FileStream? file = FileLocks.WaitForExisting(_folder.PathOf(name), cancellation);
        if (file is null || file.Length == 0)
        {
            return;
        }

        WorkItem? item = JsonSerializer.Deserialize<WorkItem>(file.ReadArray<byte>());
        if (item is not null && tryDo(item with { Attachment = file.ReadArray<byte>() }))
        {
            Remove(name, file);
        }
    }

    /// <summary>
    /// Takes back the items of a batch, or of all batches. When it returns, nobody is at work on one.
    /// </summary>
    /// <returns>How many had not been done.</returns>
    public int Withdraw(string batch, CancellationToken cancellation)
    {
        int undone = 0;

        // A population's item may post others while it is waited for, so the folder is listed until it has none.
        for (List<string> names = NamesIn(batch); names.Count > 0; names = NamesIn(batch))
        {
            foreach (string name in names)
            {
                using FileStream? file = FileLocks.WaitForExisting(_folder.PathOf(name), cancellation);
                if (file is null)
                {
                    continue;
                }

                if (file.Length > 0)
                {
                    undone++;
                }

                Remove(name, file);
            }
        }

        return undone;
    }

    /// <summary>Keeps other nodes from storing the same content, which may lie in two files, until disposed.</summary>
    public IDisposable LockContent(string hash, CancellationToken cancellation)
    {
        Directory.CreateDirectory(_folder.Path);
        return FileLocks.WaitFor(_folder.PathOf($"content-{hash}"), cancellation);
    }

    private List<string> NamesIn(string batch) =>
        [.. _folder.Names().Where(name => name.StartsWith(batch, StringComparison.Ordinal))];

    // Emptied first, since Windows deletes only a file that is closed, and by then another node may have opened it.
    private void Remove(string name, FileStream file)
    {
        file.SetLength(0);
        file.Dispose();
        try
        {
            _folder.Remove(name);
        }
        catch (IOException error) when (FileLocks.IsHeldByAnother(error))
        {
            // That node finds it empty.
        }
    }
}
