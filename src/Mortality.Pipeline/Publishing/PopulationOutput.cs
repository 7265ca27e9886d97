using Mortality.Domain.Lives;
using Mortality.Pipeline.Releases;
using Mortality.Reports;

namespace Mortality.Pipeline.Publishing;

internal sealed record FileNote(string Path, RowNote Note);

/// <summary>One population's part of a release.</summary>
/// <param name="Fingerprint">Of all that it was made from.</param>
/// <param name="Files">Their hashes, by path. The files themselves are in the release.</param>
/// <param name="Lifetimes">For the comparison of populations.</param>
internal sealed record PopulationOutput(
    string Fingerprint,
    PopulationSummary Summary,
    ChapterHtml Chapter,
    IReadOnlyDictionary<string, string> Files,
    IReadOnlyList<FileNote> Notes,
    IReadOnlyList<ObservedLife> Lifetimes,
    int LifetimesFromAge
);
