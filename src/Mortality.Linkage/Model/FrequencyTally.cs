using System.Runtime.InteropServices;
using Mortality.Domain;
using Mortality.Linkage.Names;

namespace Mortality.Linkage.Model;

/// <summary>Counts names and dates as the records go by, while each is still in the processor's cache.</summary>
internal sealed class FrequencyTally(Vocabulary vocabulary)
{
    private readonly Dictionary<int, int> _birthYears = [];
    private readonly Dictionary<int, int> _birthDays = [];
    private readonly Dictionary<int, int> _agesAtDeath = [];

    public int Births { get; private set; }

    public void AddBirth(Identity birth)
    {
        Births++;
        Add(birth);
        if (birth.Birthday.IsKnown)
        {
            Count(_birthYears, birth.Birthday.Year);
        }
    }

    public void AddDeath(Identity death)
    {
        Add(death);
        if (death.Birthday.IsKnown && death.ActDate.IsKnown)
        {
            Count(_agesAtDeath, death.Facts?.StatedAge ?? (death.ActDate.Middle.Year - death.Birthday.Year));
        }
    }

    public Frequencies ToFrequencies()
    {
        Dictionary<NameList, Dictionary<string, int>> names = Enum.GetValues<NameList>()
            .ToDictionary(list => list, _ => new Dictionary<string, int>());
        foreach (Word word in vocabulary.Words)
        {
            for (NameList list = 0; (int)list < Word.ListCount; list++)
            {
                if (word.MetIn(list) > 0)
                {
                    names[list][word.Text] = word.MetIn(list);
                }
            }
        }

        return new Frequencies
        {
            Names = names,
            BirthYears = new(_birthYears),
            BirthDays = new(_birthDays),
            AgesAtDeath = new(_agesAtDeath),
        };
    }

    private static void Count(Dictionary<int, int> counts, int key) =>
        CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _)++;

    // Parents are left out: each is repeated on every child's record.
    private void Add(Identity person)
    {
        foreach (Word form in person.Surname?.Forms ?? [])
        {
            form.MetIn(NameList.Surnames)++;
        }

        // A child with a patronymic, or a married woman, is also compared by the father's surname.
        if (person.Father.Surname is { } fathers && fathers.Whole != person.Surname?.Whole)
        {
            fathers.Whole.MetIn(NameList.Surnames)++;
        }

        foreach (Word name in person.GivenNames)
        {
            name.MetIn(NameList.GivenNames)++;
            if (person.Sex != Sex.Male)
            {
                name.MetIn(NameList.WomensNames)++;
            }

            if (person.Sex != Sex.Female)
            {
                name.MetIn(NameList.MensNames)++;
            }
        }

        if (person.Father.GivenNames is [.., { FathersName: not null } patronymic])
        {
            patronymic.MetIn(NameList.MensNames)++;
        }

        person.Place?.Name?.MetIn(NameList.Places) += 1;
        person.Place?.Code?.MetIn(NameList.Places) += 1;
        if (person.Birthday.IsExact)
        {
            Count(_birthDays, (100 * person.Birthday.Month) + person.Birthday.Day);
        }
    }
}
