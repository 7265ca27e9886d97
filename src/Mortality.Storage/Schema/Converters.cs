using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Mortality.Domain.Dates;

namespace Mortality.Storage.Schema;

/// <summary>ISO text at the date's own precision, which any SQL client can read.</summary>
internal sealed class PartialDateConverter()
    : ValueConverter<PartialDate, string>(date => date.ToString(), text => Parse(text))
{
    private static PartialDate Parse(string text) => PartialDate.Parse(text);
}

/// <summary>Years times 1,000, plus the days; 999 where the days are not stated.</summary>
internal sealed class StatedAgeConverter()
    : ValueConverter<StatedAge, int>(
        age => (age.Years * 1000) + (age.Days ?? 999),
        packed => new StatedAge(packed / 1000, packed % 1000 == 999 ? null : packed % 1000)
    );

internal sealed class UtcConverter()
    : ValueConverter<DateTime, DateTime>(time => time, stored => DateTime.SpecifyKind(stored, DateTimeKind.Utc));

internal sealed class JsonTextConverter<T>()
    : ValueConverter<T?, string>(value => RecordJson.Write(value), json => RecordJson.Read<T>(json))
    where T : class;
