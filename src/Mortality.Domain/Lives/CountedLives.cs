using Mortality.Domain.Dates;
using Mortality.Domain.Documents;

namespace Mortality.Domain.Lives;

/// <summary>From the counts of one sex to the lives behind them.</summary>
internal sealed class CountedLives
{
    // So many survivors, expected even where mortality is high, are not absent by chance.
    private const double SurvivorsSurelyMissed = 8;
    private const double HighLevel = 1.5;

    // Enough to size the cohorts of an open group that starts at the first age.
    private const int AgesBelowFirst = 10;

    private readonly Sex _sex;
    private readonly int _firstAge;
    private readonly int _endAge;
    private readonly List<ObservedLife> _lives = [];

    /// <param name="endAge">
    /// From this age on, the deaths come from elsewhere. Null where the counts serve at every age.
    /// </param>
    /// <param name="censorsAtEndAge">
    /// No other source holds those deaths, so they count as survivors to that age.
    /// </param>
    public CountedLives(
        Sex sex,
        IEnumerable<DeathCount> counts,
        int firstAge,
        int? endAge = null,
        bool censorsAtEndAge = false
    )
    {
        _sex = sex;
        _firstAge = firstAge;
        _endAge = Math.Min(endAge ?? int.MaxValue, LexisGrid.Steps / 2);
        CensorsAtEndAge = censorsAtEndAge;

        DeathCount[] near = [.. counts.Where(count => LexisGrid.EndStep(count) > 2 * (firstAge - AgesBelowFirst))];
        DeathCount[] dated =
        [
            .. near.Where(count => count.DeathYear is not null && (count.Age < _endAge || censorsAtEndAge)),
        ];
        if (dated.Length > 0)
        {
            Grid = new LexisGrid(dated);
            foreach ((int born, double[] deaths) in Grid.Deaths)
            {
                AddCohort(Grid, born, deaths);
            }
        }

        int datedLives = _lives.Count;
        AddUndated([.. near.Where(count => count.DeathYear is null && count.Deaths > 0)]);
        Undated = _lives[datedLives..];
        _lives.RemoveAll(life => life.Died ? life.End.Highest <= firstAge : life.End.Lowest < firstAge);
        SharedDeaths = dated
            .Where(count => count.BirthYear is null && LexisGrid.EndStep(count) > 2 * firstAge)
            .Sum(count => count.Deaths);
    }

    public IReadOnlyList<ObservedLife> Lives => _lives;

    /// <summary>Those among them whose counts give no year of death.</summary>
    public IReadOnlyList<ObservedLife> Undated { get; }

    public bool CensorsAtEndAge { get; }

    /// <summary>Null where no count gives a year of death.</summary>
    public LexisGrid? Grid { get; }

    /// <summary>Those of the age groups that give no year of birth.</summary>
    public double SharedDeaths { get; }

    /// <summary>
    /// The age after the last, if the counts have no open group and end on so many deaths that some must have lived
    /// longer.
    /// </summary>
    public static int? AgeCutOff(IReadOnlyList<DeathCount> counts)
    {
        DeathCount[] deaths = [.. counts.Where(count => count.Deaths > 0)];
        if (deaths.Length == 0 || counts.Any(count => count.IsOpenAge))
        {
            return null;
        }

        // Cohorts that the table's last year cuts off are another matter.
        int end = counts.Max(count => count.Age + count.AgeWidth);
        int lastYear = deaths.Max(count =>
            count.DeathYear ?? count.BirthYear.GetValueOrDefault() + count.Age + count.AgeWidth
        );
        double survivors = deaths
            .Where(count => count.Age + count.AgeWidth == end && (count.BirthYear + end ?? count.DeathYear) < lastYear)
            .Sum(count => count.Deaths / (Math.Exp(HighLevel * TypicalMortality.CumulativeHazard(count.Age, end)) - 1));
        return survivors >= SurvivorsSurelyMissed ? end : null;
    }

