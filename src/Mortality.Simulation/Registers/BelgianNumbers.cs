using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Simulation.Registers;

/// <summary>
/// Issues numbers of the Belgian National Register. They repeat once 499 people of one sex share a birth date.
/// </summary>
internal sealed class BelgianNumbers
{
    private const int SerialsPerSex = 499;

    private readonly Dictionary<(int Date, Sex Sex), int> _issued = [];

    public string Issue(PartialDate birth, Sex sex)
    {
        DateOnly day = birth.Earliest;
        int date = (day.Year % 100 * 10_000) + (birth.Width > 31 ? 0 : day.Month * 100) + (birth.IsExact ? day.Day : 0);
        int earlier = _issued.GetValueOrDefault((date, sex));
        _issued[(date, sex)] = (earlier + 1) % SerialsPerSex;
        int digits = (date * 1000) + (2 * earlier) + (sex == Sex.Male ? 1 : 2);
        return $"{digits:000000000}{97 - (digits % 97):00}";
    }
}
