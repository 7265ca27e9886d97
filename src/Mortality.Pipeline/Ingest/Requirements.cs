using Mortality.Domain.Documents;
using Mortality.Formats;

namespace Mortality.Pipeline.Ingest;

/// <summary>What a study needs of a row, beyond its being readable.</summary>
internal static class Requirements
{
    /// <summary>Null when the row will do.</summary>
    public static string? Unmet(Row row)
    {
        string? lack = row.Records switch
        {
            [DeathRecord { IsOpposition: true }] => null,
            [DeathRecord { DeathDate.IsKnown: false }] => "no usable year of death",
            [DeathRecord { ClaimedBirthDate.IsKnown: false }] => "no usable year of birth, and no age",
            [BirthRecord or EvidenceRecord] when row.Records[0] is PersonRecord { HasName: false } =>
                "no name to link it by",
            _ => null,
        };
        return lack is null || row.Warnings.Count == 0 ? lack : $"{lack} ({string.Join("; ", row.Warnings)})";
    }
}
