using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

internal sealed class PlainDeaths(ColumnMap map) : PlainLayout(map)
{
    private readonly PersonColumns _person = new(map);
    private readonly Column _spouse = PersonColumns.Spouse(map);
    private readonly Column _date = Parts.Either(map.Take("death_date_text"), map.TakeDate("death_date"));
    private readonly Column _burial = map.TakeDate("burial_date");

    // With a column of the plain name, a table would pass for one of births.
    private readonly Column _baptism = map.HasAny("claimed_baptism_date")
        ? map.Take("claimed_baptism_date", ColumnRole.Date)
        : map.TakeDate("baptism_date");
    private readonly PlaceColumns _place = new(map, "death_");
    private readonly Column _act = map.Take("act_number");
    private readonly Column _nationalNumber = map.Take("national_number");
    private readonly Column _age = AgeColumns.Take(map);
    private readonly Column _ageDays = map.HasAny("age") ? map.Take("age_days") : Column.Absent;
    private readonly Column _agePrecision = map.Take("age_precision");
    private readonly Column _validated = map.Take("validated");
    private readonly Column _opposed = map.Take("opposed");
    private readonly Column _population = map.Take("population");
    private readonly Column _entry = map.Take("entry_date", ColumnRole.Date);
    private readonly Column _lastSeen = map.Take("last_seen_date", ColumnRole.Date);

    public override RecordKind Kind => RecordKind.Deaths;

    public override Row Read(Cells cells)
    {
        PartialDate burial = cells.OpenDate(_burial);
        PartialDate born = cells.Date(_person.BirthDate);
        PartialDate died = DeathDateOf(cells, burial);
        AgeReading age = cells[_agePrecision] is "range" ? default : cells.WrittenAge(_age);
        return cells.Keep(
            new DeathRecord
            {
                Line = cells.Line,
                Id = cells.Text(_person.Id),
                Surname = _person.Surname(cells),
                GivenNames = cells.Text(_person.GivenNames),
                Sex = cells.Sex(_person.Sex),
                BirthDate = born.IsKnown || age.AtLeast is null ? born : age.VagueBirth(died),
                BirthPlace = _person.BirthPlace.Read(cells),
                FatherName = cells.Text(_person.Father),
                MotherName = cells.Text(_person.Mother),
                SpouseName = cells.Text(_spouse),
                DeathDate = died,
                BurialDate = burial,
                BaptismDate = cells.OpenDate(_baptism),
                DeathPlace = _place.Read(cells),
                ActNumber = cells.Text(_act),
                NationalNumber = cells.Text(_nationalNumber),
                StatedAge = StatedAgeOf(cells, age.Age),
                ValidatedAtSource = cells.IsTrue(_validated, otherwise: "not validated"),
                IsOpposed = cells.IsTrue(_opposed, otherwise: "not opposed"),
                FollowUp = _population.IsPresent || _entry.IsPresent || _lastSeen.IsPresent ? FollowUpOf(cells) : null,
            }
        );
    }

    private PartialDate DeathDateOf(Cells cells, PartialDate burial)
    {
        PartialDate death = cells.Date(_date);
        return death.IsKnown || OpenDates.HasOpenEnd(burial) ? death : Calendars.ShortlyBefore(burial);
    }

    // A release gives everyone an age in years and days, and says how much of it is more than the middle of vague
    // dates.
    private StatedAge? StatedAgeOf(Cells cells, StatedAge? age) =>
        age is { } given && cells[_agePrecision] is not "year"
            ? given with
            {
                Days = cells.Whole(_ageDays, 365) ?? given.Days,
            }
            : age;

    private FollowUp? FollowUpOf(Cells cells)
    {
        FollowUp given = new(cells.Text(_population), cells.Date(_entry), cells.Date(_lastSeen));
        return given == new FollowUp(null, default, default) ? null : given;
    }
}
