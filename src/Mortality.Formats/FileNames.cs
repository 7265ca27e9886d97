using Mortality.Formats.Hmd;
using Mortality.Formats.KannistoThatcher;

namespace Mortality.Formats;

internal static class FileNames
{
    /// <summary>The same text for two names under which the same bytes are read as the same counts.</summary>
    public static string Meaning(string fileName) =>
        $"{SexInName.Of(fileName)} {HmdLabel.Of("", fileName) is { Measure: not (null or HmdMeasure.Deaths) } or { IsCohort: true }}";
}
