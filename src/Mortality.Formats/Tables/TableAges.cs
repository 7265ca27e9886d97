using Mortality.Domain;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tables;

/// <summary>The ages of a whole table, which show faults that no single row does.</summary>
internal sealed class TableAges
{
    private readonly Dictionary<AgeGroup, int> _firstLines = [];

    public bool HasGroups => _firstLines.Keys.Any(group => group.Width > 1);

    /// <summary>The highest age at which a row starts. Null for a table without ages.</summary>
    public int? HighestStart => _firstLines.Keys.Max(group => (int?)group.First);

    public void Add(AgeGroup ages, int line) => _firstLines.TryAdd(ages, line);

    /// <summary>
    /// In 80-85, 85-90 the second number is an exact age, where in 80-84, 85-89 it is a completed one.
    /// </summary>
    public void RefuseSharedBounds()
    {
        AgeGroup[] groups = [.. _firstLines.Keys.Where(group => group.Width > 1)];
        foreach (AgeGroup group in groups)
        {
            bool hasSuccessor = _firstLines.Keys.Any(next => next.First == group.Last + 1 && next.Width > 1);
            if (!hasSuccessor && Array.Find(groups, next => next.First == group.Last) is { Width: > 1 } sharing)
            {
                throw new UnreadableFileException(
                    $"line {_firstLines[sharing]}: the groups {group} and {sharing} both hold age {group.Last}; "
                        + "write each with its last completed age, as in 80-84, or as [80,85)"
                );
            }
        }
    }

    /// <summary>Read as single ages, the deaths of five years would all fall in the first.</summary>
    public void RefuseUnlabelledGroups()
    {
        int[] starts = [.. _firstLines.Keys.Select(group => group.First).Distinct().Order()];
        if (HasGroups || _firstLines.Keys.Count(group => !group.IsOpen) < 2 || !AgeGroupStarts.Match(starts))
        {
            return;
        }

        int line = _firstLines.Where(pair => pair.Key.First == starts[1]).Min(pair => pair.Value);
        throw new UnreadableFileException(
            $"line {line}: the ages go {starts[0]}, {starts[1]}, {starts[2]}, so they seem to be the starts of groups; "
                + "write the groups as 80-84, and an open one as 100+"
        );
    }
}
