using Mortality.Domain.Populations;
using Mortality.Pipeline;

namespace Mortality.Cli.LifeTables;

/// <summary>Years as an option gives them: one, a range, a list of either, or <c>all</c>.</summary>
/// <param name="Ranges">Null for all that the files have.</param>
/// <param name="Step">Counted from the start of each range.</param>
internal sealed record YearSelection(IReadOnlyList<YearRange>? Ranges, int Step)
{
    public const string All = "all";

    public static YearSelection Parse(string option, string text, int step)
    {
        return new YearSelection(
            text.Equals(All, StringComparison.OrdinalIgnoreCase) ? null : [.. text.Split(',').Select(Range)],
            step
        );

        YearRange Range(string part)
        {
            if (YearRange.TryParse(part, out YearRange range))
            {
                return range;
            }

            throw new SettingsException(
                $"{option} is '{text}', but it must be years such as 1997, 1950-2000, 1820,1895,1997 or {All}."
            );
        }
    }

    /// <param name="available">In rising order.</param>
    public int[] Years(IReadOnlyList<int> available) =>
        Ranges is null
            ? [.. available.Where(year => (year - available[0]) % Step == 0)]
            : [.. Ranges.SelectMany(range => Enumerable.Sequence(range.First, range.Last, Step)).Distinct().Order()];
}
