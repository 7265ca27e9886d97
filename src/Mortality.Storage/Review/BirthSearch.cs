using Microsoft.EntityFrameworkCore;
using Mortality.Domain.Documents;
using Mortality.Storage.Schema;

namespace Mortality.Storage.Review;

/// <summary>Looks up births in a population's current extracts, for a reviewer.</summary>
internal sealed class BirthSearch(StudyDatabase database)
{
    /// <summary>Those whose <see cref="BirthRecord.SearchKey"/> lies in a range, both ends included.</summary>
    public List<BirthRecord> Between(string population, string firstKey, string lastKey, int take) =>
        database.Use(db => Keyed(db, population, firstKey, lastKey).Take(take).ToList());

    /// <summary>In that range, those with the same mother, or the same father in the same place.</summary>
    public List<BirthRecord> Siblings(string population, BirthRecord birth, string firstKey, string lastKey, int take)
    {
        (string? father, string? mother, string? place) = (birth.FatherName, birth.MotherName, birth.BirthPlace.Label);
        return father is null && mother is null ? [] : database.Use(db => Keyed(db, population, firstKey, lastKey)
            .Where(b => (mother != null && b.MotherName == mother && (b.FatherName == father || b.BirthPlace.Label == place))
                || (father != null && b.FatherName == father && b.BirthPlace.Label == place && (mother == null || b.MotherName == null)))
            .Take(take).ToList());
    }

    /// <summary>Reads the whole register.</summary>
    public List<BirthRecord> WithId(string population, string id)
    {
        List<BirthRecord> named = database.Use(db => Current(db, population).Where(b => b.Id == id).ToList());
        return named.Count > 0 ? named : database.Use(db => Current(db, population).Where(b => b.Id == null).AsEnumerable().Where(b => b.SourceId == id).ToList());
    }

    public BirthRecord? At(string population, int extractId, int line) =>
        database.Use(db => Current(db, population).SingleOrDefault(b => b.ExtractId == extractId && b.Line == line));

    private static IQueryable<BirthRecord> Current(StudyContext db, string population) => db.Set<BirthRecord>().AsNoTracking().Where(b =>
        db.Set<Delivery>().Any(d => d.ExtractId == b.ExtractId && d.EndedAt == null) && db.Set<Extract>().Any(e => e.Id == b.ExtractId && e.Population == population));

    // EF translates only this overload, and the database compares the keys byte by byte.
#pragma warning disable CA1309, CA1310
    private static IQueryable<BirthRecord> Keyed(StudyContext db, string population, string firstKey, string lastKey) =>
        Current(db, population).Where(b => string.Compare(b.SearchKey, firstKey) >= 0 && string.Compare(b.SearchKey, lastKey) <= 0).OrderBy(b => b.SearchKey);
#pragma warning restore CA1309, CA1310
}
