using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Places;
using Mortality.Formats;
using Mortality.Formats.Values;

namespace Mortality.Web.Api;

/// <summary>
/// A value in a request, an option or a cell is wrong. The message names it and says what would be right.
/// </summary>
internal sealed class WrongValueException(string message) : Exception(message);

/// <summary>Reads values as a person or a script typed them. A blank is no value.</summary>
internal static partial class Typed
{
    public static T? Choice<T>(string name, string? text)
        where T : struct, Enum
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (Wording.TryParse(Code(text), out T value))
        {
            return value;
        }

        throw new WrongValueException(
            $"{name} is '{text}', but it must be one of {string.Join(", ", Enum.GetValues<T>().Select(Wording.Of))}."
        );
    }

    public static string? Text(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    /// <summary>A name, a commune's code, or both as the desk shows them: <c>Arles (13004)</c>.</summary>
    public static Place Place(string? text)
    {
        Match coded = CodedPlace().Match(text?.Trim() ?? "");
        return coded.Success
            ? new Place(Text(coded.Groups["label"].Value), coded.Groups["code"].Value.ToUpperInvariant())
            : new Place(Text(text));
    }

    public static string Code(string text) =>
        string.Join(
            '_',
            text.ToLowerInvariant().Split([' ', '\u00A0', '-', '_'], StringSplitOptions.RemoveEmptyEntries)
        );

    /// <summary>Unlike a register's date, one that can be read only in part is refused.</summary>
    public static PartialDate Date(string name, string? text, DateOrder? order = null) =>
        string.IsNullOrWhiteSpace(text)
            ? PartialDate.Unknown
            : Whole(name, text, DateText.Read(text.Trim(), order ?? DateText.OrderShownBy(text.Trim())));

    [GeneratedRegex(@"^((?<label>.*)\((?<code>[0-9][0-9ABab][0-9]{3})\)|(?<code>[0-9][0-9ABab][0-9]{3}))$")]
    private static partial Regex CodedPlace();

    private static PartialDate Whole(string name, string text, DateReading reading) =>
        reading switch
        {
            { NeedsOrder: true } => throw new WrongValueException(
                $"{name} is '{text}', in which the day cannot be told from the month. "
                    + "Write it year first, as in 1893-04-24."
            ),
            { Problem: null, Date: { IsKnown: true } date } => date,
            _ => throw new WrongValueException(
                $"{name} is '{text}', but it must be a date such as 1893-04-24, 1893-04 or 1893."
            ),
        };
}
