using System.Globalization;
using Microsoft.AspNetCore.Http;
using Mortality.Domain.Dates;

namespace Mortality.Web.Desk.Language;

/// <summary>
/// The reader's language. A sentence is written in both at once, so that none can lack its translation.
/// </summary>
internal sealed class Words
{
    public const string Parameter = "lang";
    private const string Cookie = "mortality-language";

    private static readonly string[] EnglishMonths =
    [
        "Jan",
        "Feb",
        "Mar",
        "Apr",
        "May",
        "Jun",
        "Jul",
        "Aug",
        "Sep",
        "Oct",
        "Nov",
        "Dec",
    ];
    private static readonly string[] FrenchMonths =
    [
        "janv.",
        "févr.",
        "mars",
        "avr.",
        "mai",
        "juin",
        "juil.",
        "août",
        "sept.",
        "oct.",
        "nov.",
        "déc.",
    ];

    private readonly NumberFormatInfo _numbers;

    private Words(string code, string point, string thousands)
    {
        Code = code;
        _numbers = new NumberFormatInfo
        {
            NumberDecimalSeparator = point,
            NumberGroupSeparator = thousands,
            NegativeSign = "−",
        };
    }

    public static Words English { get; } = new("en", ".", ",");

    public static Words French { get; } = new("fr", ",", "\u202f");

    public string Code { get; }

    public Words Other => this == French ? English : French;

    /// <summary>French spaces before high punctuation are made unbreakable.</summary>
    public string this[string english, string french] =>
        this == French
            ? french
                .Replace(" :", "\u00a0:", StringComparison.Ordinal)
                .Replace(" ;", "\u00a0;", StringComparison.Ordinal)
                .Replace(" ?", "\u00a0?", StringComparison.Ordinal)
            : english;

    /// <summary>The switch, which is remembered; failing that, the browser's preference.</summary>
    public static Words For(HttpContext context)
    {
        if (Named(context.Request.Query[Parameter]) is { } chosen)
        {
            Preference.Remember(context, Cookie, chosen.Code);
            return chosen;
        }

        return Named(context.Request.Cookies[Cookie])
            ?? context
                .Request.GetTypedHeaders()
                .AcceptLanguage.Where(wish => wish.Quality != 0)
                .OrderByDescending(wish => wish.Quality ?? 1)
                .Select(wish => Named(wish.Value.ToString().Split('-')[0]))
                .FirstOrDefault(words => words is not null)
            ?? English;
    }

    public string Number(double value, int decimals = 0) => value.ToString($"N{decimals}", _numbers);

    public string Signed(double value) => value.ToString("+0.0;−0.0;0.0", _numbers);

    /// <summary>Never 0 or 100: a model is not certain.</summary>
    public string Percent(double share) =>
        (
            share > 0.99 ? ">\u00a099"
            : share < 0.01 ? "<\u00a01"
            : Number(share * 100)
        ) + this["%", "\u00a0%"];

    public string Count(int count, string one, string many, string un, string plusieurs) =>
        $"{Number(count)}\u00a0{this[count == 1 ? one : many, Math.Abs(count) < 2 ? un : plusieurs]}";

    public string Years(int years) => Count(years, "year", "years", "an", "ans");

    public string Age(Age age) => $"{Years(age.Years)} {Count(age.Days, "day", "days", "jour", "jours")}";

    public string Date(PartialDate date)
    {
        if (!date.IsKnown)
        {
            return "";
        }

        DateOnly first = date.Earliest;
        if (date.IsExact)
        {
            return $"{first.Day}\u00a0{Month(first)}";
        }

        if (date == PartialDate.Of(first.Year, first.Month))
        {
            return Month(first);
        }

        if (date == PartialDate.Of(first.Year))
        {
            return $"{first.Year}";
        }

        // An open end reaches as far as dates go.
        if (first.Year <= 1000)
        {
            return this["by ", "au plus tard en "] + Month(date.Latest);
        }

        return date.Latest.Year >= 2999
            ? this["from ", "au plus tôt en "] + Month(first)
            : $"{Month(first)} – {Month(date.Latest)}";
    }

    public string Moment(DateTime utc) =>
        $"{Date(PartialDate.Of(DateOnly.FromDateTime(utc)))}, {utc.Hour:00}:{utc.Minute:00}\u00a0UTC";

    private static Words? Named(string? code) =>
        code?.ToUpperInvariant() switch
        {
            "EN" => English,
            "FR" => French,
            _ => null,
        };

    private string Month(DateOnly day) =>
        $"{this[EnglishMonths[day.Month - 1], FrenchMonths[day.Month - 1]]}\u00a0{day.Year}";
}
