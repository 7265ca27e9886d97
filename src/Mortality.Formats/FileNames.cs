using Mortality.Formats.Hmd;
using Mortality.Formats.KannistoThatcher;

namespace Mortality.Formats;

/// <summary>
/// A table of counts may take its sex or its measure from its file's name, so its content alone does not identify it.
/// </summary>
internal static class FileNames
{
    /// <summary>The same text for two names under which the same bytes are read as the same counts.</summary>
    public static string Meaning(string fileName) =>
        $"{SexInName.Of(fileName)} "
        + $"{HmdLabel.Of("", fileName) is { Measure: not (null or HmdMeasure.Deaths) } or { IsCohort: true }}";
}
