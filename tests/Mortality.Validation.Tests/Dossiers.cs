using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Linkage;
using Mortality.Linkage.Merging;

namespace Mortality.Validation.Tests;

internal static class Dossiers
{
    /// <summary>A woman's death, linked to a birth when <paramref name="born"/> is given.</summary>
    public static Dossier Of(
        string claimed,
        string died,
        string born = null,
        Func<DeathRecord, DeathRecord> change = null
    )
    {
        var record = new DeathRecord
        {
            Id = $"{claimed}/{died}",
            Sex = Sex.Female,
            BirthDate = PartialDate.Parse(claimed),
            DeathDate = PartialDate.Parse(died),
        };
        record = change?.Invoke(record) ?? record;
        var death = new Death([record.Id], record, [record], false);
        var birth = born is null
            ? null
            : new BirthRecord
            {
                Id = "b",
                Sex = Sex.Female,
                BirthDate = PartialDate.Parse(born),
            };
        return new Dossier(
            death,
            birth is null
                ? Link.None
                : new Link(LinkStatus.Linked, [new Candidate(RecordRef.To(birth), 0.99, [])], false),
            birth
        );
    }
}
