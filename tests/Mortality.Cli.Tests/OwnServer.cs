using System.Diagnostics;
using Mortality.Storage.Tests;

namespace Mortality.Cli.Tests;

/// <summary>
/// A PostgreSQL server that a test may restart, which it could not do to the one that all tests share.
/// </summary>
internal sealed class OwnServer : IDisposable
{
    private readonly TempFolder _folder;

    public OwnServer()
    {
        ServerDatabase.SharedServer();
        Assert.SkipUnless(
            Directory.Exists("/usr/lib/postgresql"),
            "Restarting a server needs Debian's PostgreSQL on this machine."
        );
        _folder = new TempFolder();
        ConnectionString = Script("start", "fsync=off");
    }

    public string ConnectionString { get; }

    public void Crash() => Script("stop");

    public void Restart() => Script("restart");

    public void Dispose()
    {
        Script("stop");
        _folder.Dispose();
    }

    private string Script(string verb, params string[] more)
    {
        using Process script = Process.Start(
            new ProcessStartInfo("bash", [Repository.PathOf("tests/postgres.sh"), verb, _folder.Root, .. more])
            {
                RedirectStandardOutput = true,
            }
        );
        string said = script.StandardOutput.ReadLine();
        script.WaitForExit();
        Assert.Equal(0, script.ExitCode);
        return said;
    }
}
