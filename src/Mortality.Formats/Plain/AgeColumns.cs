using Mortality.Formats.Tables;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

/// <summary>Makes one written age of a number and its unit, or of years, months, weeks and days.</summary>
internal static class AgeColumns
{
    public static Column Take(ColumnMap map)
    {
        // Beside months, they cannot be the days since the last birthday.
        if (map.HasAny("age_in_months", "age_in_weeks"))
        {
            map.Reinterpret("age_days", "age_in_days");
        }

        Column years = map.Take("age");
        Column unit = years.IsPresent ? map.Take("age_unit") : Column.Absent;
        Part[] smaller =
        [
            new(map.Take("age_in_months"), "months", PerYear: 12),
            new(map.Take("age_in_weeks"), "weeks", PerYear: 53),
            new(map.Take("age_in_days"), "days", PerYear: 365),
        ];
        Column[] others = [.. smaller.Select(part => part.Column).Prepend(unit).Where(column => column.IsPresent)];
        if (others is [])
        {
            return years;
        }

        Column[] all = years.IsPresent ? [years, .. others] : others;
        return new Column(all[0].Index, string.Join(" + ", all.Select(column => column.Name)))
        {
            Compose = fields => Written(Text(years, fields), Text(unit, fields), smaller, fields),
        };
    }

    // A question mark is kept: "? years 3 months" is no infant.
    private static string Text(Column column, Fields fields) =>
        column.TextIn(fields) is "?" ? "?" : Parts.Text(column, fields);

    private static string Written(string years, string unit, Part[] smaller, Fields fields)
    {
        if (unit.Length > 0)
        {
            return WithUnit(years, unit);
        }

        bool hasYears = years.Length > 0 && NumberText.Whole(years) != 0;
        List<string> rest = [];
        foreach (Part part in smaller)
        {
            string text = Text(part.Column, fields);
            if (hasYears && text == "?")
            {
                break;
            }

            int? number = NumberText.Whole(text);

            // Beside the years, a year or more in a smaller unit is the same age given again.
            bool addsNothing = text.Length == 0 || number == 0 || (hasYears && number >= part.PerYear);
            if (!addsNothing)
            {
                rest.Add(WithUnit(text, part.Unit));
            }
        }

        return rest is [] ? years : string.Join(' ', rest.Prepend(WithUnit(years, "years"))).TrimStart();
    }

    private static string WithUnit(string text, string unit)
    {
        if (NumberText.Whole(text) is { } number)
        {
            return $"{number} {unit}";
        }

        return text is [.., >= '0' and <= '9'] ? $"{text} {unit}" : text;
    }

    private sealed record Part(Column Column, string Unit, int PerYear);
}
