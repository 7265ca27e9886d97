using System.Reflection;
using System.Text;

namespace Mortality.Cli.Tests;

/// <summary>
/// The program's own <c>Main</c>, called within the tests' process, which spares starting and compiling it again. Paths
/// must be absolute. Use <see cref="Launch"/> to test the working folder, the environment, signals, or CSV on standard
/// output.
/// </summary>
internal static class InProcess
{
    private static readonly MethodInfo EntryPoint = Assembly.Load("mortality").EntryPoint;
    private static readonly Router Output = Router.Install(Console.Out, Console.SetOut);
    private static readonly Router Errors = Router.Install(Console.Error, Console.SetError);

    public static Task<Outcome> RunAsync(params string[] arguments) =>
        Task.Run(() =>
        {
            StringWriter output = Output.Capture();
            StringWriter errors = Errors.Capture();
            int exitCode = (int)EntryPoint.Invoke(null, [arguments]);
            Assert.DoesNotContain("   at ", errors.ToString());
            return new Outcome(exitCode, output.ToString(), errors.ToString());
        });

    /// <summary>A command on the study in a test's folder.</summary>
    public static Task<Outcome> OnStudyAsync(TempFolder folder, params string[] words) =>
        RunAsync([
            .. words,
            "--data",
            folder.PathOf("data"),
            $"--Study:Inbox={folder.PathOf("inbox")}",
            "--Ingest:SettleTime=00:00:00",
        ]);

    /// <summary>
    /// Tests run side by side and share one console, so each call's text follows its own flow of execution.
    /// </summary>
    private sealed class Router(TextWriter console) : TextWriter
    {
        private readonly AsyncLocal<StringWriter> _captured = new();

        public override Encoding Encoding => Encoding.UTF8;

        private TextWriter Target => _captured.Value ?? console;

        public static Router Install(TextWriter console, Action<TextWriter> replace)
        {
            Router router = new(console);
            replace(router);
            return router;
        }

        public StringWriter Capture() => _captured.Value = new StringWriter();

        public override void Write(char value) => Target.Write(value);

        public override void Write(string value) => Target.Write(value);
    }
}
