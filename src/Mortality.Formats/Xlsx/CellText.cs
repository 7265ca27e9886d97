using System.Globalization;
using ExcelDataReader;

namespace Mortality.Formats.Xlsx;

/// <summary>A cell as clean CSV would hold it.</summary>
/// <param name="Doubt">What to tell the user, after the column's name.</param>
internal readonly record struct CellText(string Text, string? Doubt = null, bool IsWholeNumber = false)
{
    private const double FirstRoundedNumber = 1e15;

    public static CellText Of(IExcelDataReader reader, int column, DateSystem dates) =>
        reader.GetValue(column) switch
        {
            null => new(""),
            string text => new(text),
            bool truth => new(truth ? "true" : "false"),
            DateTime date => dates.Read(date, reader.GetNumberFormatString(column)),
            double number => OfNumber(number, reader.GetNumberFormatString(column)),
            var other => new(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
        };

    private static CellText OfNumber(double number, string? format)
    {
        string text = number.ToString("0.###############", CultureInfo.InvariantCulture);
        return number switch
        {
            >= FirstRoundedNumber => new(
                text,
                "has over 15 digits, of which a spreadsheet loses the last; format the column as text"
            ),
            >= 0 when double.IsInteger(number) => new(
                format is not null && !format.AsSpan().ContainsAnyExcept('0') ? text.PadLeft(format.Length, '0') : text,
                IsWholeNumber: true
            ),
            _ => new(text),
        };
    }
}
