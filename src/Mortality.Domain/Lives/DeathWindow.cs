using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Mortality.Domain.Dates;

namespace Mortality.Domain.Lives;

/// <summary>Days over which deaths are listed without a break, both included.</summary>
internal readonly record struct DeathPeriod(DateOnly From, DateOnly To)
{
    public int FirstFullYear => From.DayOfYear == 1 ? From.Year : From.Year + 1;

    /// <summary>The last calendar year that is observed to its end.</summary>
    public int LastFullYear => To is { Month: 12, Day: 31 } ? To.Year : To.Year - 1;

    public bool Overlaps(PartialDate date) => date.Latest >= From && date.Earliest <= To;
}

/// <summary>
/// The days on which a list of deaths is complete: as they were stated, or else as the deaths show them.
/// </summary>
internal sealed class DeathWindow
{
    // More years than this without a death are a break in any list.
    private const int MostEmptyYears = 5;

    // A stretch with no death, where this many are expected, is no matter of chance.
    private const int ManyDeaths = 10;

    // It takes years as full as this to overrule a window that was stated.
    private const int DeathsOfFullYear = 100;

    // Late registrations leave a few deaths in a year whose file is missing.
    private const double ShareOfEmptyYear = 0.1;

    // Fewer deaths than this, far from the rest, are mistyped dates or late registrations.
    private const int FewestDeathsOfPeriod = 3;

    private DeathWindow(DeathPeriod[] periods, bool isAssumed)
    {
        Periods = periods;
        IsAssumed = isAssumed;
    }

    /// <summary>In order. There are several only where whole years are missing.</summary>
    public IReadOnlyList<DeathPeriod> Periods { get; }

    /// <summary>An end was not stated, and was read off the deaths.</summary>
    public bool IsAssumed { get; }

    public DateOnly From => Periods[0].From;

    public DateOnly To => Periods[^1].To;

    /// <summary>The years between the periods.</summary>
    public IEnumerable<int> MissingYears =>
        Periods
            .Zip(Periods.Skip(1))
            .SelectMany(pair =>
                Enumerable.Range(pair.First.To.Year + 1, pair.Second.From.Year - pair.First.To.Year - 1)
            );

    /// <summary>Null when there are no deaths and an end is not stated.</summary>
    /// <param name="deaths">The number on each date.</param>
    public static DeathWindow? Of(IEnumerable<KeyValuePair<PartialDate, double>> deaths, DateOnly? from, DateOnly? to)
    {
        KeyValuePair<PartialDate, double>[] known = [.. deaths.Where(date => date.Key.IsKnown && date.Value > 0)];
        KeyValuePair<PartialDate, double>[] inside =
        [
            .. known.Where(date => !(date.Key.Latest < from || date.Key.Earliest > to)),
        ];
        if (from is { } first && to is { } last)
        {
            return new DeathWindow([.. WithoutEmptyYears(inside, first, last)], isAssumed: false);
        }

        if (inside.Length == 0)
        {
            // The one end that is stated shuts every death out.
            return known.Length > 0 && (from ?? to) is { } day
                ? new DeathWindow([new DeathPeriod(day, day)], isAssumed: true)
                : null;
        }

        List<KeyValuePair<PartialDate, double>> trimmed = StrayDeaths.Trim(
            [.. inside],
            atStart: from is null,
            atEnd: to is null
        );
        DeathPeriod[] periods = [.. Runs([.. trimmed]).Select(run => new DeathPeriod(Opening(run), Closing(run)))];
        periods =
        [
            .. periods.SelectMany(period =>
                WithoutEmptyYears([.. trimmed.Where(date => period.Overlaps(date.Key))], period.From, period.To)
            ),
        ];
        periods[0] = periods[0] with { From = from ?? periods[0].From };
        periods[^1] = periods[^1] with { To = to ?? periods[^1].To };
        return new DeathWindow(periods, isAssumed: true);
    }

    /// <summary>The number of deaths on each date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Dictionary<PartialDate, double> ByDate(IEnumerable<ObservedLife> lives)
    {
        Dictionary<PartialDate, double> dates = [];
        foreach (ObservedLife life in lives)
        {
            if (life.DeathDate.IsKnown && !life.IsContinuation)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(dates, life.DeathDate, out _) += life.Count;
            }
        }

