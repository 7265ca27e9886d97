using Mortality.Domain.Names;

namespace Mortality.Linkage.Names;

/// <summary>Turns names as written into shared <see cref="Word"/>s, folding each distinct spelling once. For one thread at a time.</summary>
internal sealed class Vocabulary(NameEquivalents equivalents)
{
    // Beyond these, more names add time and no evidence.
    public const int MaxGivenNames = 6;
    private const int MaxSurnameForms = 5;

    private static readonly HashSet<string> Particles =
        ["D", "DE", "DU", "DES", "L", "LA", "LE", "LES", "VAN", "VANDEN", "VANDER", "VANDE", "DEN", "DER", "TEN", "TER", "T", "VON", "DI", "DA", "DEL", "O", "MC", "MAC", "SAINT", "SAINTE"];

    private static readonly HashSet<string> AliasMarks = ["DIT", "DITE", "DITS", "ALIAS", "OU", "NEE", "EPOUSE", "VEUVE", "VVE"];

    private static readonly HashSet<string> Placeholders = ["INCONNU", "INCONNUE", "INCONNUS", "UNKNOWN", "ONBEKEND", "ILLISIBLE", "ANONYME", "NN", "NA", "XXX"];

    private readonly Dictionary<string, Word> _words = [];
    private readonly SpellingCache<Surname?> _surnames = new();
    private readonly SpellingCache<Word[]> _givenNames = new();

    public IEnumerable<Word> Words => _words.Values;

    /// <summary>Whether a word as written binds to the surname after it.</summary>
    public static bool IsParticle(string folded) => Particles.Contains(Unabbreviated(folded));

    public static bool IsAliasMark(string folded) => AliasMarks.Contains(folded);

    public static string Unabbreviated(string folded) => folded switch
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
            _words[folded] = word = new Word(folded, equivalents.GroupsOf(folded));
        }

        return word;
    }

    public Surname? SurnameOf(ReadOnlySpan<char> written)
    {
        ulong hash = StableHash.Wide(written);
        return _surnames.TryGet(hash, out Surname? known) ? known : _surnames.Add(hash, ParseSurname(Split(written)));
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

    private static string[] Split(ReadOnlySpan<char> written)
    {
        string[] words = Folding.Fold(written).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words is ["N", "A"] ? [] : Array.Exists(words, Placeholders.Contains) ? Array.FindAll(words, word => !Placeholders.Contains(word)) : words;
    }

    private Word[] GivenName(ReadOnlySpan<char> written)
    {
        ulong hash = StableHash.Wide(written);
        return _givenNames.TryGet(hash, out Word[] known)
            ? known
            : _givenNames.Add(hash, [.. Split(written).Where(word => !IsAliasMark(word)).Take(MaxGivenNames).Select(WordOf)]);
    }

    private Surname? ParseSurname(string[] words)
    {
        if (words.Length <= 1)
        {
            Word? only = words.Length == 0 ? null : WordOf(words[0]);
            return only is null ? null : new Surname(only, only.Alone);
        }

        List<List<string>> aliases = [[]];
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
        IEnumerable<string> forms = [string.Concat(kept), .. aliases.Select(alias => string.Concat(alias)), .. kept.Where(word => word.Length > 2 && !IsParticle(word))];
        Word[] distinct = [.. forms.Where(form => form.Length > 0).Distinct().Take(MaxSurnameForms).Select(WordOf)];
        return new Surname(distinct[0], distinct);
    }
}
