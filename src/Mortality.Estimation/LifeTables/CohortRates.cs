using Mortality.Estimation.LifeTables.Abridged;

namespace Mortality.Estimation.LifeTables;

/// <summary>Follows a birth cohort through a surface.</summary>
internal static class CohortRates
{
    /// <summary>
    /// A cohort followed to this birthday has so few survivors that a closure can stand for the rest of their lives.
    /// </summary>
    private const int NearlyExtinctAge = 100;

    public static Schedule Of(RateSurface surface, int birthYear, LifeTableSex sex, A0Rule a0)
    {
        if (surface.IsCohort && AbridgedTable.IsAbridged(surface.Year(birthYear)))
        {
            return OfAbridgedCohort(surface, birthYear, sex, a0);
        }

        if (surface.IsCohort || !surface.LacksSingleAgeRates)
        {
            return Follow(surface, birthYear, sex, a0);
        }

        Schedule schedule = Follow(surface.BySingleAge(sex, a0), birthYear, sex, a0);
        if (surface.IsAbridged)
        {
            schedule.Warn(
                LifeTableWarnings.AgesInterpolated,
                "The period tables are abridged, so the single ages that the cohort passes through are interpolated."
            );
        }

        return schedule;
    }

    /// <summary>The birth years that the surface may follow from its first age.</summary>
    public static IEnumerable<int> BirthYears(RateSurface surface)
    {
        int firstAge = surface.IsCohort || surface.Years.Count == 0 ? 0 : FirstAge(surface);
        return surface.Years.Select(year => year - firstAge);
    }

    private static Schedule OfAbridgedCohort(RateSurface surface, int birthYear, LifeTableSex sex, A0Rule a0)
    {
        Schedule schedule = Schedule.Of(surface.Year(birthYear), sex, a0);
        if (schedule.FirstAge != FirstAge(surface))
        {
            throw new LifeTableException(
                $"The rates do not cover the cohort of {birthYear} at age {FirstAge(surface)}."
            );
        }

        // The rates of a living cohort stop within one group of the last year that any cohort reaches.
        int lastYearSeen = surface.Cells.Where(AbridgedTable.HasDeaths).Max(cell => cell.Year + cell.EndAge);
        int widest = surface.Year(birthYear).Max(cell => cell.AgeWidth);
        if (schedule.Graduation?.FollowedTo is { } reached && birthYear + reached + widest > lastYearSeen)
        {
            RequireNearlyExtinct(schedule, birthYear, reached);
        }

        return schedule;
    }

    private static Schedule Follow(RateSurface surface, int birthYear, LifeTableSex sex, A0Rule a0)
    {
        if (surface.Years.Count == 0)
        {
            throw new LifeTableException("There are no rates.");
        }

        List<RateCell> cells = [.. Cells(surface, birthYear).Select(cell => Decrement.WithRate(cell, sex, a0))];
        int firstAge = FirstAge(surface);
        if (cells.Find(cell => cell.Rate is not null)?.Age != firstAge)
        {
            throw new LifeTableException(
                birthYear + firstAge >= surface.Years[^1]
                    ? $"The cohort of {birthYear} is too young for these rates, which end with {surface.Years[^1]}. "
                        + "'mortality project' completes cohorts that are still alive."
                    : $"The rates, which start with {surface.Years[0]}, "
                        + $"do not cover the cohort of {birthYear} at age {firstAge}. "
                        + "A cohort must be followed from that age; 'mortality project' completes later ones, "
                        + "but not earlier ones."
            );
        }

        var schedule = new Schedule(cells, sex, surface.OtherSex is { } other ? Cells(other, birthYear) : null);
        if (IsCutShort(surface, birthYear, schedule))
        {
            RequireNearlyExtinct(schedule, birthYear, reached: schedule.LastAge + 1);
        }

        return schedule;
    }

    private static void RequireNearlyExtinct(Schedule schedule, int birthYear, int reached)
    {
        if (reached < NearlyExtinctAge)
        {
            throw new LifeTableException(
                $"The cohort of {birthYear} is not extinct: the rates follow it only to age {reached}. "
                    + "'mortality project' completes cohorts that are still alive."
            );
        }

        schedule.Warn(
            FitWarning.CohortNotExtinct,
            $"The rates follow the cohort only to age {reached}; the closure stands for the later ages."
        );
    }

    private static int FirstAge(RateSurface surface) => surface.Years.Min(year => surface.Year(year)[0].Age);

    // Rates also stop when the last member dies, which is no reason to refuse a cohort.
    private static bool IsCutShort(RateSurface surface, int birthYear, Schedule schedule)
    {
        int topAge = surface.Years.Max(year => surface.Year(year)[^1].Age);
        if (schedule.IsPublished || schedule.LastAge >= topAge || schedule[schedule.LastAge] is { IsOpenAge: true })
        {
            return false;
        }

        if (!surface.IsCohort)
        {
            return schedule.TopAge < topAge && surface.Year(birthYear + schedule.TopAge + 2).Count == 0;
        }

        int lastYearSeen = surface.Cells.Where(cell => cell.Rate is not null).Max(cell => cell.Year + cell.Age);
        return birthYear + schedule.LastAge >= lastYearSeen && schedule[schedule.LastAge] is not { Rate: >= 2 };
    }

    private static List<RateCell> Cells(RateSurface surface, int birthYear)
    {
        if (surface.IsCohort)
        {
            return [.. surface.Year(birthYear)];
        }

        List<RateCell> cells = [];
        for (int age = 0; age <= AgeRates.OldestAge; age++)
        {
            if (surface.Cell(birthYear + age, age) is { } first && surface.Cell(birthYear + age + 1, age) is { } second)
            {
                cells.Add(Mean(birthYear, first, second));
            }
        }

        return cells;
    }

    // At the top ages one of the two years often has nobody at risk.
    private static RateCell Mean(int birthYear, RateCell first, RateCell second)
    {
        double? rate = (first.Rate + second.Rate) / 2 ?? first.Rate ?? second.Rate;
        double? exposure = (first.Exposure + second.Exposure) / 2 ?? first.Exposure ?? second.Exposure;
        return new RateCell(birthYear, first.Age, rate)
        {
            Exposure = exposure,
            Deaths = rate * exposure,
            IsOpenAge = first.IsOpenAge || second.IsOpenAge,
        };
    }
}
