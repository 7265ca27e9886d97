namespace Mortality.Formats.Tables;

/// <summary>A life table's Lx, which only its case tells from the survivors, lx.</summary>
internal static class PersonYearsColumn
{
    public static bool IsNamedLikeIt(string name) => name.Equals("lx", StringComparison.OrdinalIgnoreCase);

    /// <summary>Names it person_years. In a header that has lost its case, lx comes first.</summary>
    public static void SetApart(ColumnMap map)
    {
        List<string> names = [.. map.Header.Names];
        int[] both = [.. Enumerable.Range(0, names.Count).Where(index => IsNamedLikeIt(names[index]))];
        int personYears = both.Length == 2 && names[both[0]] == names[both[1]] ? both[1] : names.IndexOf("Lx");
        if (personYears >= 0)
        {
            map.Rename(personYears, "person_years");
        }
    }
}
