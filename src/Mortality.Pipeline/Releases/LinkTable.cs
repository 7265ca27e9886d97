using System.Globalization;
using Mortality.Domain;
using Mortality.Linkage;
using Mortality.Linkage.Merging;

namespace Mortality.Pipeline.Releases;

/// <summary>Links with their evidence, as the <c>link</c> command and a release both write them.</summary>
internal static class LinkTable
{
    public static double? Rounded(Candidate? candidate) => candidate is null ? null : Math.Round(candidate.Probability, 4);

    /// <summary>A row for each case that has a name to link by.</summary>
    public static Table Of(IEnumerable<(Death Death, Link Link)> cases) =>
        Of(cases.Where(c => c.Death.Record.HasName).Select(c => (string.Join('|', c.Death.SourceIds), c.Link)));

    public static Table Of(IEnumerable<(string DeathId, Link Link)> links) => Table.Of(
        links,
        ("death_id", row => row.DeathId),
        ("birth_id", row => row.Link.Best?.Birth.Id),
        ("probability", row => row.Link.Candidates is [var first, ..] ? Rounded(first) : 0.0),
        ("status", row => Wording.Of(row.Link.Status)),
        ("best_candidate", row => row.Link.Candidates is [var first, ..] ? first.Birth.Id : null),
        ("contested", row => row.Link.IsContested),
        ("evidence", row => Describe(row.Link.Best?.Evidence ?? [])),
        ("runners_up", row => row.Link.Candidates.Skip(row.Link.Best is null ? 0 : 1)
            .Select(other => string.Create(CultureInfo.InvariantCulture, $"{other.Birth.Id} {other.Probability:0.####} ({Describe(other.Evidence)})"))));

    private static string Describe(IEnumerable<FieldEvidence> evidence) => string.Join("; ", evidence);
}
