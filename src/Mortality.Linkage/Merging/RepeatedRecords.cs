using Mortality.Domain;
using Mortality.Domain.Dates;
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

    public static Death Combine(string[] keys, DeathRecord[] records, Placeholders placeholders)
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
        DeathRecord[] blanked = Array.ConvertAll(sources, placeholders.Blank);
        DeathRecord merged = WithShortestLife(blanked.Aggregate(FillGaps), sources);
        bool disagree =
            sources.Any(source =>
                source.ClaimedBirthDate.Contradicts(merged.ClaimedBirthDate)
                || source.DeathDate.Contradicts(merged.DeathDate)
            )
            || TextFields.Any(field =>
                blanked.Select(source => Folding.Fold(field(source))).Where(text => text.Length > 0).Distinct().Count()
                > 1
            );
        return new Death(keys, merged, sources, disagree);
    }

    /// <summary>The merged record, with the birth date and the age that one of its sources gives.</summary>
    public static DeathRecord WithClaimOf(DeathRecord source, DeathRecord merged, IEnumerable<DeathRecord> sources) =>
        merged with
        {
            BirthDate = source.BirthDate,
            StatedAge = source.StatedAge,

            // A source vouches for the date that it gives, and for no other.
            ValidatedAtSource = sources.Any(other =>
                other.ValidatedAtSource && other.ClaimedBirthDate == source.ClaimedBirthDate
            ),
        };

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

    // False ages are mostly too high. So until a document or a reviewer chooses, the latest birth and the earliest
    // death stand.
    private static DeathRecord WithShortestLife(DeathRecord merged, DeathRecord[] sources)
    {
        PartialDate firstDeath = sources
            .Select(source => source.DeathDate)
            .Where(date => date.IsKnown)
            .OrderBy(date => date.Latest)
            .FirstOrDefault();
        PartialDate died = sources
            .Select(source => source.DeathDate)
            .Where(firstDeath.Overlaps)
            .OrderBy(date => date.Width)
            .FirstOrDefault();
        merged = merged with { DeathDate = died };

        DeathRecord[] possible = [.. sources.Where(source => source.ClaimedLifespan is not null)];
        PartialDate lastBirth = possible
            .Select(source => source.ClaimedBirthDate)
            .OrderByDescending(date => date.Earliest)
            .FirstOrDefault();
        if (!merged.ClaimedBirthDate.Contradicts(lastBirth))
        {
            return merged;
        }

        return WithClaimOf(possible.First(source => source.ClaimedBirthDate.Overlaps(lastBirth)), merged, sources);
    }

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
            BurialDate = a.BurialDate.IsKnown ? a.BurialDate : b.BurialDate,
            BaptismDate = a.BaptismDate.IsKnown ? a.BaptismDate : b.BaptismDate,
            ActNumber = a.ActNumber ?? b.ActNumber,
            NationalNumber = a.NationalNumber ?? b.NationalNumber,
            StatedAge = a.StatedAge ?? b.StatedAge,
            IsOpposed = a.IsOpposed || b.IsOpposed,

            // A source vouches for the date that it gives, and for no other.
            ValidatedAtSource =
                a.ValidatedAtSource || (b.ValidatedAtSource && b.ClaimedBirthDate == a.ClaimedBirthDate),
        };

    private static Place FillGaps(Place a, Place b) =>
        new(a.Label ?? b.Label, a.Code ?? b.Code, a.Country ?? b.Country);
}
