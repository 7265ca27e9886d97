using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Formats;
using Mortality.Simulation.Lives;

namespace Mortality.Simulation.Files;

/// <summary>The true birth of each death record.</summary>
internal sealed class TruthFile(OutputFiles files, string path)
{
    private readonly CsvTableWriter _table = files.Own(
        new CsvTableWriter(files.Create(path), "death_id", "birth_id", "true_birth_date", "date_error")
    );

    public void Write(SimulatedDeath death) =>
        Write(death.Record.SourceId, death.BirthId, death.Life.Birth, death.Life.Error);

    public void Write(string deathId, string? birthId, DateOnly birth, DateError error) =>
        _table.WriteRow(deathId, birthId, PartialDate.Of(birth).ToString(), Wording.Of(error));
}
