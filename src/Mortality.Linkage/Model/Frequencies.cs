using Mortality.Linkage.Names;

namespace Mortality.Linkage.Model;

/// <summary>
/// How common each name, place, birth date and age is in both registers: the source of the u probabilities.
/// </summary>
internal sealed record Frequencies
{
    public required Dictionary<NameList, Dictionary<string, int>> Names { get; init; }

    /// <summary>Of the births alone.</summary>
    public required Dictionary<int, int> BirthYears { get; init; }

    /// <summary>Keyed by 100 × month + day. It shows stand-in days such as 1 January.</summary>
    public required Dictionary<int, int> BirthDays { get; init; }

    /// <summary>The stated age, or else the death year minus the claimed birth year.</summary>
    public required Dictionary<int, int> AgesAtDeath { get; init; }

    /// <summary>Writes the counts onto the words, where scoring finds them without a look-up.</summary>
    public void Mark(Vocabulary vocabulary)
    {
        foreach (Word word in vocabulary.Words)
        {
            word.ForgetCounts();
            MarkPatronymic(word);
        }

        foreach ((NameList list, Dictionary<string, int> counts) in Names)
        {
            foreach ((string text, int count) in counts)
            {
                vocabulary.Find(text)?.CountIn(list) = count;
            }
        }
    }

    /// <summary>The same, and for every word that the vocabulary meets from now on.</summary>
    public void KeepMarked(Vocabulary vocabulary)
    {
        Mark(vocabulary);
        vocabulary.OnNewWord = word =>
        {
            foreach ((NameList list, Dictionary<string, int> counts) in Names)
            {
                word.CountIn(list) = counts.GetValueOrDefault(word.Text);
            }

            MarkPatronymic(word);
        };
    }

    private void MarkPatronymic(Word word) =>
        word.IsPatronymic =
            Names.TryGetValue(NameList.MensNames, out Dictionary<string, int>? men) && Patronymics.IsOne(word, men);
}
