using System.Runtime.CompilerServices;

namespace Mortality.Linkage.Names;

/// <summary>The list of names in which a word's rarity is measured.</summary>
internal enum NameList
{
    Surnames,
    WomensNames,
    MensNames,

    /// <summary>Both sexes, and people whose sex is not given.</summary>
    GivenNames,
    Places,
}

/// <summary>
/// A folded name without spaces. Each exists once in its <see cref="Vocabulary"/>, so equal words are the same object.
/// </summary>
internal sealed class Word
{
    public const int ListCount = 5;

    private Counts _counts;
    private Counts _met;

    public Word(string text, string sound, uint[] groups, uint givenNameKey, string? fathersName)
    {
        Text = text;
        Length = text.Length;
        Alone = [this];
        Groups = groups;
        FathersName = fathersName;
        SoundText = sound == text ? text : sound;
        Sound = StableHash.Of(sound);
        SoundLetters = LettersOf(sound);
        GivenNameKey = givenNameKey;
        Letters = LettersOf(text);
    }

    public string Text { get; }

    /// <summary>Its place in its <see cref="Vocabulary"/>.</summary>
    public int Number { get; init; }

    public int Length { get; }

    /// <summary>Those whose whole name it is. Delatour and De La Tour are two.</summary>
    public Surname[] Surnames { get; set; } = [];

    /// <summary>A list of this word only, to be shared.</summary>
    public Word[] Alone { get; }

    /// <summary>For a word that can only be a patronymic, the name that it is made from.</summary>
    public string? FathersName { get; }

    /// <summary>
    /// By its ending and, where that is not enough, by how common the name is that it would be made from. Pieters and
    /// Danielsson are, and Georges and Masson are not.
    /// </summary>
    public bool IsPatronymic { get; set; }

    public string SoundText { get; }

    /// <summary>The hash of <see cref="SoundText"/>.</summary>
    public uint Sound { get; }

    /// <summary>The groups of <see cref="NameEquivalents"/> that it is in.</summary>
    public uint[] Groups { get; }

    /// <summary>Shared with its sound-alikes and, as a given name, with its equivalents.</summary>
    public uint GivenNameKey { get; }

    /// <summary>A bit for each letter present: words far apart differ here, at no cost.</summary>
    public uint Letters { get; }

    /// <summary>The same for <see cref="SoundText"/>.</summary>
    public uint SoundLetters { get; }

    /// <summary>How often the model in use met the word in that list.</summary>
    public ref int CountIn(NameList list) => ref _counts[(int)list];

    /// <summary>How often the records now in memory have it, which a saved model may not reflect.</summary>
    public ref int MetIn(NameList list) => ref _met[(int)list];

    public void ForgetCounts() => _counts = default;

    public override string ToString() => Text;

    private static uint LettersOf(string text)
    {
        uint letters = 0;
        foreach (char c in text)
        {
            letters |= 1u << (c % 32);
        }

        return letters;
    }

    [InlineArray(ListCount)]
    private struct Counts
    {
        private int _first;
    }
}
