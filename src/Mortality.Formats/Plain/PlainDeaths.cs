using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

internal sealed class PlainDeaths(ColumnMap map) : PlainLayout(map)
{
    private readonly PersonColumns _person = new(map);
    private readonly Column _spouse = map.Take("spouse_name");
    private readonly Column _date = map.Take("death_date", ColumnRole.Date);
    private readonly Column _burial = map.Take("burial_date", ColumnRole.Date);

    // With a column of the plain name, a table would pass for one of births.
    private readonly Column _baptism = map.Take(
        map.HasAny("claimed_baptism_date") ? "claimed_baptism_date" : "baptism_date",
        ColumnRole.Date
    );
    private readonly PlaceColumns _place = new(map, "death_");
    private readonly Column _act = map.Take("act_number");
    private readonly Column _nationalNumber = map.Take("national_number");
    private readonly Column _age = map.Take("age");
    private readonly Column _ageDays = map.Take("age_days");
    private readonly Column _agePrecision = map.Take("age_precision");
    private readonly Column _validated = map.Take("validated");
    private readonly Column _population = map.Take("population");
    private readonly Column _entry = map.Take("entry_date", ColumnRole.Date);
    private readonly Column _lastSeen = map.Take("last_seen_date", ColumnRole.Date);

    public override RecordKind Kind => RecordKind.Deaths;

    public override Row Read(Cells cells)
    {
        PartialDate burial = cells.OpenDate(_burial);
        return cells.Keep(
            new DeathRecord
            {
                Line = cells.Line,
                Id = cells.Text(_person.Id),
                Surname = _person.Surname(cells),
                GivenNames = cells.Text(_person.GivenNames),
                Sex = cells.Sex(_person.Sex),
                BirthDate = cells.Date(_person.BirthDate),
                BirthPlace = _person.BirthPlace.Read(cells),
                FatherName = cells.Text(_person.Father),
                MotherName = cells.Text(_person.Mother),
                SpouseName = cells.Text(_spouse),
                DeathDate = DeathDateOf(cells, burial),
                BurialDate = burial,
                BaptismDate = cells.OpenDate(_baptism),
                DeathPlace = _place.Read(cells),
                ActNumber = cells.Text(_act),
                NationalNumber = cells.Text(_nationalNumber),
                StatedAge = StatedAgeOf(cells),
                ValidatedAtSource = IsValidated(cells),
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
    private StatedAge? StatedAgeOf(Cells cells) =>
        cells[_agePrecision] switch
        {
            "range" => null,
            "year" => cells.StatedAge(_age, _ageDays) is { } age ? age with { Days = null } : null,
            _ => cells.StatedAge(_age, _ageDays),
        };

    private FollowUp? FollowUpOf(Cells cells)
    {
        FollowUp given = new(cells.Text(_population), cells.Date(_entry), cells.Date(_lastSeen));
        return given == new FollowUp(null, default, default) ? null : given;
    }

    private bool IsValidated(Cells cells)
    {
        if (cells.IsMissing(_validated))
        {
            return false;
        }

        string word = Folding.Fold(cells[_validated]);
        bool yes = word is "TRUE" or "YES" or "Y" or "1" or "VRAI" or "OUI" or "WAAR" or "JA";
        if (!yes && word is not ("FALSE" or "NO" or "N" or "0" or "FAUX" or "NON" or "ONWAAR" or "NEE"))
        {
            cells.Report(_validated, "is neither true nor false; taken as not validated");
        }

        return yes;
    }
}
