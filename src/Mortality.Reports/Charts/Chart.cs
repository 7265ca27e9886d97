using OxyPlot;

namespace Mortality.Reports.Charts;

/// <summary>A plot with the words that let it stand alone, in a file or in the report.</summary>
/// <param name="Name">Lower case with hyphens: it names the file.</param>
/// <param name="Caption">How to read it, in a sentence or two.</param>
internal sealed record Chart(string Name, string Title, string Caption, PlotModel Plot);
