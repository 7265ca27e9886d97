using System.Text.Json.Nodes;
using Mortality.Estimation;
using Mortality.Pipeline.Publishing;
using Mortality.Reports.Charts;

namespace Mortality.Cli.Analyses;

/// <summary>
/// What <c>fit</c>, <c>lifetable</c>, <c>project</c> or <c>rates</c> found, in each of its forms. Only those asked for
/// are made.
/// </summary>
/// <param name="Print">For people, without the warnings.</param>
/// <param name="Csv">Null for a command without <c>--csv</c>.</param>
internal sealed record AnalysisResult(
    Func<JsonObject> Json,
    Action Print,
    Func<IEnumerable<Chart>> Charts,
    IReadOnlyList<FitWarning> Warnings,
    Func<Table>? Csv = null
);
