using Mortality.Formats.Values;

namespace Mortality.Formats.Tables;

/// <summary>Makes one field of several columns. Any of them may be absent or blank.</summary>
internal static class Parts
{
    /// <summary>Their words in order, as for the given names and the surname of a parent.</summary>
    public static Column Joined(params Column[] parts) => Of(parts, ColumnRole.Other, fields => Join(parts, fields));

    /// <summary>The first that is not blank.</summary>
    public static Column Either(Column first, Column second) =>
        Of([first, second], first.Role, fields =>
            Text(first, fields) is { Length: > 0 } text ? text : Text(second, fields)
        );

    public static string Text(Column column, Fields fields)
    {
        ReadOnlySpan<char> text = column.TextIn(fields);
        return Missing.IsMarker(text) ? "" : FormulaGuard.Remove(text).ToString();
    }

    // A column whose text is worked out from others. Where only one of them is there, it is that one.
    private static Column Of(Column[] parts, ColumnRole role, Func<Fields, string> compose) =>
        Array.FindAll(parts, part => part.IsPresent) switch
        {
            [] => parts[0],
            [var only] => only,
            var present => new Column(present[0].Index, string.Join(" + ", present.Select(part => part.Name)), role)
            {
                Compose = compose,
            },
        };

    // Some tables give a prefix both in its own column and in the surname, or the whole name beside its parts.
    private static string Join(Column[] parts, Fields fields)
    {
        string joined = "";
        foreach (
            string part in Enumerable
                .Reverse(parts)
                .Select(column => Text(column, fields))
                .Where(text => text.Length > 0)
        )
        {
            if (!joined.StartsWith($"{part} ", StringComparison.OrdinalIgnoreCase))
            {
                joined = $"{part} {joined}".TrimEnd();
            }
        }

        return joined;
    }
}
