using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Domain.Dates;

namespace Mortality.Formats.Xlsx;

/// <summary>How a workbook numbers its days (ECMA-376 part 1, 18.17.4).</summary>
/// <param name="LibrarySees1904">
/// ExcelDataReader misses the setting when it is written "true", as LibreOffice does.
/// </param>
/// <param name="HasFalseLeapDay">
/// Excel counts a 29 February 1900 and LibreOffice does not, so their days 1 to 60 differ by one.
/// </param>
internal sealed partial record DateSystem(bool From1904, bool LibrarySees1904, bool HasFalseLeapDay)
{
    private const int DaysTo1904 = 1462;
    private const int LeapDay = 60;

    private static readonly DateTime DayZero = new(1899, 12, 30);

    /// <inheritdoc cref="WorkbookWriter.DayZeroBefore1900" path="/returns"/>
    public int? DayZeroBefore1900 { get; init; }

    /// <summary>ISO text, no more precise than what was typed.</summary>
    /// <param name="converted">
    /// As the library gives it: days 0 to 59 moved on by one, so that 59 and 60 cannot be told apart.
    /// </param>
    public CellText Read(DateTime converted, string? format)
    {
        int days = (converted.Date - DayZero).Days;
        string shown = Literal().Replace(format ?? "dmy", "").ToUpperInvariant();
        if (days == LeapDay && !LibrarySees1904)
        {
            return new(
                From1904 ? "1904" : "1900-02",
                "is day 59 or 60 of the workbook, which cannot be told apart; type the date as text"
            );
        }

        int serial =
            LibrarySees1904 ? days - DaysTo1904
            : days is > 0 and < LeapDay ? days - 1
            : days;
        if (serial == 0 && HasFalseLeapDay && !From1904)
        {
            return new("", "is day 0 of the workbook, as a formula gives for an empty cell, and is left blank");
        }

        DateTime date = DateOf(serial);
        if (serial < 0 && !From1904 && HasFalseLeapDay)
        {
            if (DayZeroBefore1900 is not { } shift)
            {
                PartialDate either = new(DateOnly.FromDateTime(date), DateOnly.FromDateTime(date.AddDays(1)));
                return new(
                    either.ToString(),
                    $"is read as {either}: programs number the days before 1900 in two ways, "
                        + $"and this workbook's cannot be told; type such dates as text"
                );
            }

            date = date.AddDays(shift);
        }

        string text = date.ToString(
            shown.Contains('D') || date.Day > 1 ? "yyyy-MM-dd"
                : shown.Contains('M') || date.Month > 1 ? "yyyy-MM"
                : "yyyy",
            CultureInfo.InvariantCulture
        );
        return serial switch
        {
            _ when !shown.Contains('Y') => new(
                text,
                $"is read as {text}, but is shown without a year, which the spreadsheet may have supplied"
            ),
            >= 1700 and < 2100 => new(
                text,
                $"is read as {text}, but may be the year {serial} typed into a cell formatted as a date; "
                    + "type it as text"
            ),
            _ => new(text),
        };
    }

    public DateTime DateOf(int serial) =>
        DayZero.AddDays(
            From1904 ? serial + DaysTo1904
            : HasFalseLeapDay && serial is > 0 and < LeapDay ? serial + 1
            : serial
        );

    [GeneratedRegex("""\[[^\]]*\]|"[^"]*"|\\.""")]
    private static partial Regex Literal();
}
