using Microsoft.EntityFrameworkCore;

namespace Mortality.Storage;

/// <summary>The populations that a study has met, with their settings and linkage models.</summary>
internal sealed class PopulationStore(StudyDatabase database)
{
    public List<StoredPopulation> All() => database.Use(db => db.Set<StoredPopulation>().AsNoTracking().ToList());

    public void Save(string name, string? settings) =>
        database.Write(db =>
        {
            StoredPopulation population = db.Find<StoredPopulation>(name)
                ?? db.Add(new StoredPopulation { Name = name }).Entity;
            population.Settings = settings;
        });

    public string? LinkageModel(string population) => database.Use(db => db.Find<StoredLinkageModel>(population)?.Json);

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
}
