using Mortality.Domain.Names;

namespace Mortality.Linkage.Names;

/// <summary>A parent's full name, split. Either part may be missing.</summary>
internal readonly record struct Parent(Word[] GivenNames, Surname? Surname)
{
    public static Parent Unknown { get; } = new([], null);

    public bool IsNamed => GivenNames.Length > 0 || Surname is not null;
}

/// <summary>
/// Splits "Anne De La Tour", "Jean Roy dit Lauzon", "ROY Jean" and "Roy, Jean" into given names and surname.
/// </summary>
internal sealed class ParentNames(Vocabulary vocabulary)
{
    /// <param name="childSurname">For a father: it shows when his surname is written first.</param>
    public Parent Split(string? written, Surname? childSurname = null)
    {
        if (written is null)
        {
            return Parent.Unknown;
        }

        ReadOnlySpan<char> name = written;
        int comma = name.IndexOf(',');
        if (comma >= 0)
        {
            return Of(name[(comma + 1)..], name[..comma]);
        }

        int first = name.IndexOf(' ');
        if (first < 0)
        {
            return childSurname is not null && vocabulary.SurnameOf(name)?.Whole.Sound == childSurname.Whole.Sound
                ? Of([], name)
                : Of(name, []);
        }

        int capitals = LeadingCapitals(name);
        if (capitals > 0)
        {
            return Of(name[capitals..], name[..capitals]);
        }

        int start = first == name.LastIndexOf(' ') ? first : SurnameStart(name, first);
        Parent parent = Of(name[..start], name[(start + 1)..]);
        if (
            childSurname is not null
            && parent.Surname?.Whole != childSurname.Whole
            && StartOf(childSurname, name, start) is > 0 and int earlier
        )
        {
            return Of(name[..earlier], name[(earlier + 1)..]);
        }

        bool surnameFirst =
            childSurname is not null
            && parent.Surname?.Whole != childSurname.Whole
            && parent.GivenNames.Length > 0
            && parent.GivenNames[0] == childSurname.Whole;
        return surnameFirst ? Of(name[first..], name[..first]) : parent;
    }

    /// <summary>
    /// A spouse is written less tidily than a parent: with a trade after the name, or the surname first.
    /// </summary>
    /// <param name="own">The dead person's surname, which may be the spouse's.</param>
    public Parent SplitSpouse(string? written, Surname? own)
    {
        if (written is null)
        {
            return Parent.Unknown;
        }

        // Where the name has capitals, the small words that end it are no part of it.
        string[] parts = written.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        int last = Array.FindLastIndex(parts, part => part.Any(char.IsUpper));
        string name = last < 0 ? written : string.Join(' ', parts[..(last + 1)]).TrimEnd(',');
        Parent spouse = Split(name, own);
        if (own is null || spouse.Surname?.Whole.Sound == own.Whole.Sound)
        {
            return spouse;
        }

        // Pierre Martin Roy is not a Martin, so the surname must open the name, or end at a comma.
        string[] words = Folding.Fold(name.Split(',')[0]).Split(' ');
        for (int cut = 1; cut < words.Length; cut++)
        {
            if (string.Concat(words[..cut]) == own.Whole.Text && (cut > 1 || words.Length == 2))
            {
                return new Parent(vocabulary.GivenNamesOf(string.Join(' ', words[cut..])), own);
            }

            if (string.Concat(words[cut..]) == own.Whole.Text)
            {
                return new Parent(vocabulary.GivenNamesOf(string.Join(' ', words[..cut])), own);
            }
        }

        return spouse;
    }

    // The space before a surname of several words that ends the name, such as Op de Beek; zero if it does not.
    private static int StartOf(Surname surname, ReadOnlySpan<char> name, int before)
    {
        for (
            int start = name[..before].LastIndexOf(' ');
            start > 0 && surname.Forms.Length > 1;
            start = name[..start].LastIndexOf(' ')
        )
        {
            if (Folding.Compact(name[start..].ToString()) == surname.Whole.Text)
            {
                return start;
            }
        }

        return 0;
    }

    // The length of the words in capitals that open a name whose other words are not.
    private static int LeadingCapitals(ReadOnlySpan<char> name)
    {
        int lower = 0;
        while (lower < name.Length && !char.IsLower(name[lower]))
        {
            lower++;
        }

        int end = lower == name.Length ? 0 : name[..lower].LastIndexOf(' ');
        return end > 2 && !name[..end].Contains('.') ? end : 0;
    }

    // The space before the last word, moved back over particles and over "X dit".
    private static int SurnameStart(ReadOnlySpan<char> name, int firstSpace)
    {
        int start = name.LastIndexOf(' ');
        bool afterAliasMark = false;
        while (start > firstSpace)
        {
            int previous = name[..start].LastIndexOf(' ');
            string word = Folding.Fold(name[previous..start]);
            if (!afterAliasMark && !Vocabulary.IsParticle(word) && !Vocabulary.IsAliasMark(word))
            {
                break;
            }

            afterAliasMark = Vocabulary.IsAliasMark(word);
            start = previous;
        }

        return start;
    }

    private Parent Of(ReadOnlySpan<char> givenNames, ReadOnlySpan<char> surname) =>
        new(WithoutPatronymic(vocabulary.GivenNamesOf(givenNames)), vocabulary.SurnameOf(surname));

    private static Word[] WithoutPatronymic(Word[] names) =>
        names is [_, .., { FathersName: not null }] ? names[..^1] : names;
}
