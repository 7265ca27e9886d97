using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Linkage.Merging;

/// <summary>Makes one record out of several of the same death.</summary>
internal static class RepeatedRecords
{
    private static readonly Func<DeathRecord, string?>[] TextFields =
    [
        r => r.Surname,
        r => r.GivenNames,
        r => r.Sex.Code(),
        r => r.BirthPlace.Code,
        r => r.BirthPlace.Label,
        r => r.FatherName,
        r => r.MotherName,
        r => r.SpouseName,
        r => r.DeathPlace.Code,
        r => r.DeathPlace.Label,
        DeathMerger.ActNumber,
        r => r.NationalNumber,
    ];

    public static Death Combine(string[] keys, DeathRecord[] records)
    {
        if (records.Length == 1)
        {
            return new Death(keys, records[0], records, false);
        }

        DeathRecord[] sources =
        [
            .. records
                .OrderBy(record => record.ClaimedBirthDate.IsKnown ? record.ClaimedBirthDate.Width : int.MaxValue)
                .ThenByDescending(record => TextFields.Count(field => !string.IsNullOrEmpty(field(record))))
                .ThenBy(Content, StringComparer.Ordinal),
        ];
        DeathRecord merged = sources.Aggregate(FillGaps);
        bool disagree =
            sources.Any(source => source.ClaimedBirthDate.Contradicts(merged.ClaimedBirthDate))
            || TextFields.Any(field =>
                sources.Select(source => Folding.Fold(field(source))).Where(text => text.Length > 0).Distinct().Count()
                > 1
            );
        return new Death(keys, merged, sources, disagree);
    }

    /// <summary>All that a record says, and nothing of where it was read.</summary>
    public static string Content(DeathRecord record) =>
        string.Join(
            '\u001F',
            [
                record.Id,
                record.BirthDate.ToString(),
                record.DeathDate.ToString(),
                $"{record.StatedAge?.Years}+{record.StatedAge?.Days}",
                record.BirthPlace.Country,
                record.DeathPlace.Country,
                record.ActNumber,
                record.ValidatedAtSource ? "validated" : "",
                .. TextFields.Select(field => field(record)),
            ]
        );

    private static DeathRecord FillGaps(DeathRecord a, DeathRecord b) =>
        a with
        {
            Surname = a.Surname ?? b.Surname,
            GivenNames = a.GivenNames ?? b.GivenNames,
            Sex = a.Sex == Sex.Unknown ? b.Sex : a.Sex,
            BirthPlace = FillGaps(a.BirthPlace, b.BirthPlace),
            FatherName = a.FatherName ?? b.FatherName,
            MotherName = a.MotherName ?? b.MotherName,
            SpouseName = a.SpouseName ?? b.SpouseName,
            DeathPlace = FillGaps(a.DeathPlace, b.DeathPlace),
            ActNumber = a.ActNumber ?? b.ActNumber,
            NationalNumber = a.NationalNumber ?? b.NationalNumber,
            StatedAge = a.StatedAge ?? b.StatedAge,

            // A source vouches for the date that it gives, and for no other.
            ValidatedAtSource =
                a.ValidatedAtSource || (b.ValidatedAtSource && b.ClaimedBirthDate == a.ClaimedBirthDate),
        };

    private static Place FillGaps(Place a, Place b) =>
        new(a.Label ?? b.Label, a.Code ?? b.Code, a.Country ?? b.Country);
}
