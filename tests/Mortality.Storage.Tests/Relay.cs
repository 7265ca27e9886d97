using System.Net;
using System.Net.Sockets;
using System.Text;
using Npgsql;

namespace Mortality.Storage.Tests;

/// <summary>Stands between a test and its server on loopback, and drops a connection at a chosen statement.</summary>
internal sealed class Relay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly NpgsqlConnectionStringBuilder _server;
    private Cut _cut;
    private int _dropped;

    public Relay(string connectionString)
    {
        _server = new(connectionString);
        _listener.Start();
        ConnectionString = new NpgsqlConnectionStringBuilder(connectionString)
        {
            Host = "127.0.0.1",
            Port = ((IPEndPoint)_listener.LocalEndpoint).Port,
            SslMode = SslMode.Disable,
        }.ConnectionString;
        _ = AcceptAsync();
    }

    public string ConnectionString { get; }

    public int Dropped => _dropped;

    /// <param name="skip">How many times to let those words through first.</param>
    /// <param name="heard">Whether the server gets them and acts, so that only its answer is lost.</param>
    public void DropAt(string words, bool heard, int skip = 0) =>
        _cut = new Cut(Encoding.UTF8.GetBytes(words), heard) { Skip = skip };

    public void Dispose() => _listener.Dispose();

    private static async Task PumpAsync(Socket from, Socket to, Func<ReadOnlyMemory<byte>, bool> passes)
    {
        byte[] buffer = new byte[1 << 16];
        while (await from.ReceiveAsync(buffer) is > 0 and int length && passes(buffer.AsMemory(0, length)))
        {
            await to.SendAsync(buffer.AsMemory(0, length));
        }
    }

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = CarryAsync(await _listener.AcceptSocketAsync());
        }
    }

    private async Task CarryAsync(Socket accepted)
    {
        using Socket client = accepted;
        using Socket server = new(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        await server.ConnectAsync(_server.Host, _server.Port);
        bool isDoomed = false;
        await Task.WhenAny(PumpAsync(server, client, _ => !isDoomed), PumpAsync(client, server, sent =>
            {
                if (_cut is not { } cut || sent.Span.IndexOf(cut.Words) < 0 || cut.Skip-- > 0)
                {
                    return true;
                }

                (_cut, isDoomed) = (null, true);
                Interlocked.Increment(ref _dropped);
                return cut.Heard;
            }));
    }

    private sealed record Cut(byte[] Words, bool Heard)
    {
        public int Skip { get; set; }
    }
}
