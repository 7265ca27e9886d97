using System.Globalization;
using Mortality.Domain;
using Mortality.Linkage;

namespace Mortality.Pipeline.Publishing;

/// <summary>Links with their evidence, as the <c>link</c> command and a release both write them.</summary>
internal static class LinkTable
{
    public static Columns<(string DeathId, Link Link)> Columns { get; } =
        new(
            ("death_id", row => row.DeathId),
            ("birth_id", row => row.Link.Best?.Birth.Id),
            ("probability", row => row.Link.Candidates is [var first, ..] ? first.RoundedProbability : 0.0),
            ("status", row => Wording.Of(row.Link.Status)),
            ("best_candidate", row => row.Link.Candidates is [var first, ..] ? first.Birth.Id : null),
            ("contested", row => row.Link.IsContested),
            ("evidence", row => Describe(row.Link.Best?.Evidence ?? [])),
            ("runners_up", row =>
                row.Link.Candidates.Skip(row.Link.Best is null ? 0 : 1)
                    .Select(other =>
                        string.Create(
                            CultureInfo.InvariantCulture,
                            $"{other.Birth.Id} {other.Probability:0.####} ({Describe(other.Evidence)})"
                        )
                    )
            )
        );

    private static string Describe(IEnumerable<FieldEvidence> evidence) => string.Join("; ", evidence);
}
