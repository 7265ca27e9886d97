using System.CommandLine;
using System.Text.Json.Nodes;
using Mortality.Reports.Charts;

namespace Mortality.Cli.Fitting;

/// <summary>One subcommand of <c>fit</c>. The files, the selection, <c>--json</c> and <c>--plot</c> are common to all.</summary>
internal abstract class FitAnalysis(string name, string description)
{
    public string Name => name;

    public string Description => description;

    public abstract IEnumerable<Option> Options { get; }

    /// <param name="firstAge">As given, or else the youngest in the files.</param>
    public abstract FitResult Run(ParseResult parsed, FitData data, int firstAge);
}

/// <summary>A result in its three forms. Only those asked for are made.</summary>
internal sealed record FitResult(Func<JsonObject> Json, Action Print, Func<IEnumerable<Chart>> Charts);
