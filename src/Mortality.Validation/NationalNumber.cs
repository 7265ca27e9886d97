using System.Globalization;
using Mortality.Domain;
using Mortality.Domain.Dates;

namespace Mortality.Validation;

/// <summary>What a Belgian national number or a French NIR says of its bearer. Neither tells 18xx from 19xx.</summary>
/// <param name="Year">Its last two digits; null when the number holds no date.</param>
/// <param name="Month">Zero when unknown, as is the day.</param>
/// <param name="IsWellFormed">Its key is right, and its serial is one that is issued.</param>
internal sealed record NationalNumber(Sex Sex, int? Year, int Month, int Day, bool IsWellFormed)
{
    /// <summary>Null for anything of another shape, which may be another country's number.</summary>
    public static NationalNumber? Parse(string? written)
    {
        if (written is null)
        {
            return null;
        }

        string text = string.Concat(written.Where(c => c is not ('.' or '-' or '/') && !char.IsWhiteSpace(c)))
            .ToUpperInvariant();
        if (text.Length is 13 or 15 && text[5..7] is "2A" or "2B")
        {
            // Corsica's two départements enter the key as 19 and 18.
            text = $"{text[..5]}{(text[6] == 'A' ? 19 : 18)}{text[7..]}";
        }

        return !text.All(char.IsAsciiDigit) || text.All(digit => digit == '0')
            ? null
            : text.Length switch
            {
                11 => Belgian(text),
                13 or 15 => French(text),
                _ => null,
            };
    }

    public bool Fits(Sex sex, PartialDate birth) =>
        (Sex == Sex.Unknown || sex == Sex.Unknown || Sex == sex)
        && (
            Year is null
            || !birth.IsKnown
            || Enumerable
                .Range(birth.Earliest.Year, birth.Latest.Year - birth.Earliest.Year + 1)
                .Any(year => year % 100 == Year && PartialDate.FromParts(year, Month, Day).Overlaps(birth))
        );

    private static NationalNumber Belgian(string text)
    {
        // A "bis" number adds 20 to the month when the sex was not known, and 40 when it was. From 2000 the key has a 2
        // in front.
        int month = (int)Number(text[2..4]);
        Sex sex =
            month is >= 20 and < 40 ? Sex.Unknown
            : Number(text[6..9]) % 2 == 1 ? Sex.Male
            : Sex.Female;
        bool serialIsIssued = Number(text[6..9]) is >= 1 and <= 998;
        bool keyIsRight = Number(text[9..]) == Key(text[..9]) || Number(text[9..]) == Key("2" + text[..9]);
        return new NationalNumber(
            sex,
            text[..6] == "000001" ? null : (int)Number(text[..2]),
            month % 20,
            (int)Number(text[4..6]),
            keyIsRight && serialIsIssued
        );
    }

    private static NationalNumber French(string text)
    {
        Sex sex = text[0] switch
        {
            '1' or '3' or '7' => Sex.Male,
            '2' or '4' or '8' => Sex.Female,
            _ => Sex.Unknown,
        };
        int month = (int)Number(text[3..5]);
        return new NationalNumber(
            sex,
            (int)Number(text[1..3]),
            month <= 12 ? month : 0,
            0,
            Number(text[10..13]) > 0 && (text.Length == 13 || Number(text[13..]) == Key(text[..13]))
        );
    }

    private static long Key(string digits) => 97 - (Number(digits) % 97);

    private static long Number(string digits) => long.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
}
