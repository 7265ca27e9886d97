using Mortality.Cli.Commands;
using Mortality.Cli.Terminal;
using Mortality.Cohorts;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Estimation;
using Mortality.Estimation.PeriodRates;
using Mortality.Formats;
using Mortality.Pipeline;

namespace Mortality.Cli.PeriodRates;

/// <summary>Reads deaths by Lexis triangle, and populations, for each sex.</summary>
internal static class DeathFiles
{
    /// <summary>Where two files count the same triangle, the later stands.</summary>
    public static ILookup<Sex, LexisDeaths> Deaths(IEnumerable<string> paths, ReadOptions options)
    {
        List<DeathCount> counts = [];
        Dictionary<(Sex Sex, LexisDeaths Triangle), int> people = [];
        foreach (string path in paths)
        {
            int firstExtract = counts.Count == 0 ? 0 : counts[^1].ExtractId + 1;
            using InputFile file = new(path, options);
            if (file.Kind is not (RecordKind.Deaths or RecordKind.Counts))
            {
                throw new SettingsException(
                    $"{path} holds {file.Kind.Folder()}, not deaths. A file of populations goes after --population."
                );
            }

            TriangleCounts triangles = new(path);
            foreach (SourceRecord record in file.Records())
            {
                if (record is DeathCount count)
                {
                    counts.AddRange(triangles.Of(count with { ExtractId = firstExtract + count.ExtractId }));
                }
                else if (record is DeathRecord { IsOpposition: false } death && Triangle(path, death) is { } triangle)
                {
                    people[(death.Sex, triangle)] = people.GetValueOrDefault((death.Sex, triangle)) + 1;
                }
            }
        }

        if (counts.Count > 0 && people.Count > 0)
        {
            throw new SettingsException(
                "The files hold both counts and individuals, so a death could be used twice. Give one kind."
            );
        }

        return counts.Count == 0
            ? people.ToLookup(cell => cell.Key.Sex, cell => cell.Key.Triangle with { Deaths = cell.Value })
            : new CountTable(counts).Cells.ToLookup(count => count.Sex, Entry);
    }

    public static ILookup<Sex, PopulationCell> Populations(string path, ReadOptions options)
    {
        Dictionary<(Sex Sex, int Year, int Age), PopulationCell> cells = [];
        using InputFile file = new(path, options);
        foreach (SourceRecord record in file.Records())
        {
            if (record is RateRecord { Population: not null, AgeWidth: > 1 })
            {
                throw new SettingsException(
                    $"{path}, line {record.Line}: this population is of a group of ages. Give one by single age."
                );
            }

            if (
                record is RateRecord { Population: { } size, Year: { } year, IsCohort: false } row
                && !cells.TryAdd(
                    (row.Sex, year, row.Age),
                    new PopulationCell(year, row.Age, size) { IsOpenAge = row.IsOpenAge }
                )
            )
            {
                throw new SettingsException(
                    $"{path}, line {row.Line}: a second population aged {row.Age} in {year}, for the same sex."
                );
            }
        }

        if (cells.Count > 0)
        {
            return cells.ToLookup(cell => cell.Key.Sex, cell => cell.Value);
        }

        throw new SettingsException(
            $"{path} holds no populations. Give HMD's Population table, or CSV with year, age, sex and population_size."
        );
    }

    private static LexisDeaths Entry(DeathCount count) =>
        new(count.DeathYear.GetValueOrDefault(), count.Age, count.IsOpenAge ? null : count.BirthYear, count.Deaths);

    private static LexisDeaths? Triangle(string path, DeathRecord death)
    {
        if (death.ClaimedLifespan is { Age.Years: <= AgeRates.OldestAge } life && death.Sex != Sex.Unknown)
        {
            return LexisDeaths.FromDates(life.Birth, life.Death);
        }

        StandardError.Say(
            $"{path}, line {death.Line}: left out: it needs a sex, a birth date, "
                + $"and a death date within {AgeRates.OldestAge} years after it."
        );
        return null;
    }
}
