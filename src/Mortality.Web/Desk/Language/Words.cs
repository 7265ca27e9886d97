using Microsoft.AspNetCore.Http;
using Mortality.Domain.Dates;
using Mortality.Reports.Language;

namespace Mortality.Web.Desk.Language;

/// <summary>The reader's language: the desk's texts, and its way with numbers and dates.</summary>
internal sealed class Words
{
    public const string Parameter = "lang";

    private const string Cookie = "mortality-language";

    private readonly Translation _texts;

    private Words(Translation texts) => _texts = texts;

    public static IReadOnlyList<Words> All { get; } =
    [.. Translation.AllIn(typeof(Words).Assembly, "Desk").Select(texts => new Words(texts))];

    public static Words English => All[0];

    public string Code => _texts.Code;

    /// <inheritdoc cref="Translation.Name"/>
    public string LanguageName => _texts.Name;

    /// <summary>The report's texts in this language, or else in English.</summary>
    public Translation Report =>
        ReportLanguage.All.FirstOrDefault(language => language.Code == Code) ?? Translation.English;

    public string this[string english] => _texts[english];

    public string this[string english, params object?[] values] => _texts[english, values];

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

    public static Words? Named(string? code) =>
        All.FirstOrDefault(words => words.Code.Equals(code, StringComparison.OrdinalIgnoreCase));

    /// <summary>A notice of a run, or the reason for a refusal. The report has their translations.</summary>
    public string Message(string english) => Report.Message(english);

    public string Number(double value, int decimals = 0) => _texts.Number(value, decimals);

    public string Signed(double value) => value.ToString("+0.0;−0.0;0.0", _texts.NumberFormat);

    /// <summary>Never 0 or 100: a model is not certain.</summary>
    public string Percent(double share) =>
        this[
            "{0}%",
            share switch
            {
                > 0.99 => ">\u00a099",
                < 0.01 => "<\u00a01",
                _ => Number(share * 100),
            }
        ];

    public string Count(int count, string one, string many) => _texts.Count(count, one, many);

    public string Years(int years) => Count(years, "{0} year", "{0} years");

    public string Age(Age age) => $"{Years(age.Years)} {Count(age.Days, "{0} day", "{0} days")}";

    public string Date(PartialDate date)
    {
        if (!date.IsKnown)
        {
            return "";
        }

        DateOnly first = date.Earliest;
        if (date.IsExact)
        {
            return $"{(first.Day == 1 ? this["1|first day of a month"] : first.Day)}\u00a0{Month(first)}";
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
            return this["by {0}|a date", Month(date.Latest)];
        }

        return date.Latest.Year >= 2999
            ? this["from {0}|a date", Month(first)]
            : $"{Month(first)} – {Month(date.Latest)}";
    }

    public string Moment(DateTime utc) =>
        $"{Date(PartialDate.Of(DateOnly.FromDateTime(utc)))}, {utc.Hour:00}:{utc.Minute:00}\u00a0UTC";

    private string Month(DateOnly day) =>
        $"{this["Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"].Split(' ')[day.Month - 1]}\u00a0{day.Year}";
}
