using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Comparison;
using Mortality.Linkage.Model;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage.Evidence;

/// <summary>A document, and the probability that it is about the person who holds it.</summary>
internal sealed record LinkedEvidence(EvidenceRecord Record, double Probability);

/// <summary>
/// Finds whom a census line or another sighting is about, with the dead as the register. For one thread at a time.
/// </summary>
internal sealed class EvidenceLinker
{
    // Not a setting, so that no change of settings brings a decided case a document that its reviewer never saw.
    private const double Threshold = 0.9;

    // A few cases do not make it likely that a census line is one of theirs.
    private const int FewestPeople = 100;

    // Children of the same surname, village and generation who are not among the cases.
    private const double Cousins = 2;

    private readonly Placeholders _placeholders;
    private readonly Register _register;
    private readonly PairScorer _scorer;
    private readonly ParentNames _names;
    private readonly List<int> _owners = [];
    private readonly List<(PartialDate Died, string? Spouse)> _people = [];
    private readonly Parent[] _spouses;
    private readonly Found _found = new();

    /// <param name="people">Read once, and not kept.</param>
    /// <param name="frequencies">
    /// Of the whole registers, where they are known; otherwise names are counted among these people.
    /// </param>
    public EvidenceLinker(
        IEnumerable<(DeathRecord Death, BirthRecord? Birth)> people,
        Frequencies? frequencies,
        LinkageOptions options,
        CancellationToken cancellation
    )
    {
        _placeholders = options.Placeholders;
        _register = new Register(NameVariants(people), [], options, keepRepeats: true, cancellation);
        _names = new ParentNames(_register.Reader.Vocabulary);
        _spouses = [.. _people.Select(person => _names.Split(person.Spouse))];
        frequencies ??= _register.Tally.ToFrequencies();

        // Words that only the documents bear are made later, and count as rare whatever their order.
        frequencies.Mark(_register.Reader.Vocabulary);
        _scorer = new PairScorer(ErrorRates.Prior, new Rarity(frequencies));
    }

    /// <summary>The person's position among those given; null when the document is not clearly anyone's.</summary>
    public (int Person, LinkedEvidence Link)? Find(EvidenceRecord document)
    {
        Identity seen = Read(document);
        Parent spouse = _names.Split(_placeholders.InName(document.SpouseName));
        if (!seen.HasName)
        {
            return null;
        }

        _found.Births.Clear();
        _register.Finder.Narrow(seen, _found);
        _register.Finder.Home(seen, _found);
        _register.Finder.Wide(seen, _found);

        SortedDictionary<int, double> matches = [];
        double relatives = 0;
        foreach (int index in _found.Births.Distinct())
        {
            int person = _owners[index];
            (double match, double relative) = Weigh(document, seen, spouse, _register.Births[index], person);
            matches[person] = Math.Max(match, matches.GetValueOrDefault(person));
            relatives = Math.Max(relatives, relative);
        }

        double total = Math.Max(FewestPeople, _people.Count) + relatives + matches.Values.Sum();
        foreach ((int person, double match) in matches)
        {
            if (match >= Threshold * total)
            {
                return (person, new LinkedEvidence(document, match / total));
            }
        }

        return null;
    }

    // A person may appear under the names of the death, of the birth, or of a husband.
    private IEnumerable<BirthRecord> NameVariants(IEnumerable<(DeathRecord Death, BirthRecord? Birth)> people)
    {
        ParentNames names = new(new Vocabulary(NameEquivalents.None, Spellings.None));
        foreach ((int person, (DeathRecord written, BirthRecord? birth)) in people.Index())
        {
            DeathRecord death = _placeholders.Blank(written);
            _people.Add((death.DeathDate, death.SpouseName));
            BirthRecord claimed = new()
            {
                Id = "",
                Surname = death.Surname,
                GivenNames = death.GivenNames,
                Sex = death.Sex,
                BirthDate = death.ClaimedBirthDate,
                BirthPlace = death.BirthPlace.IsEmpty && birth is not null ? birth.BirthPlace : death.BirthPlace,
                FatherName = death.FatherName ?? birth?.FatherName,
                MotherName = death.MotherName ?? birth?.MotherName,
            };
            BirthRecord? married =
                death.Sex != Sex.Male && names.Split(death.SpouseName).Surname is { } husband
                    ? claimed with
                    {
                        Surname = husband.Whole.Text,
                    }
                    : null;
            foreach (
                BirthRecord portrait in new[] { claimed, birth, married }
                    .OfType<BirthRecord>()
                    .Where(portrait => portrait.HasName)
            )
            {
                _owners.Add(person);
                yield return portrait;
            }
        }
    }

