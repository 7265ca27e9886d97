using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Idl;

/// <summary>Layout B of the International Database on Longevity: one file for each country, without names.</summary>
internal sealed class IdlLayout(ColumnMap map) : HeadedLayout(map)
{
    private readonly Column _country = map.Take("COUNTRY");
    private readonly Column _id = map.Take("IDL_ID");
    private readonly Column _years = map.Take("AGEYEARS");
    private readonly Column _daysSinceBirthday = map.Take("DAYSSINCEBD");
    private readonly Column _daysLived = map.Take("AGEDAYS");
    private readonly Column _sex = map.Take("SEX");
    private readonly Column _validation = map.Take("VALIDATION");
    private readonly EventColumns _birth = new(map, "BIRTH");
    private readonly EventColumns _death = new(map, "DEATH");

    public IdlLayout(Header header)
        : this(new ColumnMap(header))
    {
    }

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format => "IDL layout B";

    public static bool Fits(Header header) => header.Has("BIRTH_YEAR", "DEATH_YEAR") && (header.Has("IDL_ID") || header.Has("AGEYEARS", "DAYSSINCEBD"));

    public override Row Read(Cells cells)
    {
        Place died = _death.Place(cells);
        var death = new DeathRecord
        {
            Line = cells.Line,
            Id = cells.Text(_id),
            Sex = cells.Sex(_sex),
            BirthDate = _birth.Date(cells),
            BirthPlace = _birth.Place(cells),
            DeathDate = _death.Date(cells),
            DeathPlace = died with { Country = died.Country ?? cells.Text(_country) },
            StatedAge = cells.StatedAge(_years, _daysSinceBirthday),
            ValidatedAtSource = IsValidated(cells),
        };

        if (death.BirthDate.IsExact && death.DeathDate.IsExact && NumberText.Whole(cells[_daysLived]) is { } stated
            && death.DeathDate.Earliest.DayNumber - death.BirthDate.Earliest.DayNumber is var lived && lived != stated)
        {
            cells.Report(_daysLived, $"disagrees with the dates, which are {lived} days apart; the dates are kept");
        }

        return cells.Keep(death);
    }

    private bool IsValidated(Cells cells)
    {
        string status = Folding.Fold(cells[_validation]);
        if (status is not ("YES" or "EXHAUSTIVE" or "SAMPLE OUT" or "NO") && !cells.IsMissing(_validation))
        {
            cells.Report(_validation, "is not YES, EXHAUSTIVE, SAMPLE OUT or NO; taken as not validated");
        }

        return status is "YES" or "EXHAUSTIVE";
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
            var reading = DateReading.FromParts(cells.Whole(_year, 9999) ?? 0, cells.Whole(_month, 12) ?? 0, cells.Whole(_day, 31) ?? 0);
            if (reading.Problem is not null)
            {
                cells.Report($"{_day.Name}, {_month.Name} and {_year.Name} '{cells[_day]}/{cells[_month]}/{cells[_year]}': the date {reading.Problem}");
            }

            return reading.Date;
        }
    }
}
