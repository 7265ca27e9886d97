using Microsoft.EntityFrameworkCore;
using Mortality.Storage.Schema;

namespace Mortality.Storage;

/// <summary>The populations that a study has met, with their settings and linkage models.</summary>
internal sealed class PopulationStore(StudyDatabase database)
{
    public List<StoredPopulation> All() => database.Use(db => db.Set<StoredPopulation>().AsNoTracking().ToList());

    public void Save(string name, string? settings) =>
        database.Write(db =>
        {
            StoredPopulation population = db.Find<StoredPopulation>(name) ?? db.Add(NewPopulation(db, name)).Entity;
            population.Settings = settings;
        });

    /// <inheritdoc cref="StoredPopulation.IdSeed"/>
    public string IdSeed(string name) => database.Use(db => db.Find<StoredPopulation>(name)?.IdSeed) ?? name;

    /// <summary>Of all the extracts that it has had.</summary>
    public List<string> Formats(string population) =>
        database.Use(db =>
            db.Set<Extract>().Where(e => e.Population == population).Select(e => e.Format).Distinct().ToList()
        );

    public string? LinkageModel(string population) => database.Use(db => db.Find<StoredLinkageModel>(population)?.Json);

    public void ForgetLinkageModel(string population) =>
        database.Write(db =>
            db.Set<StoredLinkageModel>().Where(model => model.Population == population).ExecuteDelete()
        );

    public void SaveLinkageModel(string population, string json, DateTime now) =>
        database.Write(db =>
        {
            StoredLinkageModel model = db.Find<StoredLinkageModel>(population)
                ?? db.Add(
                    new StoredLinkageModel
                    {
                        Population = population,
                        Json = json,
                        LearnedAt = now,
                    }
                ).Entity;
            model.Json = json;
            model.LearnedAt = now;
        });

    // A population that was renamed may still be using this name for its ids.
    private static StoredPopulation NewPopulation(StudyContext db, string name)
    {
        int earlier = db.Set<StoredPopulation>().AsEnumerable().Count(other => other.IdSeed?.Split('/')[0] == name);
        return new StoredPopulation { Name = name, IdSeed = earlier == 0 ? null : $"{name}/{earlier}" };
    }
}
