using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Linkage.Names;
using Mortality.Linkage.Search;

namespace Mortality.Linkage.Families;

/// <summary>
/// A register of marriages. Each spouse's record is filed twice: as the person, at an even number, and next to it as
/// the couple, which is written as a baptism that names the two as its parents.
/// </summary>
internal sealed class Weddings
{
    /// <param name="documents">All but the dated marriages are passed over.</param>
    public Weddings(IEnumerable<EvidenceRecord> documents, IdentityReader reader, ParallelOptions parallel)
    {
        PackedBirths.Builder entries = new();
        BirthKeys keys = new();
        foreach (Identity entry in documents.Where(IsUsed).SelectMany(wedding => EntriesOf(wedding, reader)))
        {
            keys.Add(entry, keys.Count);
            entries.Add(entry);
        }

        Entries = entries.Finish(reader);
        Finder = new CandidateFinder(keys, parallel);
    }

    public Weddings(MappedArrays saved, IdentityReader reader)
    {
        Entries = new PackedBirths(saved, reader);
        Finder = new CandidateFinder(saved);
    }

    public PackedBirths Entries { get; }

    public CandidateFinder Finder { get; }

    public bool IsEmpty => Entries.Count == 0;

    public static bool IsCouple(int entry) => entry % 2 == 1;

    /// <summary>Two spouses, as the baptism of a child of theirs would name them.</summary>
    public static Identity CoupleOf(Identity person, Parent spouse, Sex sex)
    {
        Parent own = new(person.GivenNames, person.Surname);
        (Parent husband, Parent wife) = sex == Sex.Female ? (spouse, own) : (own, spouse);
        return new Identity
        {
            Source = person.Source,
            Surname = husband.Surname,
            GivenNames = [],
            Sex = sex,
            Birthday = default,
            ActDate = person.ActDate,
            Place = null,
            Father = husband,
            Mother = wife,
        };
    }

    public void Save(Stream stream)
    {
        Entries.Save(stream);
        Finder.Save(stream);
    }

    /// <param name="other">Has the same vocabulary.</param>
    public bool AreSameAs(Weddings other) =>
        Entries.Count == other.Entries.Count
        && Enumerable.Range(0, Entries.Count).All(entry => Entries.DigestOf(entry) == other.Entries.DigestOf(entry));

    private static bool IsUsed(EvidenceRecord document) =>
        document is { IsMarriage: true, Date.IsKnown: true, HasName: true };

    // A spouse of unknown sex is filed as husband and as wife.
    private static IEnumerable<Identity> EntriesOf(EvidenceRecord wedding, IdentityReader reader)
    {
        (Identity person, Parent spouse) = reader.Read(wedding);
        Sex[] roles = person.Sex == Sex.Unknown ? [Sex.Male, Sex.Female] : [person.Sex];
        return roles.SelectMany(sex => new[] { person, CoupleOf(person, spouse, sex) });
    }
}
