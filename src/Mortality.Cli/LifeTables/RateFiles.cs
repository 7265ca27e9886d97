using Mortality.Cli.Commands;
using Mortality.Cli.PeriodRates;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Estimation.LifeTables;
using Mortality.Formats;
using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>
/// The files of one population, joined into a surface for each sex: rates, deaths and exposures, or life tables.
/// </summary>
internal sealed class RateFiles
{
    private readonly Dictionary<(Sex Sex, bool IsCohort), RateSurface> _surfaces;

    private RateFiles(Dictionary<(Sex, bool), RateSurface> surfaces) => _surfaces = surfaces;

    /// <summary>
    /// The HMD's files get the HMD's rule, and so give back its tables. Others get the older rule that most published
    /// tables use.
    /// </summary>
    public A0Rule A0 { get; private init; }

    /// <summary>Women then men, of those that have rates. Unknown, for both together, only where neither has.</summary>
    public IReadOnlyList<Sex> Sexes =>
        _surfaces
            .Keys.Select(key => key.Sex)
            .Where(sex => sex != Sex.Unknown)
            .Distinct()
            .Order()
            .DefaultIfEmpty(Sex.Unknown)
            .ToList();

    /// <exception cref="SettingsException">The files give no rates, or give a figure twice.</exception>
    public static RateFiles Read(IEnumerable<string> paths, ReadOptions options)
    {
        string[] files = [.. paths.Distinct()];
        RateGrid[] grids =
        [
            .. Enum.GetValues<Sex>()
                .SelectMany(sex => new RateGrid[] { new(sex, isCohort: false), new(sex, isCohort: true) }),
        ];
        bool isHmd = false;
        List<(string Path, DeathCount Count)> counts = [];
        foreach (string path in files)
        {
            using InputFile file = new(path, options);
            isHmd |= file.IsHmd;
            foreach (SourceRecord record in file.Records())
            {
                if (record is DeathCount count)
                {
                    counts.Add((path, count));
                }
                else
                {
                    AddRate(grids, path, record);
                }
            }
        }

        // Counts come last, since the age groups of the exposures decide how they are added up or spread.
        foreach (IGrouping<string, DeathCount> file in counts.GroupBy(entry => entry.Path, entry => entry.Count))
        {
            AddCounts(grids, file.Key, file);
        }

        Dictionary<(Sex, bool), RateSurface> surfaces = grids
            .Where(grid => grid.HasRates)
            .ToDictionary(grid => (grid.Sex, grid.IsCohort), grid => grid.Surface());
        if (surfaces.Count > 0)
        {
            return new RateFiles(surfaces) { A0 = isHmd ? A0Rule.AndreevKingkade : A0Rule.CoaleDemeny };
        }

        throw new SettingsException(
            $"There are no death rates in {string.Join(", ", files)}. "
                + "Give rates, a life table, or both deaths and exposures for the same years."
        );
    }

    /// <summary>
    /// Null where the files have none. It knows the other sex's rates, which the HMD's closure needs.
    /// </summary>
    public RateSurface? Find(Sex sex, bool isCohort)
    {
        RateSurface? surface = _surfaces.GetValueOrDefault((sex, isCohort));
        RateSurface? other =
            sex == Sex.Unknown
                ? null
                : _surfaces.GetValueOrDefault((sex == Sex.Female ? Sex.Male : Sex.Female, isCohort));
        return other is null ? surface : surface?.WithOtherSex(other);
    }

    /// <summary>The rates by calendar year.</summary>
    /// <exception cref="SettingsException">The files have none for that sex.</exception>
    public RateSurface Period(Sex sex) =>
        Find(sex, isCohort: false)
        ?? throw (
            Find(sex, isCohort: true) is null
                ? NoRates(sex)
                : new SettingsException("The files hold rates by year of birth, and none by calendar year.")
        );

    /// <summary>The rates by year of birth if the files have them, or else those by calendar year.</summary>
    /// <exception cref="SettingsException">The files have none for that sex.</exception>
    public RateSurface ForCohorts(Sex sex) => Find(sex, isCohort: true) ?? Period(sex);

    private static RateGrid GridOf(RateGrid[] grids, Sex sex, bool isCohort) =>
        grids[(2 * (int)sex) + (isCohort ? 1 : 0)];

    private static void AddRate(RateGrid[] grids, string path, SourceRecord record)
    {
        if (record is not RateRecord rate)
        {
            throw new SettingsException(
                $"{path} holds individual records. Give rates, a life table, or counts of deaths with exposures."
            );
        }

        if (rate is { Year: null, BirthYear: not null })
        {
            rate = rate with { Year = rate.BirthYear, IsCohort = true };
        }

        GridOf(grids, rate.Sex, rate.IsCohort).Add(path, rate);
    }

    private static void AddCounts(RateGrid[] grids, string path, IEnumerable<DeathCount> counts)
    {
        TriangleCounts triangles = new(path);
        foreach (DeathCount count in counts)
        {
            RateGrid grid = GridOf(grids, count.Sex, isCohort: count.DeathYear is null);
            if (grid.IsCohort && !grids.Any(each => each is { IsCohort: true, IsEmpty: false }))
            {
                throw new SettingsException(
                    $"{path}, line {count.Line}: these counts give no year of death, so they need exposures by year "
                        + "of birth. Give those too, or give the file to 'mortality fit'."
                );
            }

            foreach (DeathCount part in grid.IsCohort || grid.TakesWhole(count) ? [count] : triangles.Of(count))
            {
                grid.Add(path, part);
            }
        }
    }

    private SettingsException NoRates(Sex sex) =>
        new(
            Sexes is [Sex.Unknown]
                ? "The files do not give rates by sex. Leave out --sex."
                : $"The files have no rates for sex {sex.Code()}, only for "
                    + $"{string.Join(" and ", Sexes.Select(known => known.Code()))}."
        );
}
