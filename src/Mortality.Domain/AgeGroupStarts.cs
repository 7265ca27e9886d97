namespace Mortality.Domain;

/// <summary>Recognises age groups that are written by their first age alone.</summary>
internal static class AgeGroupStarts
{
    /// <param name="ages">All the ages of a table, distinct and rising, such as 0, 1, 5, 10 or 80, 85, 90.</param>
    public static bool Match(IReadOnlyList<int> ages)
    {
        if (ages.Count < 3 || !ages.All(age => age == 1 || age % 5 == 0))
        {
            return false;
        }

        // A few single ages may be multiples of five by chance, so they must also be evenly spaced.
        int[] round = [.. ages.Where(age => age != 1)];
        return ages.Count > 4 || round.Skip(1).Zip(round, (age, before) => age - before).Distinct().Count() == 1;
    }
}
