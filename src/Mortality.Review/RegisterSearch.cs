using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Linkage.Comparison;
using Mortality.Storage.Review;
using Mortality.Validation;
using Mortality.Validation.Review;

namespace Mortality.Review;

/// <summary>Searches the register for the births that belong with a given one.</summary>
internal sealed class RegisterSearch(BirthSearch births, Placeholders placeholders)
{
    private const int MostNeighbours = 200;
    private const int SameName = 85;
    private const int MostShown = 30;
    private const int YearsBetweenSiblings = 22;

    /// <summary>The other records of this very birth, and the child's brothers and sisters in order of birth.</summary>
    public (List<BirthRecord> Copies, List<BirthRecord> Siblings) Family(string population, BirthRecord birth)
    {
        string sound = NameSearch.SurnameSound(birth);
        int? year = NameSearch.YearOf(birth);
        BirthRecord own = placeholders.Blank(birth);
        IEnumerable<BirthRecord> near = births.Between(
            population,
            NameSearch.KeyOf(birth),
            NameSearch.KeyOf(birth),
            MostNeighbours
        );
        if (own.FatherName is not null || own.MotherName is not null)
        {
            string first = NameSearch.KeyOf(sound, (year - YearsBetweenSiblings) ?? 0);
            string last = NameSearch.KeyOf(sound, (year + YearsBetweenSiblings) ?? 9999);
            near = near.Concat(births.Neighbours(population, birth, first, last, MostNeighbours));
        }

        ILookup<bool, BirthRecord> byCopy = near.DistinctBy(ExtractLine.Of)
            .Where(other => ExtractLine.Of(other) != ExtractLine.Of(birth))
            .ToLookup(other =>
                DecisionEffect.Content(other) == DecisionEffect.Content(birth)
                || IsSameChild(own, placeholders.Blank(other))
            );
        IEnumerable<BirthRecord> siblings = byCopy[false]
            .Where(other => HaveOneFamily(own, placeholders.Blank(other)))
            .DistinctBy(DecisionEffect.Content)
            .Take(MostShown)
            .OrderBy(
                other => (other.BirthDate.IsKnown ? other.BirthDate : other.ActDate).ToString(),
                StringComparer.Ordinal
            );
        return ([.. byCopy[true].Take(MostShown)], [.. siblings]);
    }

    private static bool IsSameChild(BirthRecord a, BirthRecord b) =>
        a.ExtractId != b.ExtractId
        && Dossier.PinsDate(a)
        && Dossier.PinsDate(b)
        && Dossier.DateOf(a).Overlaps(Dossier.DateOf(b))
        && AsWritten.NamesAgree(a.GivenNames, b.GivenNames)
        && !AsWritten.PlacesDiffer(a.BirthPlace, b.BirthPlace)
        && !AsWritten.NamesDiffer(a.MotherName, b.MotherName)
        && !AsWritten.SexesDiffer(a.Sex, b.Sex);

    // Given names change language from one act to the next, so the mother's surname decides where both acts have it.
    private static bool HaveOneFamily(BirthRecord a, BirthRecord b) =>
        (a.MotherName, b.MotherName) is ({ } x, { } y)
            ? new NameSearch(x.Split(' ')[^1]).Likeness(y) >= SameName
            : a.FatherName is { } father && new NameSearch(father).Likeness(b.FatherName ?? "") >= SameName;
}
