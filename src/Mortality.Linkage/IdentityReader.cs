using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Places;

namespace Mortality.Linkage;

/// <summary>Makes identities that share one vocabulary. For one thread at a time.</summary>
internal sealed class IdentityReader
{
    private readonly ParentNames _parents;
    private readonly Placeholders _placeholders;

    public IdentityReader(LinkageOptions options)
    {
        Vocabulary = new Vocabulary(options.Equivalents, options.Spellings);
        _parents = new ParentNames(Vocabulary);
        _placeholders = options.Placeholders;
        Gazetteer = new Gazetteer(Vocabulary, options.CommuneChanges, options.PlaceNames);
    }

    public Vocabulary Vocabulary { get; }

    public Gazetteer Gazetteer { get; }

    public Identity Read(BirthRecord birth) =>
        Read(birth, birth.BirthDate.IsKnown ? birth.BirthDate : birth.ActDate, birth.ActDate);

    /// <summary>
    /// Makes the reading of these records quicker. Most of its time goes in waiting for rare surnames.
    /// </summary>
    public void Prefetch(ReadOnlySpan<PersonRecord> records)
    {
        Span<ulong> hashes = stackalloc ulong[2 * records.Length];
        for (int i = 0; i < records.Length; i++)
        {
            ReadOnlySpan<char> mother = records[i].MotherName;
            hashes[2 * i] = StableHash.Wide(records[i].Surname);
            hashes[(2 * i) + 1] = StableHash.Wide(mother[(mother.LastIndexOf(' ') + 1)..]);
        }

        Vocabulary.Prefetch(hashes);
    }

    /// <summary>One spouse of a wedding, and the other.</summary>
    public (Identity Person, Parent Spouse) Read(EvidenceRecord wedding) =>
        (
            Read(wedding, wedding.ImpliedBirthDate, wedding.Date),
            _parents.Split(_placeholders.InName(wedding.SpouseName))
        );

    public Claim Read(DeathRecord death)
    {
        WomansNames? names = death.Sex == Sex.Male ? null : MarriedNames.Read(death.Surname, death.GivenNames);
        if (names is { } hers)
        {
            death = death with { Surname = hers.Surname ?? hers.HusbandsSurname, GivenNames = hers.GivenNames };
        }

        Identity straight = Read(death, death.ClaimedBirthDate, death.DeathDate);
        DeathFacts facts = FactsOf(death, straight, SpouseOf(death, straight, names));
        straight = straight with { Facts = facts };
        Surname? givenAsSurname = straight.GivenNames is [var first, ..]
            ? new Surname(first, straight.GivenNames)
            : null;
        Identity swapped = straight with
        {
            Surname = givenAsSurname,
            GivenNames = Vocabulary.GivenNamesOf(_placeholders.InName(death.Surname)),
            IsSwapped = true,
        };

        // A woman who dies under her husband's surname has not told us her own.
        bool hasMarriedName = names is { } marked
            ? marked.Surname is null
            : death.Sex != Sex.Male && AreOneName(straight.Surname, facts.Spouse.Surname);
        return hasMarriedName
            ? new Claim(straight with { Surname = null }, swapped) { MarriedName = straight.Surname }
            : new Claim(straight, swapped);
    }

    /// <param name="otherBirthDates">What the death's other records claim, where they contradict this one.</param>
    public Claim Read(DeathRecord death, PartialDate[] otherBirthDates) =>
        Read(death) with
        {
            OtherBirthdays = Array.ConvertAll(otherBirthDates, Birthday.Of),
        };

    private static bool AreOneName(Surname? a, Surname? b) =>
        a is not null
        && b is not null
        && WordComparer.Spelling(a.Whole, b.Whole, givenNames: false)
            is Level.Same
                or Level.SoundsAlike
                or Level.OneSlip;

    private Parent SpouseOf(DeathRecord death, Identity person, WomansNames? names)
    {
        Parent spouse = _parents.SplitSpouse(_placeholders.InName(death.SpouseName), person.Surname);
        if (names is not { } hers || spouse.Surname is not null)
        {
            return spouse;
        }

        Word[] givenNames = hers.HusbandsGivenNames is { } written
            ? Vocabulary.GivenNamesOf(written)
            : spouse.GivenNames;
        return new Parent(givenNames, Vocabulary.SurnameOf(_placeholders.InName(hers.HusbandsSurname)));
    }

    private DeathFacts FactsOf(DeathRecord death, Identity person, Parent spouse)
    {
        int? days = !death.BirthDate.IsKnown && death.StatedAge is { Years: 0 } infant ? infant.Days : null;

        // An age that gives its days is as good as a date.
        bool hasOnlyAge = !death.BirthDate.IsKnown && person.Birthday.IsKnown && death.StatedAge is { Days: null };
        if (!hasOnlyAge && days is null && person.Place is not null && !spouse.IsNamed)
        {
            return DeathFacts.None;
        }

        return new DeathFacts
        {
            StatedAge = hasOnlyAge ? death.StatedAge?.Years : null,
            DeathPlace = person.Place is null ? Gazetteer.Find(_placeholders.InPlace(death.DeathPlace)) : null,
            StatedDays = days,
            Spouse = spouse,
        };
    }

    private Identity Read(PersonRecord record, PartialDate birthDate, PartialDate actDate)
    {
        Surname? surname = Vocabulary.SurnameOf(_placeholders.InName(record.Surname));
        Parent father = _parents.Split(_placeholders.InName(record.FatherName), surname);
        Word[] givenNames = Vocabulary.GivenNamesOf(_placeholders.InName(record.GivenNames));

        // Some indexes repeat the surname after the given names.
        if (givenNames is [_, .., var repeated] && repeated.Sound == surname?.Whole.Sound)
        {
            givenNames = givenNames[..^1];
        }

        if (givenNames is [_, .., var last] && (last.FathersName is not null || Patronymics.IsMadeFrom(last, father)))
        {
            givenNames = givenNames[..^1];
            if (last.FathersName is not null && father.GivenNames.Length < Vocabulary.MaxGivenNames)
            {
                // It stands among the father's names as it is, so that it counts by its own rarity.
                father = father with { GivenNames = [.. father.GivenNames, last] };
            }
        }

        return new Identity
        {
            Source = RecordRef.To(record),
            Surname = surname,
            GivenNames = givenNames,
            Sex = record.Sex,
            Birthday = Birthday.Of(birthDate),
            ActDate = actDate,
            DeadByYear = record is BirthRecord { NotedDeathDate: { IsKnown: true } died }
                ? (short)died.Latest.Year
                : (short)0,
            Place = Gazetteer.Find(_placeholders.InPlace(record.BirthPlace)),
            Father = father,
            Mother = _parents.Split(_placeholders.InName(record.MotherName)),
        };
    }
}