        return dates;
    }

    /// <summary>The place in <see cref="Periods"/> of the one that holds a death; -1 if none does.</summary>
    public int PeriodOf(PartialDate death)
    {
        for (int i = 0; i < Periods.Count; i++)
        {
            if (Periods[i].Overlaps(death))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>
    /// Where years are missing, the life as listed in the period of its death alone. A stray falls outside the first.
    /// </summary>
    public ObservedLife InItsPeriod(ObservedLife life)
    {
        if (Periods.Count == 1)
        {
            return life;
        }

        DeathPeriod period = life.DeathDate.IsKnown ? Periods[Math.Max(0, PeriodOf(life.DeathDate))] : Periods[^1];
        return life.ListedBetween(period.From, period.To);
    }

    private static IEnumerable<int> YearsOf(PartialDate date) =>
        Enumerable.Range(date.Earliest.Year, date.Latest.Year - date.Earliest.Year + 1);

    // A year that is all but empty, between two full ones, is a missing file whatever was stated.
    private static IEnumerable<DeathPeriod> WithoutEmptyYears(
        KeyValuePair<PartialDate, double>[] deaths,
        DateOnly from,
        DateOnly to
    )
    {
        Dictionary<int, double> byYear = deaths
            .SelectMany(
                date => YearsOf(date.Key),
                (date, year) => (Year: year, Deaths: date.Value / YearsOf(date.Key).Count())
            )
            .AggregateBy(share => share.Year, 0.0, (sum, share) => sum + share.Deaths)
            .ToDictionary();
        int[] full = [.. byYear.Keys.Where(year => byYear[year] >= DeathsOfFullYear).Order()];
        foreach ((int before, int after) in full.Zip(full.Skip(1)).Where(pair => pair.Second > pair.First + 1))
        {
            double most = Enumerable.Range(before + 1, after - before - 1).Max(byYear.GetValueOrDefault);
            if (most < ShareOfEmptyYear * Math.Min(byYear[before], byYear[after]))
            {
                yield return new DeathPeriod(from, new DateOnly(before, 12, 31));
                from = new DateOnly(after, 1, 1);
            }
        }

        yield return new DeathPeriod(from, to);
    }

    private static IEnumerable<List<KeyValuePair<PartialDate, double>>> Runs(KeyValuePair<PartialDate, double>[] deaths)
    {
        List<List<KeyValuePair<PartialDate, double>>> runs = [];
        (int Year, double Deaths) previous = default;
        foreach (var year in deaths.GroupBy(date => date.Key.Middle.Year).OrderBy(year => year.Key))
        {
            double total = year.Sum(date => date.Value);
            int emptyYears = year.Key - previous.Year - 1;
            bool isDense = Math.Min(total, previous.Deaths) >= ManyDeaths && year.All(date => date.Key.Width <= 366);
            if (runs.Count == 0 || emptyYears > MostEmptyYears || (emptyYears > 0 && isDense))
            {
                runs.Add([]);
            }

            runs[^1].AddRange(year);
            previous = (year.Key, total);
        }

        var largest = runs.MaxBy(run => run.Sum(date => date.Value));
        return runs.Where(run => run == largest || run.Sum(date => date.Value) >= FewestDeathsOfPeriod);
    }

    // A sparse list may have its first death late in the year by chance, so it takes many deaths to move the start.
    private static DateOnly Opening(List<KeyValuePair<PartialDate, double>> run)
    {
        DateOnly first = PreferNarrow(run).Min(date => date.Earliest);
        DateOnly month = new(first.Year, first.Month, 1);
        int emptyDays = month.DayOfYear - 1;
        double following = run.Where(date => date.Key.Middle.DayNumber < month.DayNumber + emptyDays)
            .Sum(date => date.Value);
        return following >= ManyDeaths ? month : new DateOnly(first.Year, 1, 1);
    }

    // The month of the last death, or its very day where deaths are so many that the rest of the month must be missing.
    private static DateOnly Closing(List<KeyValuePair<PartialDate, double>> run)
    {
        DateOnly last = PreferNarrow(run).Max(date => date.Latest);
        DateOnly endOfMonth = PartialDate.Of(last.Year, last.Month).Latest;
        int emptyDays = endOfMonth.Day - last.Day;
        double preceding = run.Where(date => date.Key.IsExact && date.Key.Middle.DayNumber > last.DayNumber - emptyDays)
            .Sum(date => date.Value);

        // The last days of a monthly file are always thin, since their deaths are registered in the next.
        return emptyDays > 7 && preceding >= ManyDeaths ? last : endOfMonth;
    }

    // One death dated only "2020" must not stretch a list of exact dates to the end of that year.
    private static IEnumerable<PartialDate> PreferNarrow(List<KeyValuePair<PartialDate, double>> run)
    {
        double narrow = run.Where(date => DatedLives.IsNarrow(date.Key)).Sum(date => date.Value);
        if (narrow <= run.Sum(date => date.Value) / 2)
        {
            return run.Select(date => date.Key);
        }

        int firstYear = run.Where(date => DatedLives.IsNarrow(date.Key)).Min(date => date.Key.Earliest.Year);
        int lastYear = run.Where(date => DatedLives.IsNarrow(date.Key)).Max(date => date.Key.Latest.Year);
        return run.Select(date => date.Key)
            .Where(date => DatedLives.IsNarrow(date) || date.Latest.Year < firstYear || date.Earliest.Year > lastYear);
    }
}
