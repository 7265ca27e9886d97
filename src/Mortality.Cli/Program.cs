using System.CommandLine;
using System.Text;
using Mortality.Cli;
using Mortality.Cli.Usage;

Console.OutputEncoding = new UTF8Encoding(false);
(string[] commandWords, HostSetup setup) = HostSetup.FromArguments(args);
RootCommand root = CommandTree.Create(setup);
if (Typos.First(root, commandWords) is { } typo)
{
    return ExitCodes.ReportUsage([typo.Message], typo.Command);
}

// A file may be called @something, so words are never read as response files.
ParseResult parsed = root.Parse(
    commandWords.Length == 0 ? ["--help"] : commandWords,
    new ParserConfiguration { ResponseFileTokenReplacer = null }
);
if (parsed.Errors.Count > 0)
{
    return ExitCodes.ReportUsage(parsed);
}

using StartupProfile? profile = parsed.RunsCommand() ? StartupProfile.Start(parsed.CommandWords()) : null;
using StopSignal stop = new();
try
{
    StudyOption.Enter(parsed);
    int exitCode = await parsed.InvokeAsync(
        new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null },
        stop.Token
    );
    if (exitCode == ExitCodes.Done)
    {
        profile?.Keep();
    }

    return exitCode;
}
catch (Exception error)
{
    return ExitCodes.Report(error);
}