    /// <summary>
    /// The years that counts without a year of death show. The last is null where an open group hides it.
    /// </summary>
    /// <param name="counts">At least one, each with deaths.</param>
    public static (int First, int? Last) YearsOfUndated(IReadOnlyList<DeathCount> counts)
    {
        static int FirstPossibleYear(DeathCount count) => count.BirthYear.GetValueOrDefault() + count.Age;

        // A register that opens in some year catches several cohorts in the upper triangle of an age. A table of
        // whole cohorts starts with one, on its birthday.
        int first = counts.Min(FirstPossibleYear);
        bool opensLate =
            counts.Where(count => FirstPossibleYear(count) == first).DistinctBy(count => count.BirthYear).Count() > 1;
        int? last = counts.Any(count => count.IsOpenAge)
            ? null
            : counts.Max(count => FirstPossibleYear(count) + count.AgeWidth - 1);
        return (opensLate ? first + 1 : first, last);
    }

    /// <summary>The steps from one up to another. Each end is a birthday, or 1 January in a year of age.</summary>
    private static LexisRegion Region(int from, int to) =>
        new(
            from % 2 == 1 ? from / 2 : double.NegativeInfinity,
            to % 2 == 1 ? to / 2 : double.PositiveInfinity,
            Spread: 1,
            MinAge: from / 2,
            MaxAge: to == LexisGrid.Steps ? double.PositiveInfinity : (to + 1) / 2
        );

    private ObservedLife Life(int born, double count) =>
        new()
        {
            Count = count,
            Sex = _sex,
            BirthYear = born,
            Birthday = new DateOnly(born + 1, 1, 1),
        };

    // A death in a closed group lies somewhere in the run of triangles that the group covers. One in an open group
    // is a survivor to the start of its run, and so is every later death. Those return to observation after the run.
    private void AddCohort(LexisGrid grid, int born, double[] deaths)
    {
        int lastStep = Array.FindLastIndex(deaths, count => count > 0);
        int Label(int step) => step >= 2 * _endAge ? LexisGrid.Open : grid.LabelAt(LexisGrid.YearAt(born, step), step);
        if (!CensorsAtEndAge)
        {
            lastStep = Math.Min(lastStep, (2 * _endAge) - 1);
        }

        // Another source goes on from the end age, so an open group that starts below it is a closed one.
        bool isFollowed = _endAge < LexisGrid.Steps / 2 && !CensorsAtEndAge;
        int entry = 0;
        bool hasEarlierStretch = false;
        for (int start = 0, end; start <= lastStep; start = end)
        {
            int label = Label(start);
            int limit = start < 2 * _endAge && (isFollowed || label != LexisGrid.Open) ? 2 * _endAge : LexisGrid.Steps;
            end = start + 1;
            while (label != LexisGrid.Single && end < limit && Label(end) == label)
            {
                end++;
            }

            bool survive = label == LexisGrid.Open && !isFollowed;
            LexisRegion region = Region(start, survive ? LexisGrid.Steps : end);
            for (int step = start; step <= (survive ? lastStep : end - 1); step++)
            {
                if (deaths[step] > 0)
                {
                    _lives.Add(
                        Life(born, deaths[step]) with
                        {
                            Died = !survive,
                            End = region,
                            DeathDate = PartialDate.Of(LexisGrid.YearAt(born, step)),
                            EntryAge = entry / 2,
                            OpeningAge = Region(entry, LexisGrid.Steps).From,
                            IsContinuation = hasEarlierStretch,
                        }
                    );
                }
            }

            if (survive)
            {
                entry = end;
                hasEarlierStretch |= start / 2 >= _firstAge;
            }
        }
    }

    private void AddUndated(DeathCount[] counts)
    {
        if (counts.Length == 0)
        {
            return;
        }

        (int firstYear, int? lastYear) = YearsOfUndated(counts);
        foreach (DeathCount count in counts.Where(count => count.Age < _endAge || CensorsAtEndAge))
        {
            int born = count.BirthYear.GetValueOrDefault();
            int endAge = count.Age + count.AgeWidth;
            if (count.IsOpenAge || count.Age >= _endAge)
            {
                _lives.Add(
                    Life(born, count.Deaths) with
                    {
                        End = Region(2 * Math.Min(count.Age, _endAge), LexisGrid.Steps),
                    }
                );
                continue;
            }

            DateOnly first = new(Math.Max(born + count.Age, firstYear), 1, 1);
            DateOnly last = new(Math.Max(first.Year, Math.Min(born + endAge, lastYear ?? int.MaxValue)), 12, 31);
            _lives.Add(
                Life(born, count.Deaths) with
                {
                    Died = true,
                    End = Region(2 * count.Age, 2 * endAge),
                    DeathDate = new PartialDate(first, last),
                }
            );
        }
    }
}
