using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Packing;
using Mortality.Domain.Places;

namespace Mortality.Pipeline.Cache;

/// <summary>Deaths and births as bytes. Equal content gives equal bytes.</summary>
internal static class RecordPacking
{
    private const int NoDays = -1;

    /// <summary>All that a record says, and nothing of where it was read.</summary>
    public static Packer PutContent(this Packer packer, PersonRecord record)
    {
        packer
            .PutText(record.Id)
            .PutText(record.Surname)
            .PutText(record.GivenNames)
            .Put(record.Sex)
            .PutDate(record.BirthDate)
            .PutPlace(record.BirthPlace)
            .PutText(record.FatherName)
            .PutText(record.MotherName);
        return record switch
        {
            DeathRecord death => packer
                .PutText(death.SpouseName)
                .PutDate(death.DeathDate)
                .PutPlace(death.DeathPlace)
                .PutText(death.ActNumber)
                .PutText(death.NationalNumber)
                .PutAge(death.StatedAge)
                .Put(death.ValidatedAtSource)
                .Put(death.IsOpposition)
                .Put(death.IsOpposed)
                .PutDate(death.BurialDate)
                .PutDate(death.BaptismDate),
            BirthRecord birth => packer
                .PutDate(birth.BaptismDate)
                .PutDate(birth.RegistrationDate)
                .PutDate(birth.NotedDeathDate),
            _ => throw new ArgumentException($"{record.GetType().Name} is not cached.", nameof(record)),
        };
    }

    public static DeathRecord TakeDeath(ref Unpacker bytes, int extractId, int line, int part) =>
        new()
        {
            ExtractId = extractId,
            Line = line,
            Part = part,
            Id = bytes.TakeText(),
            Surname = bytes.TakeText(),
            GivenNames = bytes.TakeText(),
            Sex = bytes.Take<Sex>(),
            BirthDate = TakeDate(ref bytes),
            BirthPlace = TakePlace(ref bytes),
            FatherName = bytes.TakeText(),
            MotherName = bytes.TakeText(),
            SpouseName = bytes.TakeText(),
            DeathDate = TakeDate(ref bytes),
            DeathPlace = TakePlace(ref bytes),
            ActNumber = bytes.TakeText(),
            NationalNumber = bytes.TakeText(),
            StatedAge = TakeAge(ref bytes),
            ValidatedAtSource = bytes.Take<bool>(),
            IsOpposition = bytes.Take<bool>(),
            IsOpposed = bytes.Take<bool>(),
            BurialDate = TakeDate(ref bytes),
            BaptismDate = TakeDate(ref bytes),
        };

    public static BirthRecord TakeBirth(ref Unpacker bytes, int extractId, int line, int part) =>
        new()
        {
            ExtractId = extractId,
            Line = line,
            Part = part,
            Id = bytes.TakeText(),
            Surname = bytes.TakeText(),
            GivenNames = bytes.TakeText(),
            Sex = bytes.Take<Sex>(),
            BirthDate = TakeDate(ref bytes),
            BirthPlace = TakePlace(ref bytes),
            FatherName = bytes.TakeText(),
            MotherName = bytes.TakeText(),
            BaptismDate = TakeDate(ref bytes),
            RegistrationDate = TakeDate(ref bytes),
            NotedDeathDate = TakeDate(ref bytes),
        };

    private static Packer PutDate(this Packer packer, PartialDate date) =>
        date.IsKnown ? packer.PutCount(date.Width).Put(date.Earliest) : packer.PutCount(0);

    private static PartialDate TakeDate(ref Unpacker bytes)
    {
        int width = bytes.TakeCount();
        if (width == 0)
        {
            return PartialDate.Unknown;
        }

        DateOnly first = bytes.Take<DateOnly>();
        return new PartialDate(first, first.AddDays(width - 1));
    }

    private static Packer PutPlace(this Packer packer, Place place) =>
        packer.PutText(place.Label).PutText(place.Code).PutText(place.Country);

    private static Place TakePlace(ref Unpacker bytes) => new(bytes.TakeText(), bytes.TakeText(), bytes.TakeText());

    private static Packer PutAge(this Packer packer, StatedAge? age) =>
        age is var (years, days) ? packer.Put(true).Put(years).Put(days ?? NoDays) : packer.Put(false);

    private static StatedAge? TakeAge(ref Unpacker bytes)
    {
        if (!bytes.Take<bool>())
        {
            return null;
        }

        int years = bytes.Take<int>();
        int days = bytes.Take<int>();
        return new StatedAge(years, days == NoDays ? null : days);
    }
}
