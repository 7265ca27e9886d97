using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

/// <summary>Writes records of one kind so that they read back the same. Leaves the text writer open.</summary>
internal sealed class PlainCsvWriter(TextWriter writer, RecordKind kind) : IDisposable
{
    private readonly CsvTableWriter _table = new(writer, [.. PlainColumns.Of(kind)]);

    public void Write(SourceRecord record)
    {
        switch (record)
        {
            case DeathRecord death when kind == RecordKind.Deaths:
                _table.WriteRow(
                    death.Id,
                    death.Surname,
                    death.GivenNames,
                    death.Sex.Code(),
                    death.BirthDate.ToString(),
                    death.BirthPlace.Label,
                    death.BirthPlace.Code,
                    death.FatherName,
                    death.MotherName,
                    death.SpouseName,
                    death.DeathDate.ToString(),
                    death.DeathPlace.Label,
                    death.DeathPlace.Code,
                    death.ActNumber,
                    death.NationalNumber,
                    death.BirthPlace.Country,
                    death.DeathPlace.Country,
                    Text(death.StatedAge?.Years),
                    Text(death.StatedAge?.Days),
                    death.ValidatedAtSource ? "true" : null,
                    death.FollowUp?.Population,
                    death.FollowUp?.Entry.ToString(),
                    death.FollowUp?.LastSeen.ToString(),
                    death.BurialDate.ToString(),
                    death.BaptismDate.ToString(),
                    death.IsOpposed ? "true" : null
                );
                break;
            case BirthRecord birth when kind == RecordKind.Births:
                _table.WriteRow(
                    birth.Id,
                    birth.Surname,
                    birth.GivenNames,
                    birth.Sex.Code(),
                    birth.BirthDate.ToString(),
                    birth.BirthPlace.Label,
                    birth.BirthPlace.Code,
                    birth.FatherName,
                    birth.MotherName,
                    birth.BaptismDate.ToString(),
                    birth.RegistrationDate.ToString(),
                    birth.BirthPlace.Country,
                    birth.NotedDeathDate.ToString()
                );
                break;
            case EvidenceRecord evidence when kind == RecordKind.Evidence:
                _table.WriteRow(
                    evidence.Id,
                    evidence.Kind,
                    evidence.Date.ToString(),
                    evidence.Surname,
                    evidence.GivenNames,
                    evidence.Sex.Code(),
                    Text(evidence.Age),
                    evidence.BirthDate.ToString(),
                    evidence.Place.Label,
                    evidence.FatherName,
                    evidence.MotherName,
                    evidence.SpouseName,
                    evidence.Place.Code,
                    evidence.Place.Country,
                    evidence.BirthPlace.Label,
                    evidence.BirthPlace.Code,
                    evidence.BirthPlace.Country
                );
                break;
            case DeathCount count when kind == RecordKind.Counts:
                _table.WriteRow(
                    count.Sex.Code(),
                    new AgeGroup(count.Age, count.AgeWidth, count.IsOpenAge).ToString(),
                    Text(count.BirthYear),
                    Text(count.DeathYear),
                    count.Deaths.ToString(CultureInfo.InvariantCulture)
                );
                break;
            case RateRecord { LifeTable: var life } rate when kind == RecordKind.Rates:
                _table.WriteRow(
                    Text(rate.Year),
                    new AgeGroup(rate.Age, rate.AgeWidth, rate.IsOpenAge).ToString(),
                    rate.Sex.Code(),
                    Text(rate.Rate),
                    Text(rate.Exposure),
                    Text(rate.Deaths),
                    Text(rate.Population),
                    Text(life.Qx),
                    Text(life.Ax),
                    Text(life.Lx),
                    Text(life.Dx),
                    Text(life.PersonYears),
                    Text(life.Tx),
                    Text(life.Ex),
                    rate.IsCohort ? "cohort" : "period",
                    Text(rate.BirthYear)
                );
                break;
            default:
                throw new ArgumentException(
                    $"A {record.GetType().Name} does not belong in a file of {kind.Folder()}.",
                    nameof(record)
                );
        }
    }

    public void Dispose() => _table.Dispose();

    private static string? Text(double? number) => number?.ToString(CultureInfo.InvariantCulture);

    private static string? Text(int? number) => number?.ToString(CultureInfo.InvariantCulture);
}
