using System.Text.Json;
using Mortality.Domain.Packing;
using Mortality.Pipeline.Work;

namespace Mortality.Pipeline.Sharing;

/// <summary>
/// The orders that are still to be done, a file each. They hold names, which thus stay out of the job store.
/// Whoever works on one holds its lock, so a job that is started twice is done once.
/// </summary>
internal sealed class OrderBook(WorkFolder work)
{
    private readonly WorkFolder _folder = work.Folder("orders");

    /// <returns>Its name, which starts with that of its batch.</returns>
    public string Post(string batch, Order order)
    {
        string name = $"{batch}-{Guid.NewGuid():N}";
        _folder.Write(name, stream =>
        {
            stream.WriteArray<byte>(JsonSerializer.SerializeToUtf8Bytes(order));
            stream.WriteArray(order.Attachment.Span);
        });
        return name;
    }

    /// <summary>Waits for anyone else who is at it, and then does it unless it is gone.</summary>
    /// <param name="fulfil">Says whether it did. If not, the order stays for its giver to find.</param>
    public async Task FulfilAsync(string name, Func<Order, Task<bool>> fulfil, CancellationToken cancellation)
    {
        using FileStream? held = FileLocks.WaitForExisting(_folder.PathOf(name), cancellation);
        if (
            held is { Length: > 0 }
            && JsonSerializer.Deserialize<Order>(held.ReadArray<byte>()) is { } order
            && await fulfil(order with { Attachment = held.ReadArray<byte>() })
        )
        {
            Strike(name, held);
        }
    }

    /// <summary>Takes back the orders of a batch, or of all batches. When it returns, nobody is at work on one.</summary>
    /// <returns>How many had not been done.</returns>
    public int Withdraw(string batch, CancellationToken cancellation)
    {
        int undone = 0;

        // A population's order may give others while it is waited for.
        while (
            _folder.Names().Where(name => name.StartsWith(batch, StringComparison.Ordinal)).ToList() is [_, ..] names
        )
        {
            foreach (string name in names)
            {
                using FileStream? held = FileLocks.WaitForExisting(_folder.PathOf(name), cancellation);
                if (held is not null)
                {
                    undone += held.Length > 0 ? 1 : 0;
                    Strike(name, held);
                }
            }
        }

        return undone;
    }

    /// <summary>Keeps other nodes from storing the same content, which may lie in two files, until disposed.</summary>
    public IDisposable Claim(string content, CancellationToken cancellation)
    {
        Directory.CreateDirectory(_folder.Path);
        return FileLocks.WaitFor(_folder.PathOf($"content-{content}"), cancellation);
    }

    // Emptied first, since Windows deletes only a file that is closed, and by then another may have opened it.
    private void Strike(string name, FileStream held)
    {
        held.SetLength(0);
        held.Dispose();
        try
        {
            _folder.Remove(name);
        }
        catch (IOException error) when (FileLocks.IsHeldByAnother(error))
        {
            // That other finds it empty.
        }
    }
}
