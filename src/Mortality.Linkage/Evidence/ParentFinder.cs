using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;

namespace Mortality.Linkage.Evidence;

/// <summary>What one record says of when a father or a mother was born and died. Either date may be unknown.</summary>
internal readonly record struct ParentDates(Sex Sex, PartialDate Born, PartialDate Died);

/// <summary>
/// Dates the parents that births name. A record counts only if it names both spouses as the birth does, in the child's
/// birthplace: a name alone is as likely a niece's or a cousin's.
/// </summary>
internal sealed class ParentFinder
{
    private readonly Dictionary<(string Name, string Spouse), List<Found>> _couples = [];

    public bool IsEmpty => _couples.Count == 0;

    public void Add(EvidenceRecord document) =>
        Add(document, document.SpouseName, document.ImpliedBirthDate, PartialDate.Unknown, document.Place);

    public void Add(DeathRecord death) =>
        Add(death, death.SpouseName, death.ClaimedBirthDate, death.DeathDate, death.DeathPlace);

    public IReadOnlyList<ParentDates> Of(BirthRecord child)
    {
        if (IsEmpty || child is not { FatherName: { } father, MotherName: { } mother })
        {
            return [];
        }

        return [.. Of(mother, father, Sex.Female, child.BirthPlace), .. Of(father, mother, Sex.Male, child.BirthPlace)];
    }

    private static string Key(string name) =>
        string.Join(' ', Folding.Fold(name).Split(' ').Order(StringComparer.Ordinal));

    private static bool IsSame(Place a, Place b) =>
        a.Code is not null && b.Code is not null
            ? a.Code == b.Code
            : a.Label is not null && Folding.Fold(a.Label) == Folding.Fold(b.Label);

    private IEnumerable<ParentDates> Of(string name, string spouse, Sex sex, Place place) =>
        _couples
            .GetValueOrDefault((Key(name), Key(spouse)), [])
            .Where(found => IsSame(found.BirthPlace, place) || IsSame(found.ActPlace, place))
            .Select(found => new ParentDates(sex, found.Born, found.Died));

    private void Add(PersonRecord record, string? spouse, PartialDate born, PartialDate died, Place actPlace)
    {
        if (
            record is { Surname: not null, GivenNames: not null }
            && spouse is not null
            && spouse.Contains(' ', StringComparison.Ordinal)
            && (born.IsKnown || died.IsKnown)
        )
        {
            (string, string) couple = (Key($"{record.GivenNames} {record.Surname}"), Key(spouse));
            _couples.TryAdd(couple, []);
            _couples[couple].Add(new Found(born, died, record.BirthPlace, actPlace));
        }
    }

    private readonly record struct Found(PartialDate Born, PartialDate Died, Place BirthPlace, Place ActPlace);
}
