using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Idl;

/// <summary>The columns that both layouts of the International Database on Longevity have.</summary>
internal sealed class IdlColumns(ColumnMap map)
{
    private readonly Column _years = map.Take("AGEYEARS");
    private readonly Column _daysSinceBirthday = map.Take("DAYSSINCEBD");
    private readonly Column _daysLived = map.Take("AGEDAYS");
    private readonly Column _sex = map.Take("SEX");
    private readonly Column _validation = map.Take("VALIDATION");

    /// <summary>Adds the sex, the age and the validation to a death that has its dates.</summary>
    public DeathRecord Complete(Cells cells, DeathRecord death)
    {
        death = death with
        {
            Sex = cells.Sex(_sex),
            StatedAge = cells.StatedAge(_years, _daysSinceBirthday),
            ValidatedAtSource = IsValidated(cells),
        };
        PartialDate born = death.BirthDate;
        PartialDate died = death.DeathDate;
        int? lived = born.IsExact && died.IsExact ? died.Earliest.DayNumber - born.Earliest.DayNumber : null;
        if (lived is not null && NumberText.Whole(cells[_daysLived]) is { } stated && lived != stated)
        {
            cells.Report(_daysLived, $"disagrees with the dates, which are {lived} days apart; the dates are kept");
        }
        else if (
            born.IsKnown
            && died.IsKnown
            && !born.IsExact
            && death.StatedAge is { } age
            && !age.BirthDates(died).Overlaps(born)
        )
        {
            cells.Report(_years, "does not fit the years of birth and death; the years are kept");
        }

        return death;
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
}
