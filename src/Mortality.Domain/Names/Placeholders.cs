using Mortality.Domain.Documents;
using Mortality.Domain.Places;

namespace Mortality.Domain.Names;

/// <summary>
/// The words that stand for a name or a place that is not known, such as "N.N." or "père inconnu". Two of them never
/// agree.
/// </summary>
internal sealed class Placeholders
{
    private const int LongestEntry = 48;

    // Stands where a word was, so that "N.N. Zirel" still reads as a surname with no given name. It folds to nothing.
    private const string Gap = "?";

    private readonly HashSet<string> _entries = [];
    private readonly HashSet<string> _companions = [];

    // Every start of an entry, so that nearly all words are passed over after one look-up.
    private readonly HashSet<string> _starts = [];

    // The same for the first three letters, by their index, which spares most words even that look-up.
    private readonly bool[] _openings = new bool[1 << 15];

    public static Placeholders None { get; } = new();

    /// <param name="text">
    /// Entries between commas, under <c>[placeholders]</c> or <c>[companions]</c>. A # starts a comment.
    /// </param>
    /// <exception cref="FormatException">A heading is neither of the two.</exception>
    public static Placeholders Parse(string text)
    {
        Placeholders parsed = new();
        HashSet<string> section = parsed._entries;
        foreach ((int index, string written) in text.Split('\n').Index())
        {
            string line = written.Split('#')[0].Trim();
            if (!line.StartsWith('['))
            {
                section.UnionWith(
                    line.Split(',', ';').Select(entry => Folding.Compact(entry)).Where(entry => entry.Length > 0)
                );
                continue;
            }

            section = Folding.Compact(line) switch
            {
                "PLACEHOLDERS" => parsed._entries,
                "COMPANIONS" => parsed._companions,
                _ => throw new FormatException(
                    $"line {index + 1}: the heading must be [placeholders] or [companions]."
                ),
            };
        }

        parsed._starts.UnionWith(
            parsed._entries.SelectMany(entry => Enumerable.Range(1, entry.Length).Select(length => entry[..length]))
        );
        foreach (int opening in parsed._starts.Select(start => OpeningOf(start)).Where(opening => opening >= 0))
        {
            parsed._openings[opening] = true;
        }

        return parsed;
    }

    /// <summary>The name with a question mark for each placeholder; null if no name is left.</summary>
    public string? InName(string? name)
    {
        if (name is null || !MayHoldOne(name))
        {
            return name;
        }

        string[] words = name.Replace(",", ", ", StringComparison.Ordinal)
            .Split([' ', '\u00A0', '/'], StringSplitOptions.RemoveEmptyEntries);
        List<string> kept = [];
        for (int start = 0; start < words.Length; start++)
        {
            int length = EntryLength(words.AsSpan(start));
            if (length == 0)
            {
                kept.Add(words[start]);
                continue;
            }

            start += length - 1;
            kept.Add(words[start].EndsWith(',') ? Gap + "," : Gap);
        }

        if (kept.SequenceEqual(words))
        {
            return name;
        }

        bool hasName = kept.Select(word => Folding.Compact(word))
            .Any(word => word.Length > 0 && !_companions.Contains(word));
        return hasName ? string.Join(' ', kept) : null;
    }

    /// <summary>A label loses nothing unless all of it goes, since "Paris X" is a place.</summary>
    public Place InPlace(Place place) =>
        place with
        {
            Label = InName(place.Label) is null ? null : place.Label,
            Code = InName(place.Code) is null ? null : place.Code,
        };

    /// <summary>For comparing only. A changed copy has other derived ids, so it is never stored or shown.</summary>
    public T Blank<T>(T record)
        where T : PersonRecord
    {
        PersonRecord person = record with
        {
            Surname = InName(record.Surname),
            GivenNames = InName(record.GivenNames),
            FatherName = InName(record.FatherName),
            MotherName = InName(record.MotherName),
            BirthPlace = InPlace(record.BirthPlace),
        };
        return (T)(
            person switch
            {
                DeathRecord death => death with
                {
                    SpouseName = InName(death.SpouseName),
                    DeathPlace = InPlace(death.DeathPlace),
                },
                EvidenceRecord document => document with
                {
                    SpouseName = InName(document.SpouseName),
                    Place = InPlace(document.Place),
                },
                _ => person,
            }
        );
    }

    // Negative unless the word opens with three plain letters.
    private static int OpeningOf(ReadOnlySpan<char> word) =>
        word is [var a, var b, var c, ..] && char.IsAsciiLetter(a) && char.IsAsciiLetter(b) && char.IsAsciiLetter(c)
            ? ((a % 32) << 10) | ((b % 32) << 5) | (c % 32)
            : -1;

    private bool MayHoldOne(ReadOnlySpan<char> name)
    {
        int start = 0;
        for (int end = 0; end <= name.Length; end++)
        {
            if (end == name.Length || name[end] is ' ' or '\u00A0' or ',' or '/')
            {
                int opening = OpeningOf(name[start..end]);
                if ((opening < 0 || _openings[opening]) && StartsAnEntry(name[start..end]))
                {
                    return true;
                }

                start = end + 1;
            }
        }

        return false;
    }

    private bool StartsAnEntry(ReadOnlySpan<char> word)
    {
        Span<char> compact = stackalloc char[LongestEntry];
        int length = Folding.Compact(word, compact);
        return length > 0 && _starts.GetAlternateLookup<ReadOnlySpan<char>>().Contains(compact[..length]);
    }

    // How many of the first words make the longest entry; zero if none do.
    private int EntryLength(ReadOnlySpan<string> words)
    {
        int longest = 0;
        string run = "";
        for (int count = 1; count <= words.Length; count++)
        {
            run += Folding.Compact(words[count - 1]);
            if (!_starts.Contains(run))
            {
                break;
            }

            if (_entries.Contains(run))
            {
                longest = count;
            }
        }

        return longest;
    }
}
