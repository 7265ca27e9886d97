using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

internal sealed class PlainBirths(ColumnMap map) : PlainLayout(map)
{
    private readonly PersonColumns _person = new(map);
    private readonly Column _baptism = map.TakeDate("baptism_date");
    private readonly Column _registration = map.TakeDate("registration_date");

    // With a column of the plain name, a table would pass for one of deaths.
    private readonly Column _death = map.HasAny("noted_death_date")
        ? map.Take("noted_death_date", ColumnRole.Date)
        : map.TakeDate("death_date");

    public override RecordKind Kind => RecordKind.Births;

    public override Row Read(Cells cells)
    {
        PartialDate baptism = ActDate(cells, _baptism);
        PartialDate registration = ActDate(cells, _registration);
        PartialDate born = BirthDate(cells, cells.IsMissing(_baptism) ? registration : baptism);
        return cells.Keep(
            new BirthRecord
            {
                Line = cells.Line,
                Id = cells.Text(_person.Id),
                Surname = _person.Surname(cells),
                GivenNames = cells.Text(_person.GivenNames),
                Sex = cells.Sex(_person.Sex),
                BirthDate = born,
                BirthPlace = _person.BirthPlace.Read(cells),
                FatherName = cells.Text(_person.Father),
                MotherName = cells.Text(_person.Mother),
                BaptismDate = baptism,
                RegistrationDate = registration,
                NotedDeathDate = NotedDeath(cells, born.IsKnown ? born : baptism),
            }
        );
    }

    // "After 1950" shows that an act was late. "Before 1950" shows nothing.
    private static PartialDate ActDate(Cells cells, Column column)
    {
        if (!column.IsPresent)
        {
            return PartialDate.Unknown;
        }

        PartialDate date = cells.OpenDate(column);
        return date.IsKnown && date.Earliest == OpenDates.FirstDay ? cells.Date(column) : date;
    }

    private PartialDate NotedDeath(Cells cells, PartialDate born)
    {
        if (!_death.IsPresent)
        {
            return PartialDate.Unknown;
        }

        PartialDate young = cells.IsMissing(_death) ? default : OpenDates.InChildhood(cells[_death].ToString(), born);
        return young.IsKnown ? young : cells.OpenDate(_death);
    }

    private PartialDate BirthDate(Cells cells, PartialDate act)
    {
        if (RelativeDate.DaysBeforeAct(cells[_person.BirthDate]) is not { } days)
        {
            return cells.Date(_person.BirthDate);
        }

        if (!act.IsKnown)
        {
            cells.Report(
                _person.BirthDate,
                "is relative to a baptism or registration whose date is unknown; left unknown"
            );
            return PartialDate.Unknown;
        }

        return RelativeDate.CountBack(act, days);
    }
}
