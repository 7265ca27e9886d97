using Mortality.Cli.Terminal;
using Mortality.Domain.Documents;
using Mortality.Formats.Hmd;
using Mortality.Formats.Tables;
using Mortality.Pipeline;

namespace Mortality.Cli.PeriodRates;

/// <summary>
/// Turns the counts of one file into Lexis triangles and open ages, which rates by year and age need.
/// </summary>
internal sealed class TriangleCounts(string path)
{
    private bool _hasWarned;

    /// <summary>The deaths of a group are spread evenly over its ages, with one warning for the file.</summary>
    /// <exception cref="SettingsException">The count has no year of death.</exception>
    public IEnumerable<DeathCount> Of(DeathCount count)
    {
        if (count.DeathYear is not { } year)
        {
            throw new SettingsException(
                $"{path}, line {count.Line}: these counts give no year of death, which rates by calendar year need. "
                    + "Add a death_year column, or give the file to 'mortality fit'."
            );
        }

        if (count.AgeWidth == 1)
        {
            return [count];
        }

        if (!_hasWarned)
        {
            _hasWarned = true;
            StandardError.Say(
                $"{path}, line {count.Line}: deaths in groups of several ages, of which this is the first, were "
                    + "spread evenly. Their totals hold, but they say nothing of mortality by single age."
            );
        }

        return Spread(count, year).Select(part => part with { ExtractId = count.ExtractId });
    }

    private static IEnumerable<DeathCount> Spread(DeathCount group, int year)
    {
        IEnumerable<int> ages = Enumerable.Range(group.Age, group.AgeWidth);
        if (group.BirthYear is null)
        {
            double each = group.Deaths / group.AgeWidth;
            return ages.SelectMany(age => SquareSplit.Triangles(group.Line, group.Sex, age, year, each));
        }

        LexisCell[] triangles =
        [
            .. ages.SelectMany(age => new[] { LexisCell.Lower(age, year), LexisCell.Upper(age, year) })
                .Where(triangle => triangle.BirthYear == group.BirthYear),
        ];
        return triangles.Select(triangle => triangle.Count(group.Line, group.Sex, group.Deaths / triangles.Length));
    }
}