    private Identity Read(EvidenceRecord document)
    {
        Identity seen = _register.Reader.Read(
            new BirthRecord
            {
                Id = "",
                Surname = document.Surname,
                GivenNames = document.GivenNames,
                Sex = document.Sex,
                BirthDate = document.ImpliedBirthDate,
                BirthPlace = document.BirthPlace.IsEmpty ? document.Place : document.BirthPlace,
                FatherName = document.FatherName,
                MotherName = document.MotherName,
            }
        );

        // A census lists the mother under her husband's surname.
        bool marriedName =
            seen.Mother.Surname is { } hers
            && (hers.Whole == seen.Surname?.Whole || hers.Whole == seen.Father.Surname?.Whole);
        return marriedName ? seen with { Mother = seen.Mother with { Surname = null } } : seen;
    }

    // The likelihood ratios that the document is about this person, and that it is about a relative.
    private (double Match, double Relative) Weigh(
        EvidenceRecord document,
        Identity seen,
        Parent spouse,
        Identity portrait,
        int person
    )
    {
        double place = _scorer.Place(seen, portrait, null);
        ParentsScore parents = _scorer.Parents(seen, portrait, null);
        ParentsScore couple = _scorer.Parents(WithOnly(spouse, seen), WithOnly(_spouses[person], portrait), null);

        // People move and marry again, so another place or spouse says little.
        double family =
            _scorer.Surname(seen, portrait, null)
            * parents.Ratio
            * Math.Max(0.2, couple.Ratio)
            * (document.BirthPlace.IsEmpty ? (1 + place) / 2 : place);
        bool sameHousehold =
            (parents.Agreeing > 0 && parents.Differing == 0) || (couple.Agreeing > 0 && couple.Differing == 0);
        double asRelative = _scorer.DateAsSibling(seen, portrait).Sibling;
        double relative = family * asRelative * (sameHousehold ? 1 : Cousins);

        double date = _scorer.Date(seen, portrait, null);
        bool otherFamily = parents.Differing > (date > 1 ? parents.Agreeing : 0);
        bool afterDeath =
            document.Date.IsKnown
            && _people[person].Died is { IsKnown: true } died
            && document.Date.Earliest > died.Latest;

        // After the death, only the very birth date shows that it is this person, and then the death is in doubt. An
        // obituary only repeats the claim.
        bool isSomeoneElse = otherFamily || (afterDeath && (date <= 1 || document.IsPressNotice));
        if (isSomeoneElse || _scorer.GivenNames(seen, portrait, null) is not { Level: not Level.Different })
        {
            return (0, relative);
        }

        // The age is on trial: within the right household, the given names alone pick the child.
        return (
            family * _scorer.Child(seen, portrait, null) * (sameHousehold ? Math.Max(date, asRelative) : date),
            relative
        );
    }

    // A spouse's name compares as a parent's does. A husband's surname must not count twice for a wife who bears it.
    private static Identity WithOnly(Parent spouse, Identity person) =>
        person.Sex == Sex.Male
            ? person with
            {
                Father = Parent.Unknown,
                Mother = spouse,
            }
            : person with
            {
                Father = spouse,
                Mother = new Parent([], spouse.Surname?.Whole == person.Surname?.Whole ? null : spouse.Surname),
            };
}
