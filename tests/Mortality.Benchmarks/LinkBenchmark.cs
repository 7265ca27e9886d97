using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Plain;
using Mortality.Simulation;

namespace Mortality.Benchmarks;

internal static class LinkBenchmark
{
    public static void Run(string folder, string[] files)
    {
        if (files is [var givenDeaths, var givenBirths])
        {
            Measure("the files given", 5, folder, givenDeaths, givenBirths);
            return;
        }

        (string deaths, string births) = (Path.Combine(folder, "deaths.csv"), Path.Combine(folder, "births.csv"));
        foreach (int size in (int[])[100_000, 1_000_000])
        {
            var registers = new SimulatedRegisters(
                Country.France,
                new SimulationOptions { Deaths = size, BirthsPerDeath = 9.37 }
            );
            Write(
                deaths,
                births,
                registers
                    .Families()
                    .SelectMany(family =>
                        family.Deaths.Select(death => (PersonRecord)death.Record).Concat(family.Births)
                    )
            );
            Measure($"{size:N0} simulated deaths", size < 1_000_000 ? 3 : 1, folder, deaths, births);
        }

        foreach (int size in (int[])[5_000, 50_000])
        {
            Write(deaths, births, OneName(size));
            Measure($"{size:N0} people of one name in one parish", 3, folder, deaths, births);
        }
    }

    private static void Measure(string label, int runs, string folder, string deaths, string births)
    {
        Measurement.Report($"{label}: read the deaths", runs, "read", deaths, "--kind", "deaths");
        Measurement.Report($"{label}: read the births", runs, "read", births, "--kind", "births");
        Measurement.Report(
            $"{label}: link",
            runs,
            "link",
            "--deaths",
            deaths,
            "--births",
            births,
            "--out",
            Path.Combine(folder, "links.csv")
        );
    }

    private static IEnumerable<PersonRecord> OneName(int people)
    {
        var random = new Random(1);
        for (int i = 0; i < people; i++)
        {
            DateOnly born = new DateOnly(1880, 1, 1).AddDays(random.Next(30 * 365));
            var birth = new BirthRecord
            {
                Id = $"b{i}",
                Surname = "Tremblay",
                GivenNames = "Marie",
                Sex = Sex.Female,
                BirthDate = PartialDate.Of(born),
                BirthPlace = new Place("Chicoutimi"),
            };
            yield return birth;
            yield return new DeathRecord
            {
                Id = $"d{i}",
                Surname = birth.Surname,
                GivenNames = birth.GivenNames,
                Sex = birth.Sex,
                BirthDate = birth.BirthDate,
                BirthPlace = birth.BirthPlace,
                DeathDate = PartialDate.Of(born.AddYears(90).AddDays(random.Next(3650))),
            };
        }
    }

    private static void Write(string deathsPath, string birthsPath, IEnumerable<PersonRecord> records)
    {
        using StreamWriter deathText = File.CreateText(deathsPath),
            birthText = File.CreateText(birthsPath);
        using PlainCsvWriter deaths = new(deathText, RecordKind.Deaths),
            births = new(birthText, RecordKind.Births);
        foreach (PersonRecord record in records)
        {
            (record is DeathRecord ? deaths : births).Write(record);
        }
    }
}
