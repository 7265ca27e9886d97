using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Threading.Channels;

namespace Mortality.Cli.Tests;

internal sealed record Outcome(int ExitCode, string Output, string Errors);

/// <summary>The built program, running in a test's own folder.</summary>
internal sealed class Launch : IDisposable
{
    // Ends only a test that would otherwise hang.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(5);

    // The program of an archive is precompiled, and so starts sooner than the one built with the tests.
    private static readonly string[] Program = Environment.GetEnvironmentVariable("MORTALITY_TEST_PROGRAM")
        is { Length: > 0 } program
        ? [program]
        :
        [
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            Path.Combine(AppContext.BaseDirectory, "mortality.dll"),
        ];

    private readonly CancellationTokenSource _deadline = new(LongestWait);
    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly StringBuilder _errors = new();
    private readonly ConcurrentQueue<string> _said = [];
    private readonly Channel<string> _unread = Channel.CreateUnbounded<string>();

    public Launch(TempFolder folder, string[] arguments, params (string Name, string Value)[] environment)
        : this(folder, [], arguments, environment) { }

    /// <param name="wrapper">A command that sets the scene and then becomes the program.</param>
    public Launch(
        TempFolder folder,
        string[] wrapper,
        string[] arguments,
        params (string Name, string Value)[] environment
    )
    {
        string[] words = [.. wrapper, .. Program, .. arguments];
        ProcessStartInfo start = new(words[0], words[1..])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                ["Ingest__SettleTime"] = "00:00:00",

                // Turns off compiling ahead on another core, since the tests leave none idle.
                ["DOTNET_MultiCoreJitMinNumCpus"] = "FFFF",

                // Nor does a process live long enough to gain from compiling its busy methods again.
                ["DOTNET_TC_CallCounting"] = "0",
            },
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        _process = Process.Start(start);
        _output = _process.StandardOutput.ReadToEndAsync();
        new Thread(Listen) { IsBackground = true }.Start(_process.StandardError);
    }

    /// <summary>Standard error, as far as it has been waited for.</summary>
    public string Errors => _errors.ToString();

    /// <summary>All of standard error so far.</summary>
    public string Log => string.Join('\n', _said);

    /// <summary>For the message of a test that has waited in vain.</summary>
    public string State => _process.HasExited ? $"ended with code {_process.ExitCode}" : "still there";

    public static async Task<Outcome> RunAsync(TempFolder folder, params string[] arguments)
    {
        using Launch launch = new(folder, arguments);
        return await launch.EndAsync();
    }

    public static async Task<Outcome> TypeAsync(TempFolder folder, string line, params string[] arguments)
    {
        using Launch launch = new(folder, arguments);
        return await launch.TypeAsync(line);
    }

    public async Task<Outcome> TypeAsync(string line)
    {
        await _process.StandardInput.WriteLineAsync(line);
        return await EndAsync();
    }

    public async Task<string> UrlAsync() => (await WaitForAsync("Listening on")).Split(' ')[^1];

    /// <summary>The next line of standard error that holds these words.</summary>
    public async Task<string> WaitForAsync(string words)
    {
        await foreach (string line in _unread.Reader.ReadAllAsync(_deadline.Token))
        {
            _errors.AppendLine(line);
            if (line.Contains(words, StringComparison.Ordinal))
            {
                return line;
            }
        }

        throw new InvalidOperationException($"The program ended without saying '{words}':\n{Errors}");
    }

    public async Task<Outcome> EndAsync()
    {
        await foreach (string line in _unread.Reader.ReadAllAsync(_deadline.Token))
        {
            _errors.AppendLine(line);
        }

        await _process.WaitForExitAsync(_deadline.Token);
        Assert.DoesNotContain("   at ", Errors);
        return new Outcome(_process.ExitCode, await _output, Errors);
    }

    public async Task<Outcome> TerminateAsync()
    {
        await SignalAsync("TERM");
        return await EndAsync();
    }

    public async Task SignalAsync(string signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");

        // The shell's own kill, since a small image may have no other.
        using Process kill = Process.Start("sh", ["-c", $"kill -{signal} {_process.Id}"]);
        await kill.WaitForExitAsync(_deadline.Token);
    }

    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _process.Dispose();
        _deadline.Dispose();
    }

    // Always, so that a program nobody is waiting for never blocks on a full pipe.
    private void Listen(object errors)
    {
        while (((StreamReader)errors).ReadLine() is { } line)
        {
            _said.Enqueue(line);
            _unread.Writer.TryWrite(line);
        }

        _unread.Writer.Complete();
    }
}
