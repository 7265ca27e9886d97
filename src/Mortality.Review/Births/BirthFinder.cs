using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage.Names;
using Mortality.Storage.Review;

namespace Mortality.Review.Births;

/// <summary>A reviewer's own search of a population's births.</summary>
internal sealed partial class BirthFinder(BirthSearch births, string population)
{
    private const int MostShown = 30;

    // One more than is shown tells whether the list is cut short.
    private const int MostKept = MostShown + 1;

    public (List<BirthRecord> Births, bool IsCutShort) Find(BirthQuery query)
    {
        string text = query.Text ?? "";
        if (text.Any(char.IsAsciiDigit) && births.WithId(population, text.Trim()) is { Count: > 0 } byId)
        {
            return (byId, false);
        }

        if (WrittenDate().Match(text) is { Success: true } date)
        {
            PartialDate born = PartialDate.FromParts(Part(date, "year"), Part(date, "month"), Part(date, "day"));
            if (!born.IsKnown || (query.Date.IsKnown && !query.Date.Overlaps(born)))
            {
                return ([], false);
            }

            bool isNarrower = !query.Date.IsKnown || born.Width < query.Date.Width;
            query = query with { Text = text.Remove(date.Index, date.Length), Date = isNarrower ? born : query.Date };
        }

        List<RankedBirth> best = Best(query);
        IEnumerable<BirthRecord?> shown = best.Take(MostShown)
            .Select(birth => births.At(population, birth.ExtractId, birth.Line));
        return ([.. shown.OfType<BirthRecord>()], best.Count > MostShown);
    }

    private static int Part(Match date, string name) =>
        date.Groups[name].Success ? int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;

    // Year first, or day first as at the desk; or a month, or a year alone.
    [GeneratedRegex(
        @"\b((?<year>[12][0-9]{3})(-(?<month>[0-9]{1,2})(-(?<day>[0-9]{1,2}))?)?|((?<day>[0-9]{1,2})[-/.])?(?<month>[0-9]{1,2})[-/.](?<year>[12][0-9]{3}))\b"
    )]
    private static partial Regex WrittenDate();

    private static List<RankedBirth> Merged(IEnumerable<RankedBirth> found) =>
        [.. found.Distinct().OrderBy(birth => birth.Order).Take(MostKept)];

    private List<RankedBirth> Best(BirthQuery query)
    {
        BirthRanking ranking = new(query);
        List<RankedBirth> Scan(string[] words) =>
            births.Scan(population, query.Date, words, rows => ranking.Best(rows, MostKept));

        if (query.Date.IsKnown)
        {
            return Scan([]);
        }

        if (ranking.Words.Length == 0)
        {
            return [];
        }

        // Only surnames are indexed. The rest of the register is spared only when they fill the list with births of
        // the kind that comes first.
        List<RankedBirth> near = BySurname(ranking, query.AroundYear);
        if (near.Count(birth => !birth.IsIndirect) == MostKept)
        {
            return near;
        }

        // The database can pick out the words as typed, but only a look at every birth finds them with a slip. That is
        // several times slower, and is spared when the list is full or the surname has led somewhere.
        List<RankedBirth> bySurname = query.AroundYear is null ? near : BySurname(ranking, aroundYear: null);
        List<RankedBirth> asTyped = Scan(ranking.Words);
        bool isEnough = asTyped.Count == MostKept || (asTyped.Count > 0 && bySurname.Count > 0);
        return isEnough ? Merged([.. asTyped, .. bySurname]) : Scan([]);
    }

    private List<RankedBirth> BySurname(BirthRanking ranking, int? aroundYear)
    {
        int first = (aroundYear - BirthRanking.YearsAround) ?? 0;
        int last = (aroundYear + BirthRanking.YearsAround) ?? 9999;
        IEnumerable<string> sounds = ranking
            .SurnameWords.Append(string.Concat(ranking.SurnameWords))
            .Where(word => word.Length > 0)
            .Select(SoundKey.Of)
            .Distinct();
        return Merged(
            sounds.SelectMany(sound =>
                births.ScanBetween(population, NameSearch.KeyOf(sound, first), NameSearch.KeyOf(sound, last), rows =>
                    ranking.Best(rows, MostKept)
                )
            )
        );
    }
}
