using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Formats.Values;

namespace Mortality.Formats.KannistoThatcher;

/// <summary>
/// The sex that a file's name gives. A first letter alone would make women of france.txt and men of mortality.txt.
/// </summary>
internal static partial class SexInName
{
    public static Sex Of(string? fileName)
    {
        string name = fileName ?? "";
        Sex[] said =
        [
            .. Prefix()
                .Matches(name)
                .Concat(Word().Matches(name))
                .Select(match => SexText.Read(match.ValueSpan))
                .Distinct(),
        ];
        return said is [var only] ? only : Sex.Unknown;
    }

    [GeneratedRegex(
        "^([fm](?=[A-Z]{3})|(?i:[fm](?=aust|belg|can|chile|czech|denm|engl|eston|finl|fra|germ|hung|icel|irel|ital|japan"
            + "|latv|lith|luxem|neth|newz|norw|pol|port|que|scot|slov|spain|swe|swi|usa)))",
        RegexOptions.CultureInvariant
    )]
    private static partial Regex Prefix();

    [GeneratedRegex(
        @"(?<![\p{L}'’])(f|m|females?|males?|women|men|femmes|hommes|vrouwen|mannen)(?![\p{L}'’])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Word();
}
