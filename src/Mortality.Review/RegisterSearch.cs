using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Names;
using Mortality.Storage.Review;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Review;

/// <summary>A reviewer's own search of the births.</summary>
internal sealed partial class RegisterSearch(BirthSearch births, Placeholders placeholders)
{
    private const int MostRead = 1500;
    private const int MostScanned = 20_000;
    private const int MostNeighbours = 200;
    private const int SameName = 85;
    private const int MostShown = 30;
    private const int YearsAround = 12;
    private const int YearsBetweenSiblings = 22;

    /// <param name="text">Any of the names, the place, the parents and the birth date; or an id.</param>
    public List<BirthRecord> Find(string population, string text, int? aroundYear)
    {
        if (text.Any(char.IsAsciiDigit) && births.WithId(population, text.Trim()) is { Count: > 0 } byId)
        {
            return byId;
        }

        Match date = WrittenDate().Match(text);
        if (date.Success)
        {
            NameSearch words = new(text.Remove(date.Index, date.Length));
            PartialDate born = PartialDate.FromParts(Part(date, "year"), Part(date, "month"), Part(date, "day"));
            return born.IsKnown ? ByDate(population, words, born) : [];
        }

        List<BirthRecord> bySurname = BySurname(population, text, aroundYear);
        return bySurname.Count > 0 ? bySurname : ByOtherWords(population, new NameSearch(text), aroundYear);
    }

    /// <summary>The other records of this very birth, and the child's brothers and sisters in order of birth.</summary>
    public (List<BirthRecord> Copies, List<BirthRecord> Siblings) Family(string population, BirthRecord birth)
    {
        string sound = NameSearch.SurnameSound(birth);
        int? year = NameSearch.YearOf(birth);
        BirthRecord own = placeholders.Blank(birth);
        IEnumerable<BirthRecord> near = births.Between(
            population,
            NameSearch.KeyOf(birth),
            NameSearch.KeyOf(birth),
            MostNeighbours
        );
        if (own.FatherName is not null || own.MotherName is not null)
        {
            string first = NameSearch.KeyOf(sound, (year - YearsBetweenSiblings) ?? 0);
            string last = NameSearch.KeyOf(sound, (year + YearsBetweenSiblings) ?? 9999);
            near = near.Concat(births.Neighbours(population, birth, first, last, MostNeighbours));
        }

        ILookup<bool, BirthRecord> byCopy = near.DistinctBy(ExtractLine.Of)
            .Where(other => ExtractLine.Of(other) != ExtractLine.Of(birth))
            .ToLookup(other =>
                DecisionEffect.Content(other) == DecisionEffect.Content(birth)
                || IsSameChild(own, placeholders.Blank(other))
            );
        IEnumerable<BirthRecord> siblings = byCopy[false]
            .Where(other => HaveOneFamily(own, placeholders.Blank(other)))
            .DistinctBy(DecisionEffect.Content)
            .Take(MostShown)
            .OrderBy(
                other => (other.BirthDate.IsKnown ? other.BirthDate : other.ActDate).ToString(),
                StringComparer.Ordinal
            );
        return ([.. byCopy[true].Take(MostShown)], [.. siblings]);
    }

    private static bool IsSameChild(BirthRecord a, BirthRecord b) =>
        a.ExtractId != b.ExtractId
        && Dossier.PinsDate(a)
        && Dossier.PinsDate(b)
        && Dossier.DateOf(a).Overlaps(Dossier.DateOf(b))
        && AsWritten.NamesAgree(a.GivenNames, b.GivenNames)
        && !AsWritten.PlacesDiffer(a.BirthPlace, b.BirthPlace)
        && !AsWritten.NamesDiffer(a.MotherName, b.MotherName)
        && !AsWritten.SexesDiffer(a.Sex, b.Sex);

    private static int Part(Match date, string name) =>
        date.Groups[name].Success ? int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;

    // Year first, or day first as at the desk; or a month, or a year alone.
    [GeneratedRegex(
        @"\b((?<year>[12][0-9]{3})(-(?<month>[0-9]{1,2})(-(?<day>[0-9]{1,2}))?)?|((?<day>[0-9]{1,2})[-/.])?(?<month>[0-9]{1,2})[-/.](?<year>[12][0-9]{3}))\b"
    )]
    private static partial Regex WrittenDate();

    private List<BirthRecord> ByDate(string population, NameSearch words, PartialDate born)
    {
        IEnumerable<BirthRecord> found = births.Scan(
            population,
            born.Earliest.Year,
            born.Earliest.Year,
            born,
            words.Words,
            MostScanned
        );
        return words.Words.Length == 0 ? [.. found.Take(MostShown)] : Ranked(found, words, born.Earliest.Year);
    }

    // Only surnames are indexed, so this reads through the register. The nearest years come first, since a common name
    // may fill the limit.
    private List<BirthRecord> ByOtherWords(string population, NameSearch words, int? aroundYear)
    {
        if (words.Words.Length == 0)
        {
            return [];
        }

        int year = aroundYear ?? 0;
        (int First, int Last)[] periods = aroundYear is null
            ? [(0, 9999)]
            : [(year - 1, year + 1), (year - YearsAround, year + YearsAround), (0, 9999)];
        return periods
            .Select(years =>
                Ranked(
                    births.Scan(population, years.First, years.Last, PartialDate.Unknown, words.Words, MostScanned),
                    words,
                    aroundYear
                )
            )
            .FirstOrDefault(found => found.Count > 0)
            ?? [];
    }

    private List<BirthRecord> BySurname(string population, string text, int? aroundYear)
    {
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
                                    + $"{b.Birth.BirthPlace.Code} "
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
