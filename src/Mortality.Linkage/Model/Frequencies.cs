using Mortality.Domain;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Model;

/// <summary>How common each name, place, birth date and age is in both registers: the source of the u probabilities.</summary>
internal sealed record Frequencies
{
    public required Dictionary<NameList, Dictionary<string, int>> Names { get; init; }

    /// <summary>Of the births alone.</summary>
    public required Dictionary<int, int> BirthYears { get; init; }

    /// <summary>Keyed by 100 × month + day. It shows stand-in days such as 1 January.</summary>
    public required Dictionary<int, int> BirthDays { get; init; }

    /// <summary>Death year minus claimed birth year.</summary>
    public required Dictionary<int, int> AgesAtDeath { get; init; }

    public static Frequencies Count(Vocabulary vocabulary, IReadOnlyList<Identity> births, IReadOnlyList<Identity> deaths)
    {
        Frequencies counted = new() { Names = [], BirthYears = [], BirthDays = [], AgesAtDeath = [] };
        counted.Mark(vocabulary);
        foreach (Identity person in births.Concat(deaths))
        {
            CountWords(person);
            if (person.Birthday.IsExact)
            {
                Add(counted.BirthDays, (100 * person.Birthday.Month) + person.Birthday.Day);
            }
        }

        foreach (Identity birth in births.Where(birth => birth.Birthday.IsKnown))
        {
            Add(counted.BirthYears, birth.Birthday.Year);
        }

        foreach (Identity death in deaths.Where(death => death.Birthday.IsKnown && death.ActDate.IsKnown))
        {
            Add(counted.AgesAtDeath, death.ActDate.Middle.Year - death.Birthday.Year);
        }

        foreach (NameList list in Enum.GetValues<NameList>())
        {
            counted.Names[list] = vocabulary.Words.Where(word => word.CountIn(list) > 0).ToDictionary(word => word.Text, word => word.CountIn(list));
        }

        return counted;
    }

    /// <summary>Writes the counts onto the words, where scoring finds them without a look-up.</summary>
    public void Mark(Vocabulary vocabulary)
    {
        foreach (NameList list in Enum.GetValues<NameList>())
        {
            Dictionary<string, int> counts = Names.GetValueOrDefault(list, []);
            foreach (Word word in vocabulary.Words)
            {
                word.CountIn(list) = counts.GetValueOrDefault(word.Text);
            }
        }
    }

    private static void Add(Dictionary<int, int> counts, int key) => counts[key] = counts.GetValueOrDefault(key) + 1;

    // Parents are left out: each is repeated on every child's record.
    private static void CountWords(Identity person)
    {
        foreach (Word form in person.Surname?.Forms ?? [])
        {
            form.CountIn(NameList.Surnames)++;
        }

        foreach (Word name in person.GivenNames)
        {
            name.CountIn(NameList.GivenNames)++;
            name.CountIn(NameList.WomensNames) += person.Sex == Sex.Male ? 0 : 1;
            name.CountIn(NameList.MensNames) += person.Sex == Sex.Female ? 0 : 1;
        }

        if (person.Place?.Name is { } town)
        {
            town.CountIn(NameList.Places)++;
        }

        if (person.Place?.Code is { } code)
        {
            code.CountIn(NameList.Places)++;
        }
    }
}
