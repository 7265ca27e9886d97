using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Idl;

/// <summary>Layout A of the International Database on Longevity: every country in one file, without names.</summary>
internal sealed class IdlCompleteLayout(ColumnMap map) : HeadedLayout(map)
{
    private readonly IdlColumns _shared = new(map);
    private readonly Column _id = map.Take("IDNUMBER");
    private readonly Column _birthCountry = map.Take("BCOUNTRY");
    private readonly Column _birthRegion = map.Take("BREGION");
    private readonly Column _deathCountry = map.Take("DCOUNTRY");
    private readonly Column _deathRegion = map.Take("DREGION");
    private readonly Column _born = map.Take("BDATE", ColumnRole.Date);
    private readonly Column _died = map.Take("DDATE", ColumnRole.Date);

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format => "IDL layout A";

    public override DateOrder? UsualDateOrder => DateOrder.DayFirst;

    public static bool Fits(Header header) =>
        header.Has("BDATE", "DDATE") && (header.Has("IDNUMBER") || header.Has("AGEYEARS"));

    public override Row Read(Cells cells)
    {
        DeathRecord death = _shared.Complete(
            cells,
            new DeathRecord
            {
                Line = cells.Line,
                Id = cells.Text(_id),
                BirthDate = cells.Date(_born),
                BirthPlace = new Place(Code: cells.Text(_birthRegion), Country: cells.Text(_birthCountry)),
                DeathDate = cells.Date(_died),
                DeathPlace = new Place(Code: cells.Text(_deathRegion), Country: cells.Text(_deathCountry)),
            }
        );
        return cells.Keep(death with { StatedAge = CountedFromMarch(death) ?? death.StatedAge });
    }

    // In a common year this layout keeps a birthday of 29 February on the 28th. Layout B and the study keep it on 1
    // March.
    private static StatedAge? CountedFromMarch(DeathRecord death)
    {
        if (
            death.BirthDate is not { IsExact: true, Earliest: { Month: 2, Day: 29 } born }
            || death.DeathDate is not { IsExact: true, Earliest: var died }
            || death.StatedAge is not { Days: { } days } stated
            || died < born
            || born.AddYears(stated.Years).AddDays(days) != died
        )
        {
            return null;
        }

        Age age = Age.Between(born, died);
        return new StatedAge(age.Years, age.Days);
    }
}
