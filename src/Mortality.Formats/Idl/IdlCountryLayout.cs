using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Idl;

/// <summary>Layout B of the International Database on Longevity: one file for each country, without names.</summary>
internal sealed class IdlCountryLayout(ColumnMap map) : HeadedLayout(map)
{
    private readonly Column _country = map.Take("COUNTRY");
    private readonly Column _id = map.Take("IDL_ID");
    private readonly IdlColumns _shared = new(map);
    private readonly EventColumns _birth = new(map, "BIRTH");
    private readonly EventColumns _death = new(map, "DEATH");

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format => "IDL layout B";

    public static bool Fits(Header header) =>
        header.Has("BIRTH_YEAR", "DEATH_YEAR") && (header.Has("IDL_ID") || header.Has("AGEYEARS", "DAYSSINCEBD"));

    public override Row Read(Cells cells)
    {
        Place died = _death.Place(cells);
        return cells.Keep(
            _shared.Complete(
                cells,
                new DeathRecord
                {
                    Line = cells.Line,
                    Id = cells.Text(_id),
                    BirthDate = _birth.Date(cells),
                    BirthPlace = _birth.Place(cells),
                    DeathDate = _death.Date(cells),
                    DeathPlace = died with { Country = died.Country ?? cells.Text(_country) },
                }
            )
        );
    }

    private sealed class EventColumns(ColumnMap map, string prefix)
    {
        private readonly Column _day = map.Take($"{prefix}_DAY");
        private readonly Column _month = map.Take($"{prefix}_MONTH");
        private readonly Column _year = map.Take($"{prefix}_YEAR");
        private readonly Column _country = map.Take($"{prefix}_COUNTRY");
        private readonly Column _locality = map.Take($"{prefix}_LOCALITY");

        public Place Place(Cells cells) => new(Code: cells.Text(_locality), Country: cells.Text(_country));

        public PartialDate Date(Cells cells)
        {
            var reading = DateReading.FromParts(
                cells.Whole(_year, 9999) ?? 0,
                cells.Whole(_month, 12) ?? 0,
                cells.Whole(_day, 31) ?? 0
            );
            if (reading.Problem is not null)
            {
                cells.Report(
                    $"{_day.Name}, {_month.Name} and {_year.Name} '{cells[_day]}/{cells[_month]}/{cells[_year]}': "
                        + $"the date {reading.Problem}"
                );
            }

            return reading.Date;
        }
    }
}
