using System.Runtime.CompilerServices;
using Mortality.Domain.Names;
using Mortality.Domain.Packing;

namespace Mortality.Linkage.Names;

/// <summary>
/// Turns names as written into shared <see cref="Word"/>s, folding each distinct spelling once. For one thread at a
/// time.
/// </summary>
internal sealed class Vocabulary(NameEquivalents equivalents, Spellings spellings)
{
    // Beyond these, more names add time and no evidence.
    public const int MaxGivenNames = 6;
    private const int MaxSurnameForms = 5;

    private static readonly HashSet<string> Particles =
    [
        "D",
        "DE",
        "DU",
        "DES",
        "L",
        "LA",
        "LE",
        "LES",
        "VAN",
        "VANDEN",
        "VANDER",
        "VANDE",
        "DEN",
        "DER",
        "TEN",
        "TER",
        "T",
        "VON",
        "AR",
        "DI",
        "DA",
        "DEL",
        "O",
        "MC",
        "MAC",
        "SAINT",
        "SAINTE",
    ];

    private static readonly HashSet<string> AliasMarks =
    [
        "DIT",
        "DITE",
        "DITS",
        "ALIAS",
        "OU",
        "NEE",
        "EPOUSE",
        "VEUVE",
        "VVE",
    ];

    // Among given names these say nothing of who someone is.
    private static readonly HashSet<string> Titles =
    [
        "MR",
        "MRS",
        "MISS",
        "MME",
        "MLLE",
        "SIEUR",
        "MEVR",
        "JUFFR",
        "DE",
        "DEL",
        "OR",
    ];

    private readonly Dictionary<string, Word> _words = [];
    private readonly SpellingCache<Surname?> _surnames = new();
    private readonly SpellingCache<Word[]> _givenNames = new();

    /// <summary>By their numbers.</summary>
    public List<Word> Words { get; } = [];

    /// <summary>By their numbers.</summary>
    public List<Surname> Surnames { get; } = [];

    /// <summary>Called with each word when it is first met.</summary>
    public Action<Word>? OnNewWord { get; set; }

    /// <summary>Whether a word as written binds to the surname after it.</summary>
    public static bool IsParticle(string folded) => Particles.Contains(Unabbreviated(folded));

    public static bool IsAliasMark(string folded) => AliasMarks.Contains(folded);

    public static string Unabbreviated(string folded) =>
        folded switch
        {
            "ST" or "SINT" => "SAINT",
            "STE" => "SAINTE",
            _ => folded,
        };

    public Word? Find(string folded) => _words.GetValueOrDefault(folded);

    public Word WordOf(string folded)
    {
        if (!_words.TryGetValue(folded, out Word? word))
        {
            string sound = spellings.SoundOf(folded);
            uint[] groups = equivalents.GroupsOf(folded);

            string? fathersName = Patronymics.WithoutEnding(folded);

            // A patronymic is filed with the name that it is made from.
            uint key = fathersName is { } name
                ? KeyOf(spellings.SoundOf(name), equivalents.GroupsOf(name))
                : KeyOf(sound, groups);
            word = new Word(folded, sound, groups, key, fathersName) { Number = Words.Count };
            _words[folded] = word;
            Words.Add(word);
            OnNewWord?.Invoke(word);
        }

        return word;
    }

    public Surname? SurnameOf(ReadOnlySpan<char> written)
    {
        ulong hash = StableHash.Wide(written);
        return _surnames.TryGet(hash, out Surname? known) ? known : _surnames.Add(hash, ParseSurname(Split(written)));
    }

    /// <summary>
    /// Draws known surnames into the processor's cache. Loads that do not wait on each other overlap.
    /// </summary>
    /// <param name="hashes">The <see cref="StableHash.Wide(ReadOnlySpan{char}, ulong)"/> of each spelling.</param>
    /// <returns>A sum, only so that the loads are not optimised away.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int Prefetch(ReadOnlySpan<ulong> hashes)
    {
        int touched = 0;
        foreach (ulong hash in hashes)
        {
            touched += _surnames.Peek(hash)?.Number ?? 0;
        }

        foreach (ulong hash in hashes)
        {
            touched += _surnames.Peek(hash) is { } surname
                ? surname.Forms.Length + surname.Whole.Number + surname.Whole.MetIn(NameList.Surnames)
                : 0;
        }

        return touched;
    }

