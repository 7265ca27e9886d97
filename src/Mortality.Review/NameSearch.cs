using FuzzySharp;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Names;
using Mortality.Storage.Review;

namespace Mortality.Review;

/// <summary>
/// A name as a reviewer types it: its words in any order, with or without accents, by ear, cut short or with a slip.
/// </summary>
internal sealed class NameSearch(string typed)
{
    private const int MostWords = 6;
    private const int LongestSound = 200;
    private const int LeastRatio = 70;

    private readonly Dictionary<(string, string), int> _likenesses = [];

    public string[] Words { get; } = [.. WordsOf(typed).Take(MostWords)];

    public static string TextOf(PersonRecord person, IEnumerable<string> ids)
    {
        string[] names = WordsOf($"{person.Surname} {person.GivenNames}");
        return $" {string.Join(' ', [.. names, .. names.Select(SoundMark), .. ids.SelectMany(WordsOf)])} ";
    }

    /// <summary>The sound of the first word of the surname that is not a particle, then the year.</summary>
    public static string KeyOf(BirthRecord birth) => KeyOf(SurnameSound(birth), YearOf(birth) ?? 0);

    // An index takes keys of a limited length, and a damaged line can give a surname of any.
    public static string KeyOf(string sound, int year) =>
        $"{sound.AsSpan(0, Math.Min(sound.Length, LongestSound))} {Math.Clamp(year, 0, 9999):0000}";

    public static string SurnameSound(BirthRecord birth) =>
        WordsOf(birth.Surname) is [.., var last] words
            ? SoundKey.Of(Array.Find(words, word => !Vocabulary.IsParticle(word)) ?? last)
            : "";

    public static int? YearOf(BirthRecord birth)
    {
        if (birth.BirthDate.IsKnown)
        {
            return birth.BirthDate.Middle.Year;
        }

        return birth.ActDate.IsKnown ? birth.ActDate.Middle.Year : null;
    }

    /// <summary>
    /// Each word opens or sounds like one of the case's. Loosely, half of it will do, since a slip leaves one half
    /// whole.
    /// </summary>
    public IEnumerable<CaseCondition> Filters(bool loosely) =>
        Words.Select(word =>
        {
            int half = loosely && word.Length >= 4 ? (word.Length - 1) / 2 : word.Length;
            string start = $" {word[..half]}";
            string end = $"{word[^half..]} ";
            string sound = $" {SoundMark(word)} ";
            return CaseCondition
                .SearchTextContains(start)
                .Or(CaseCondition.SearchTextContains(sound))
                .Or(CaseCondition.SearchTextContains(end));
        });

    /// <summary>
    /// From 0 to 100: the mean over the words typed of their best match. Zero if one of them has none.
    /// </summary>
    public int Likeness(string text)
    {
        string[] others = WordsOf(text);
        int[] best = [.. Words.Select(word => others.Select(other => Remembered(word, other)).DefaultIfEmpty().Max())];
        return best.Length > 0 && best.Min() >= LeastRatio ? (int)best.Average() : 0;
    }

    private static int Likeness(string word, string other)
    {
        if (word == other)
        {
            return 100;
        }

        if (other.StartsWith(word, StringComparison.Ordinal) || other.EndsWith(word, StringComparison.Ordinal))
        {
            return 90;
        }

        if (word.Any(char.IsAsciiDigit) || other.Any(char.IsAsciiDigit))
        {
            return 0;
        }

        if (SoundKey.Of(word) == SoundKey.Of(other))
        {
            return 95;
        }

        return Fuzz.Ratio(word, other);
    }

    // The same few names come up on row after row.
    private int Remembered(string word, string other)
    {
        if (!_likenesses.TryGetValue((word, other), out int likeness))
        {
            likeness = Likeness(word, other);
            _likenesses[(word, other)] = likeness;
        }

        return likeness;
    }

    private static string SoundMark(string word) => "~" + SoundKey.Of(word);

    private static string[] WordsOf(string? text) =>
        [.. Folding.Fold(text).Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Vocabulary.Unabbreviated)];
}
