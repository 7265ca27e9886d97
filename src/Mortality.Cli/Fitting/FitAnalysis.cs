using System.CommandLine;
using Mortality.Cli.Analyses;

namespace Mortality.Cli.Fitting;

/// <summary>
/// One subcommand of <c>fit</c>. The files, the selection, <c>--json</c> and <c>--plot</c> are common to all.
/// </summary>
internal abstract class FitAnalysis(string name, string description)
{
    public string Name => name;

    public string Description => description;

    public abstract IEnumerable<Option> Options { get; }

    /// <param name="firstAge">As given, or else the youngest in the files.</param>
    public abstract AnalysisResult Run(ParseResult parsed, FitData data, int firstAge);
}
