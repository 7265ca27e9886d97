using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Reports.Page;
using static Mortality.Reports.Language.ReportLanguage;

namespace Mortality.Reports.Downloads;

/// <summary>
/// A cell such as <c>a = 0.31 (0.02)</c> or <c>1.2 (0.9 to 1.6)</c>, taken apart. What it lacks is empty.
/// </summary>
internal sealed record CellParts
{
    public string Name { get; init; } = "";

    public string Value { get; init; } = "";

    public string Low { get; init; } = "";

    public string High { get; init; } = "";

    public string InBrackets { get; init; } = "";

    public string Note { get; init; } = "";
}

/// <summary>Turns what <see cref="Numbers"/> wrote into numbers that a program can read. 12.5% becomes 0.125.</summary>
internal sealed class CellReader
{
    private readonly NumberFormatInfo _format = Say.NumberFormat;
    private readonly Regex _cell;

    public CellReader()
    {
        string thousands = Regex.Escape(_format.NumberGroupSeparator);
        string decimalMark = Regex.Escape(_format.NumberDecimalSeparator);
        string number =
            $@"[+−]?[0-9]+(?:{thousands}[0-9]{{3}})*(?:{decimalMark}[0-9]+)?(?:×10⁻?[{Numbers.Superscripts}]+)?(?:\s?%)?";
        string noBound = Regex.Escape(Say["no bound"]);
        string interval = Say["{0} to {1}", $"(?:(?<low>{number})|{noBound})", $"(?:(?<high>{number})|{noBound})"];
        string[] forms =
        [
            interval,
            $@"(?<note><) (?<value>{number})",
            $@"\((?<bracketed>{number})\)",
            $@"(?:(?<name>\S+) = )?(?<value>{number})(?: \({interval}\)| \((?<bracketed>{number})\)| \((?<note>.*)\)| (?<note>.*)|(?<note>×))?",
        ];
        _cell = new Regex($"^(?:{string.Join('|', forms)})$");
    }

    public CellParts Read(TableCell cell)
    {
        if (cell.IsWords || _cell.Match(cell.Text) is not { Success: true } match)
        {
            return new CellParts { Note = cell.Text == Numbers.Missing ? "" : cell.Text };
        }

        return new CellParts
        {
            Name = match.Groups["name"].Value,
            Value = Plain(match.Groups["value"].Value),
            Low = Plain(match.Groups["low"].Value),
            High = Plain(match.Groups["high"].Value),
            InBrackets = Plain(match.Groups["bracketed"].Value),
            Note = match.Groups["note"].Value,
        };
    }

    private string Plain(string shown)
    {
        if (shown.Length == 0)
        {
            return "";
        }

        string digits = shown.TrimEnd('%').TrimEnd().Replace("×10", "E", StringComparison.Ordinal).Replace('⁻', '−');
        foreach ((int digit, char raised) in Numbers.Superscripts.Index())
        {
            digits = digits.Replace(raised, (char)('0' + digit));
        }

        double value = double.Parse(digits, NumberStyles.Float | NumberStyles.AllowThousands, _format);
        value = shown.EndsWith('%') ? value / 100 : value;
        return (value == 0 ? 0 : value).ToString("G15", _format).Replace('−', '-');
    }
}
