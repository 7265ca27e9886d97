using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Formats;

namespace Mortality.Simulation.Files;

/// <summary>The true birth of each death record.</summary>
internal sealed class TruthFile(OutputFiles files, string path)
{
    private readonly CsvTableWriter _table = files.Own(
        new CsvTableWriter(files.Create(path), "death_id", "birth_id", "true_birth_date", "date_error")
    );

    public void Write(SimulatedDeath death) =>
        _table.WriteRow(
            death.Record.SourceId,
            death.BirthId,
            PartialDate.Of(death.Life.Birth).ToString(),
            Wording.Of(death.Life.Error)
        );
}
