using Mortality.Validation.Review;

namespace Mortality.Pipeline.Tests.Ingest;

public sealed class BusyFileTests : IDisposable
{
    private readonly Desk _desk = new();
    private readonly string _file;

    public BusyFileTests() => _file = _desk.Put("isle/deaths/a.csv", Village.Deaths(1));

    public void Dispose() => _desk.Dispose();

    [Fact]
    public async Task A_locked_file_is_read_once_it_is_free()
    {
        using FileStream held = File.Open(_file, FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        _desk.OnMessage = _ => held.Dispose();

        await _desk.RunAsync();

        Assert.Equal("Waiting for isle/deaths/a.csv: another program has locked it", _desk.Messages[0]);
        Assert.Equal(["d1"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_file_that_stays_locked_is_left_for_the_next_run()
    {
        _desk.Settings["Ingest:Retries"] = "3";
        _desk.Put("isle/deaths/b.csv", Village.Deaths(2));
        using (File.Open(_file, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            Assert.Contains("left for the next run", Assert.Single((await _desk.RunAsync()).Manifest.Refused).Reason);
            Assert.Equal(3, _desk.Messages.Count(message => message.StartsWith("Waiting", StringComparison.Ordinal)));
            Assert.Equal(["d2"], _desk.DeathIds());
        }

        Assert.Empty((await _desk.RunAsync()).Manifest.Refused);
        Assert.Equal(["d1", "d2"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_file_just_written_is_left_to_settle()
    {
        _desk.Settings["Ingest:SettleTime"] = "01:00:00";
        File.SetLastWriteTimeUtc(_file, DateTime.UtcNow.AddMinutes(-1));
        _desk.OnMessage = _ => AppendOnce();

        await _desk.RunAsync();

        Assert.Equal("Waiting for isle/deaths/a.csv: it is still being written", _desk.Messages[0]);
        Assert.Equal(["d1", "d2"], _desk.DeathIds());
    }

    [Fact]
    public async Task A_file_that_grows_while_it_is_read_is_read_again()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows lets nobody write to a file that is being read.");
        _desk.OnMessage = _ => AppendOnce();

        RunResult result = await _desk.RunAsync();

        Assert.Equal(
            ["Reading", "Waiting", "Reading"],
            _desk.Messages.Take(3).Select(message => message.Split(' ')[0])
        );
        Assert.Equal(["d1", "d2"], _desk.DeathIds());
        Assert.Equal(
            Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(File.ReadAllBytes(_file))),
            result.Manifest.Populations[0].Inputs[0].Sha256
        );
    }

    private void AppendOnce()
    {
        File.AppendAllText(_file, Village.Death(2));
        _desk.OnMessage = null;
    }
}
