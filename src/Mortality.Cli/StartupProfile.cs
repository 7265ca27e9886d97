using System.Reflection;
using System.Runtime;

namespace Mortality.Cli;

/// <summary>
/// The runtime's record of the methods that a command used last time, from which another core compiles them ahead of
/// need. It lies beside the program, holds nothing of a study, and may be deleted at any time.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "startup");

    private readonly string _shared;

    // The runtime writes over the file that it has read, and would read one that another process has half written.
    // So each process works on a copy, which then replaces the shared file whole.
    private readonly string _own = Path.Combine(Folder, $"{Guid.NewGuid():N}.partial");

    private StartupProfile(string command) => _shared = Path.Combine(Folder, $"{command.Replace(' ', '-')}.profile");

    /// <summary>Null when another program is the host, since a process has only one profile.</summary>
    public static StartupProfile? Start(string command)
    {
        if (Assembly.GetEntryAssembly() != typeof(StartupProfile).Assembly)
        {
            return null;
        }

        StartupProfile profile = new(command);
        profile.Play();
        return profile;
    }

    /// <summary>For a command that has succeeded. One that fails has used too little to guide the next.</summary>
    public void Keep()
    {
        ProfileOptimization.StartProfile(null);
        if (File.Exists(_own))
        {
            Try(() => File.Move(_own, _shared, overwrite: true));
        }
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        Try(() => File.Delete(_own));
    }

    // The program may be installed where this user cannot write, or the disk be full. Neither may stop a command.
    private static void Try(Action change)
    {
        try
        {
            change();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException) { }
    }

    private void Play()
    {
        Try(() => Directory.CreateDirectory(Folder));
        if (File.Exists(_shared))
        {
            Try(() => File.Copy(_shared, _own));
        }

        ProfileOptimization.SetProfileRoot(Folder);
        ProfileOptimization.StartProfile(Path.GetFileName(_own));

        // It has been read, and would be left behind if the process were killed.
        Try(() => File.Delete(_own));
    }
}
