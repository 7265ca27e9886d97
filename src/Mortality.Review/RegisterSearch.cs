using Mortality.Domain.Documents;
using Mortality.Linkage.Names;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>A reviewer's own search of the births.</summary>
internal sealed class RegisterSearch(BirthSearch births)
{
    private const int MostRead = 1500;
    private const int MostNeighbours = 200;
    private const int SameName = 85;
    private const int MostShown = 30;
    private const int YearsAround = 12;
    private const int YearsBetweenSiblings = 22;

    /// <param name="text">A surname with any of the given names, the place and the parents; or an id.</param>
    public List<BirthRecord> Find(string population, string text, int? aroundYear)
    {
        if (text.Any(char.IsAsciiDigit) && births.WithId(population, text.Trim()) is { Count: > 0 } byId)
        {
            return byId;
        }

        // Any word may be the surname. The years near the claim are read first, since a common name may fill the limit.
        NameSearch search = new(text);
        string[] sounds =
        [
            .. search
                .Words.Append(string.Concat(search.Words))
                .Where(word => word.Length > 0)
                .Select(SoundKey.Of)
                .Distinct(),
        ];
        IEnumerable<(string First, string Last)>[] attempts =
        [
            aroundYear is { } year
                ? sounds.Select(sound =>
                    (NameSearch.KeyOf(sound, year - YearsAround), NameSearch.KeyOf(sound, year + YearsAround))
                )
                : [],
            sounds.Select(sound => (NameSearch.KeyOf(sound, 0), NameSearch.KeyOf(sound, 9999))),
            sounds
                .Where(sound => sound.Length > 2)
                .Select(sound =>
                    (sound[..Math.Max(3, sound.Length / 2)], sound[..Math.Max(3, sound.Length / 2)] + '~')
                ),
        ];
        return attempts
            .Select(ranges =>
                Ranked(
                    ranges.SelectMany(range => births.Between(population, range.First, range.Last, MostRead)),
                    search,
                    aroundYear
                )
            )
            .FirstOrDefault(found => found.Count > 0)
            ?? [];
    }

    /// <summary>In order of birth.</summary>
    public IEnumerable<BirthRecord> Siblings(string population, BirthRecord birth)
    {
        string sound = NameSearch.SurnameSound(birth);
        int? year = NameSearch.YearOf(birth);
        string first = NameSearch.KeyOf(sound, (year - YearsBetweenSiblings) ?? 0);
        string last = NameSearch.KeyOf(sound, (year + YearsBetweenSiblings) ?? 9999);
        return (
            birth is { FatherName: null, MotherName: null }
                ? []
                : births.Neighbours(population, birth, first, last, MostNeighbours)
        )
            .DistinctBy(RecordRef.To)
            .Where(other => RecordRef.To(other) != RecordRef.To(birth) && HaveOneFamily(birth, other))
            .Take(MostShown)
            .OrderBy(
                other => (other.BirthDate.IsKnown ? other.BirthDate : other.ActDate).ToString(),
                StringComparer.Ordinal
            );
    }

    // Given names change language from one act to the next, so the mother's surname decides where both acts have it.
    private static bool HaveOneFamily(BirthRecord a, BirthRecord b) =>
        (a.MotherName, b.MotherName) is ({ } x, { } y)
            ? new NameSearch(x.Split(' ')[^1]).Likeness(y) >= SameName
            : a.FatherName is { } father && new NameSearch(father).Likeness(b.FatherName ?? "") >= SameName;

    private static List<BirthRecord> Ranked(IEnumerable<BirthRecord> found, NameSearch search, int? aroundYear) =>
        [
            .. found
                .DistinctBy(RecordRef.To)
                .Select(b => (Birth: b, Own: search.Likeness($"{b.Surname} {b.GivenNames}")))
                .Select(b =>
                    (
                        b.Birth,
                        Likeness: b.Own > 0
                            ? 100 + b.Own
                            : search.Likeness(
                                $"{b.Birth.Surname} {b.Birth.GivenNames} {b.Birth.BirthPlace.Label} "
                                    + $"{b.Birth.FatherName} {b.Birth.MotherName}"
                            )
                    )
                )
                .Where(match => match.Likeness > 0)
                .OrderByDescending(match => match.Likeness)
                .ThenBy(match => Math.Abs((NameSearch.YearOf(match.Birth) - aroundYear) ?? 9999))
                .Take(MostShown)
                .Select(match => match.Birth),
        ];
}
