using System.Collections;
using System.Globalization;
using System.Net;
using System.Reflection;
using System.Resources;
using Microsoft.AspNetCore.Components;

namespace Mortality.Reports.Language;

/// <summary>
/// The texts of the report, or of the desk, in one language. A text is asked for by its English, which is its name in
/// each language's <c>.resx</c> file. Where one English text needs two translations, a word after <c>|</c> tells them
/// apart and is not shown.
/// </summary>
internal sealed class Translation
{
    private const string Ending = ".resources";

    private readonly Lazy<Dictionary<string, string>> _texts;

    private Translation(string code, Func<Dictionary<string, string>> read)
    {
        Code = code;
        _texts = new(read);
    }

    public static Translation English { get; } = new("en", () => []);

    public string Code { get; }

    /// <summary>In the language itself.</summary>
    public string Name => this["English|the name of this language"];

    /// <summary>By their English.</summary>
    public IReadOnlyDictionary<string, string> Texts => _texts.Value;

    public NumberFormatInfo NumberFormat =>
        field ??= new NumberFormatInfo
        {
            NumberDecimalSeparator = this[".|decimal mark"],
            NumberGroupSeparator = this[",|thousands mark"],
            NegativeSign = "−",
        };

    public string this[string english] => Texts.TryGetValue(english, out string? text) ? text : english.Split('|')[0];

    /// <param name="english">With <c>{0}</c>, <c>{1}</c> and so on for the values.</param>
    public string this[string english, params object?[] values] => string.Format(NumberFormat, this[english], values);

    /// <summary>English, then a language for each file such as <c>Report.fr.resx</c>.</summary>
    /// <param name="name">The first part of those files' names.</param>
    public static Translation[] AllIn(Assembly assembly, string name) =>
        [
            English,
            .. assembly
                .GetManifestResourceNames()
                .Where(file =>
                    file.StartsWith($"{name}.", StringComparison.Ordinal)
                    && file.EndsWith(Ending, StringComparison.Ordinal)
                )
                .Order(StringComparer.Ordinal)
                .Select(file => new Translation(file[(name.Length + 1)..^Ending.Length], () => Read(assembly, file))),
        ];

    public string Number(double value, int decimals = 0) => value.ToString($"N{decimals}", NumberFormat);

    /// <summary>In both texts <c>{0}</c> is the count, and the values follow from <c>{1}</c>.</summary>
    public string Count(double count, string one, string many, params object?[] values) =>
        this[IsSingular(count) ? one : many, [Number(count), .. values]];

    /// <summary>For a text that holds tags. The values stay text.</summary>
    public MarkupString Markup(string english, params object?[] values) =>
        new(this[english, [.. values.Select(value => WebUtility.HtmlEncode(Convert.ToString(value, NumberFormat)))]]);

    /// <summary>French, unlike English, says "0 cas ouvert".</summary>
    public bool IsSingular(double count) =>
        count == 1 || (count == 0 && this["no|is zero singular: yes or no"] == "yes");

    private static Dictionary<string, string> Read(Assembly assembly, string file)
    {
        using ResourceReader reader = new(assembly.GetManifestResourceStream(file)!);
        return reader.Cast<DictionaryEntry>().ToDictionary(entry => (string)entry.Key, entry => (string)entry.Value!);
    }
}
