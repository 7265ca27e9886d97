using Mortality.Domain.Lives;
using Mortality.Domain.Populations;

namespace Mortality.Estimation.Observed;

/// <summary>
/// Makes the lives of a register fit for the laws and the hazards. Those who reached the first age before it opened
/// enter late. Cohorts that outlive it are truncated where its last day is known, and are otherwise kept with a
/// warning.
/// </summary>
public sealed class CohortCheck
{
    private readonly List<ObservedLife> _lives = [];
    private readonly List<FitWarning> _warnings = [];

    /// <param name="sources">Of one population each.</param>
    internal CohortCheck(IEnumerable<ListedSource> sources, Func<ObservedLife, bool> isWanted)
    {
        foreach (ListedSource source in sources)
        {
            Add(source, isWanted);
        }
    }

    /// <summary>To be fitted from the same first age.</summary>
    public IReadOnlyList<ObservedLife> Lives => _lives;

    /// <summary>
    /// Pass them on in <see cref="Laws.LawOptions.Warnings"/>, so that the finding takes account of them.
    /// </summary>
    public IReadOnlyList<FitWarning> Warnings => _warnings;

    /// <param name="lives">
    /// All that the register holds, made from dates. Each population is a register of its own.
    /// </param>
    /// <param name="deathsFrom">
    /// The first day on which deaths were listed. By default that of the earliest death.
    /// </param>
    /// <param name="deathsTo">The last such day.</param>
    /// <param name="isWanted">
    /// Selects the lives to be fitted. The others still show when the register opens and ends.
    /// </param>
    /// <exception cref="ArgumentException">A life is impossible, or the window ends before it begins.</exception>
    public static CohortCheck Of(
        IEnumerable<ObservedLife> lives,
        int firstAge,
        DateOnly? deathsFrom = null,
        DateOnly? deathsTo = null,
        Func<ObservedLife, bool>? isWanted = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegative(firstAge);
        if (deathsFrom > deathsTo)
        {
            throw new ArgumentException("The window ends before it begins.", nameof(deathsTo));
        }

        return new CohortCheck(
            ListedSource.ByPopulation(FollowedLife.Checked(lives), firstAge, deathsFrom, deathsTo),
            isWanted ?? (_ => true)
        );
    }

    internal static FitWarning NotExtinct(IEnumerable<int> cohorts, ListedSource source) =>
        new(
            FitWarning.CohortNotExtinct,
            $"Cohorts born in {YearRange.Describe(cohorts)} may have had survivors when the data end in "
                + $"{source.Window?.To.Year}, which overstates "
                + "mortality. Give the last day of the list with --deaths-to, so that the fit can allow for them, "
                + "or leave them out with --cohorts."
        );

    internal static FitWarning MissingYears(IEnumerable<int> years) =>
        new(
            FitWarning.MissingYears,
            $"The list is empty, or all but empty, in {YearRange.Describe(years)}. "
                + "Those years are taken as missing, and the fit allows for that."
        );

    private void Add(ListedSource source, Func<ObservedLife, bool> isWanted)
    {
        HashSet<int> late = [];
        HashSet<int> alive = [];
        List<ObservedLife> outside = [];
        foreach (ObservedLife life in source.Lives.Where(life => isWanted(life) && life.End.Highest >= source.FirstAge))
        {
            if (source.Observe(life) is not { } observed)
            {
                outside.Add(life);
                continue;
            }

            _lives.Add(observed);
            if (source.EntersLate(life))
            {
                late.Add(life.BirthYear);
            }

            if (source.MayHaveUnseenSurvivors(life))
            {
                alive.Add(life.BirthYear);
            }
        }

        _warnings.AddRange(Describe(source, late, alive, outside).Except(_warnings));
    }

    private static IEnumerable<FitWarning> Describe(
        ListedSource source,
        HashSet<int> late,
        HashSet<int> alive,
        List<ObservedLife> outside
    )
    {
        if (source.Window is not { } window)
        {
            yield break;
        }

        if (late.Count > 0)
        {
            yield return new FitWarning(
                FitWarning.LateEntry,
                $"Those born in {YearRange.Describe(late)} reached {source.FirstAge} before deaths were listed, "
                    + "so they enter late: the list "
                    + $"opens on {source.Opening:O}. If that is not its first day, give --deaths-from."
            );
        }

        if (window.MissingYears.Any())
        {
            yield return MissingYears(window.MissingYears);
        }

        if (outside.Where(life => !life.IsContinuation).Sum(life => life.Count) is > 0 and double leftOut)
        {
            yield return new FitWarning(
                FitWarning.OutsideWindow,
                $"{leftOut:N0} of the deaths are left out, because they fall outside the days on which "
                    + "the list is complete: in "
                    + $"{YearRange.Describe(outside.Select(life => life.DeathDate.Middle.Year))}."
            );
        }

        if (alive.Count > 0)
        {
            yield return NotExtinct(alive, source);
        }
    }
}