    public Word[] GivenNamesOf(ReadOnlySpan<char> written)
    {
        // Lists of names are too varied to be worth remembering; the names in them are not.
        Word[] names = [];
        foreach (Range part in written.Split(' '))
        {
            Word[] next = GivenName(written[part]);
            names = names.Length == 0 ? next : [.. names, .. next];
            if (names.Length > MaxGivenNames)
            {
                // The last name is kept: it may be the usual one.
                names = [.. names.AsSpan(0, MaxGivenNames - 1), names[^1]];
            }
        }

        return names;
    }

    public void Save(Packer packer)
    {
        packer.PutCount(Words.Count).PutCount(Surnames.Count);
        Words.ForEach(word => packer.PutText(word.Text));
        foreach (Surname surname in Surnames)
        {
            packer.PutCount(surname.Forms.Length);
            Array.ForEach(surname.Forms, form => packer.PutCount(form.Number));
        }
    }

    /// <summary>Into an empty vocabulary, so that everything gets its old number.</summary>
    public void Load(ref Unpacker saved)
    {
        int words = saved.TakeCount();
        int surnames = saved.TakeCount();
        _words.EnsureCapacity(words + (words / 8));
        while (Words.Count < words)
        {
            WordOf(saved.TakeText() ?? "");
        }

        while (Surnames.Count < surnames)
        {
            var forms = new Word[saved.TakeCount()];
            foreach (ref Word form in forms.AsSpan())
            {
                form = Words[saved.TakeCount()];
            }

            NewSurname(forms is [var only] ? only.Alone : forms);
        }
    }

    private static uint KeyOf(string sound, uint[] groups) => groups.Length > 0 ? groups[0] : StableHash.Of(sound);

    private static string[] Split(ReadOnlySpan<char> written) =>
        Folding.Fold(written).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private Word[] GivenName(ReadOnlySpan<char> written)
    {
        ulong hash = StableHash.Wide(written);
        return _givenNames.TryGet(hash, out Word[] known)
            ? known
            : _givenNames.Add(
                hash,
                [
                    .. Split(written)
                        .Where(word => !IsAliasMark(word) && !Titles.Contains(word))
                        .Take(MaxGivenNames)
                        .Select(WordOf),
                ]
            );
    }

    private Surname? ParseSurname(string[] words)
    {
        if (words.Length <= 1)
        {
            Word? only = words.Length == 0 ? null : WordOf(words[0]);
            if (only is null)
            {
                return null;
            }

            // Olsdr and Olsdotter are one name.
            return NewSurname(
                only.FathersName is { } stem && !only.Text.EndsWith("SSON", StringComparison.Ordinal)
                    ? [only, WordOf(stem + "S")]
                    : only.Alone
            );
        }

        List<List<string>> aliases =
        [
            [],
        ];
        foreach (string word in words.Select(Unabbreviated))
        {
            if (IsAliasMark(word) && aliases[^1].Count > 0)
            {
                aliases.Add([]);
            }
            else
            {
                aliases[^1].Add(word);
            }
        }

        string[] kept = [.. aliases.SelectMany(alias => alias)];
        IEnumerable<string> forms =
        [
            string.Concat(kept),
            .. aliases.Select(alias => string.Concat(alias)),
            .. kept.Where(word => word.Length > 2 && !IsParticle(word)),
        ];
        Word[] distinct = [.. forms.Where(form => form.Length > 0).Distinct().Take(MaxSurnameForms).Select(WordOf)];
        return NewSurname(distinct);
    }

    private Surname NewSurname(Word[] forms)
    {
        // One name is one object however it is spelt, and whether or not the vocabulary was saved in between.
        if (forms[0].Surnames.FirstOrDefault(known => known.Forms.AsSpan().SequenceEqual(forms)) is { } same)
        {
            return same;
        }

        Surname surname = new(forms[0], forms, Surnames.Count);
        Surnames.Add(surname);
        forms[0].Surnames = [.. forms[0].Surnames, surname];
        return surname;
    }
}
