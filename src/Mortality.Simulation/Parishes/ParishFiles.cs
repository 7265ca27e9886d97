using Mortality.Domain.Documents;
using Mortality.Simulation.Files;

namespace Mortality.Simulation.Parishes;

/// <summary>Writes the parishes' registers, their settings and their truth.</summary>
internal sealed class ParishFiles(OutputFiles files, string folder, ParishOptions options)
{
    public SimulationSummary Write(string truthPath, CancellationToken cancellation)
    {
        var registers = new ParishRegisters(options, cancellation);
        var baptisms = new PlainFile(files, folder, RecordKind.Births, "baptisms.csv");
        var marriages = new PlainFile(files, folder, RecordKind.Evidence, "marriages.csv");
        var burials = new PlainFile(files, folder, RecordKind.Deaths, "burials.csv");
        var truth = new TruthFile(files, truthPath);
        baptisms.Write(registers.Births);
        marriages.Write(registers.Marriages);
        foreach (ParishBurial burial in registers.Burials)
        {
            cancellation.ThrowIfCancellationRequested();
            burials.Write([burial.Record]);
            truth.Write(burial.Record.SourceId, burial.BirthId, burial.Person.Birth, burial.DateError);
        }

        files.Create(Path.Combine(folder, "population.json")).Write(Profile());
        return new SimulationSummary(burials.Rows, baptisms.Rows, Counts: 0, marriages.Rows);
    }

    private string Profile() =>
        $$"""
            {
              "note": "All people are invented: {{options.Deaths}} burials simulated from seed {{options.Seed}}. These figures describe no real population.",
              "minAge": {{options.MinAge}},
              "validateFromAge": {{options.ValidateFromAge}},
              "deathsFrom": "{{Parish.Years.First}}-01-01",
              "deathsTo": "{{Parish.Years.Last}}-12-31"
            }

            """.ReplaceLineEndings("\n");
}
