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
        Entries = new PackedBirths(documents.Where(IsUsed).SelectMany(wedding => Enter(wedding, reader)), reader);
        Finder.Index(parallel);
    }

    public Weddings(MappedArrays saved, IdentityReader reader)
    {
        Entries = new PackedBirths(saved, reader);
        Finder.Load(saved);
    }

    public PackedBirths Entries { get; }

    public CandidateFinder Finder { get; } = new();

    public bool IsEmpty => Entries.Count == 0;

    public static bool IsUsed(EvidenceRecord document) =>
        document is { IsMarriage: true, Date.IsKnown: true, HasName: true };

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

    private IEnumerable<Identity> Enter(EvidenceRecord wedding, IdentityReader reader)
    {
        (Identity person, Parent spouse) = reader.Read(wedding);
        Sex[] roles = person.Sex == Sex.Unknown ? [Sex.Male, Sex.Female] : [person.Sex];
        foreach (Identity entry in roles.SelectMany(sex => new[] { person, CoupleOf(person, spouse, sex) }))
        {
            Finder.Add(entry);
            yield return entry;
        }
    }
}
