using Mortality.Domain.Dates;

namespace Mortality.Review.Requests.Letters;

/// <summary>The few words of a letter that do not come from its template.</summary>
internal sealed class LetterLanguage
{
    private readonly string[] _months;

    private LetterLanguage(string code, string name, string months)
    {
        Code = code;
        Name = name;
        _months = months.Split(' ');
    }

    public static IReadOnlyList<LetterLanguage> All { get; } =
    [
        new("fr", "Français", "janvier février mars avril mai juin juillet août septembre octobre novembre décembre"),
        new(
            "nl",
            "Nederlands",
            "januari februari maart april mei juni juli augustus september oktober november december"
        ),
        new("en", "English", "January February March April May June July August September October November December"),
    ];

    public string Code { get; }

    public string Name { get; }

    public static LetterLanguage? Named(string? code) =>
        All.FirstOrDefault(language => language.Code.Equals(code, StringComparison.OrdinalIgnoreCase));

    public string? Dates(IEnumerable<PartialDate> dates) =>
        string.Join(" / ", dates.Select(Date).OfType<string>()) is { Length: > 0 } joined ? joined : null;

    /// <summary>No more exact than the record is. Null if it is unknown.</summary>
    public string? Date(PartialDate date)
    {
        if (!date.IsKnown)
        {
            return null;
        }

        DateOnly first = date.Earliest;
        string month = $"{_months[first.Month - 1]} {first.Year}";
        if (date.IsExact)
        {
            return first.Day == 1 && Code == "fr" ? $"1er {month}" : $"{first.Day} {month}";
        }

        if (date == PartialDate.Of(first.Year, first.Month))
        {
            return month;
        }

        return first.Year == date.Latest.Year ? $"{first.Year}" : $"{first.Year}–{date.Latest.Year}";
    }
}
