using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Linkage.Merging;

/// <summary>One person's death, from every record of it.</summary>
/// <param name="Keys">
/// A hash of what each record claims, in order. The first names the case, and a decision stored under any of them finds
/// it.
/// </param>
/// <param name="Record">
/// The fullest record, with its gaps filled from the others. Of dates that contradict each other, it has those of the
/// shortest life.
/// </param>
/// <param name="Sources">The fullest first.</param>
internal sealed record Death(
    IReadOnlyList<string> Keys,
    DeathRecord Record,
    IReadOnlyList<DeathRecord> Sources,
    bool SourcesDisagree
)
{
    public string CaseId => Keys[0];

    /// <summary>Null when the death comes before the claimed birth.</summary>
    public Lifespan? ClaimedLifespan { get; } = Record.ClaimedLifespan;

    public IReadOnlyList<string> SourceIds =>
        field ??= Sources is [var only]
            ? [only.SourceId]
            : [.. Sources.Select(source => source.SourceId).Distinct().Order(StringComparer.Ordinal)];

    /// <summary>
    /// The one that stands for this death on another case. If any has an act number it does, so that an opposition file
    /// can name it.
    /// </summary>
    public DeathRecord RecordToShow =>
        Sources.FirstOrDefault(source => source is { ActNumber: not null, DeathPlace.Code: not null }) ?? Sources[0];

    /// <summary>The birth dates of the records that contradict <see cref="Record"/>.</summary>
    public PartialDate[] OtherClaims =>
        Sources.Count == 1
            ? []
            :
            [
                .. Sources
                    .Select(source => source.ClaimedBirthDate)
                    .Where(Record.ClaimedBirthDate.Contradicts)
                    .Distinct(),
            ];

    /// <summary>Some record contradicts the dates of <see cref="Record"/>, and gives another age in years.</summary>
    public bool AgesDisagree =>
        Sources.Count > 1
        && Sources.Any(source =>
            Contradicts(source) && source.ClaimedLifespan?.Age.Years != ClaimedLifespan?.Age.Years
        );

    /// <summary>The highest that any record claims; null if none claims a possible one.</summary>
    public int? HighestClaimedAge =>
        AgesDisagree ? Sources.Max(source => source.ClaimedLifespan?.Age.Years) : ClaimedLifespan?.Age.Years;

    /// <summary>
    /// With the claim of the record that gives this birth date, if one does and the present claim does not.
    /// </summary>
    public Death Preferring(PartialDate birthDate)
    {
        if (Sources.Count == 1 || Record.ClaimedBirthDate.Overlaps(birthDate))
        {
            return this;
        }

        DeathRecord? agreeing = Sources.FirstOrDefault(source => source.ClaimedBirthDate.Overlaps(birthDate));
        return agreeing is null
            ? this
            : new Death(Keys, RepeatedRecords.WithClaimOf(agreeing, Record, Sources), Sources, SourcesDisagree);
    }

    private bool Contradicts(DeathRecord source) =>
        source.ClaimedBirthDate.Contradicts(Record.ClaimedBirthDate) || source.DeathDate.Contradicts(Record.DeathDate);
}
