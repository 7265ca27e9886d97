using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Domain.Populations;
using Mortality.Estimation.Observed;
using Mortality.Pipeline;

namespace Mortality.Cli.Fitting;

/// <summary>
/// The rows of deaths and exposure given to <c>fit</c>. An open age group says nothing of any one age, and is left out.
/// </summary>
internal sealed class RateTables(Sex? sex, YearRange? cohorts)
{
    private readonly List<(string Path, RateRecord Rate)> _rows = [];

    public int Count => _rows.Count;

    public int? YoungestAge => _rows.Min(row => (int?)row.Rate.Age);

    public void Add(string path, RateRecord rate)
    {
        if (rate.IsOpenAge || (sex is not null && rate.Sex != sex))
        {
            return;
        }

        if (cohorts is not null && !HasBirthYear(rate))
        {
            throw new SettingsException($"{path} gives no birth years, so --cohorts cannot select from it.");
        }

        _rows.Add((path, rate));
    }

    /// <exception cref="SettingsException">A table writes its age groups by their first ages alone.</exception>
    public Observations Pooled(int firstAge) => Pool(Usable(firstAge), firstAge);

    /// <exception cref="SettingsException">A table gives no birth years.</exception>
    public IEnumerable<KeyValuePair<int, Observations>> ByCohort(int firstAge)
    {
        if (_rows.TrueForAll(row => HasBirthYear(row.Rate)))
        {
            return Usable(firstAge)
                .GroupBy(rate => rate.Year.GetValueOrDefault())
                .Select(cohort => KeyValuePair.Create(cohort.Key, Pool(cohort, firstAge)));
        }

        throw new SettingsException("--by-cohort needs birth years, and a table of rates given has none.");
    }

    private static bool HasBirthYear(RateRecord rate) => rate is { IsCohort: true, Year: not null };

    // A subtotal beside its parts would count the same deaths twice.
    private static void RefuseOverlaps(string path, IEnumerable<RateRecord> rates)
    {
        foreach (
            IGrouping<(int?, int?, Sex), RateRecord> table in rates.GroupBy(rate =>
                (rate.Year, rate.BirthYear, rate.Sex)
            )
        )
        {
            RateRecord[] rows = [.. table.DistinctBy(rate => (rate.Age, rate.AgeWidth)).OrderBy(rate => rate.Age)];
            if (
                rows.Zip(rows.Skip(1)).FirstOrDefault(pair => pair.Second.Age < pair.First.Age + pair.First.AgeWidth) is
                ({ } first, { } second)
            )
            {
                throw new SettingsException(
                    $"{path}, line {second.Line}: these ages overlap those of line {first.Line}. "
                        + "Give each age once, with no subtotals."
                );
            }
        }
    }

    private static Observations Pool(IEnumerable<RateRecord> rates, int firstAge) =>
        Observations.Of(
            [
                .. rates.Select(rate => new GroupRate(
                    rate.Age,
                    rate.AgeWidth,
                    rate.Deaths ?? rate.Rate * rate.Exposure ?? 0,
                    rate.Exposure ?? 0
                )),
            ],
            firstAge
        );

    private IEnumerable<RateRecord> Usable(int firstAge)
    {
        foreach (IGrouping<string, RateRecord> file in _rows.GroupBy(row => row.Path, row => row.Rate))
        {
            int[] ages = [.. file.Select(rate => rate.Age).Distinct().Order()];
            if (file.All(rate => rate.AgeWidth == 1) && AgeGroupStarts.Match(ages))
            {
                throw new SettingsException(
                    $"{file.Key}: the ages go {string.Join(", ", ages.Take(3))}, ..., so they seem to be groups, "
                        + "and to fit them as single ages "
                        + "would bend the curve. Write each group with both its ends, "
                        + $"such as {ages[^2]}-{ages[^1] - 1}, and an open one as {ages[^1]}+."
                );
            }

            RefuseOverlaps(file.Key, file);
        }

        // A table may give both sexes together beside each one.
        bool bySex = _rows.Exists(row => row.Rate.Sex != Sex.Unknown);
        return _rows
            .Select(row => row.Rate)
            .Where(rate =>
                rate is { Exposure: > 0 } or { Deaths: > 0, Exposure: 0 }
                && (rate.Deaths ?? rate.Rate) is not null
                && rate.Age >= firstAge
            )
            .Where(rate => (!bySex || rate.Sex != Sex.Unknown) && cohorts?.Contains(rate.Year ?? 0) != false);
    }
}
