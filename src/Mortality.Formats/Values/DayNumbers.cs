using System.Globalization;
using Mortality.Domain.Dates;

namespace Mortality.Formats.Values;

/// <summary>
/// Reads the day numbers that a spreadsheet leaves in a date column, counted as Excel does from 1900.
/// Whether a bare number is one of them depends on the other numbers in its column.
/// </summary>
/// <param name="dates">The values of all the file's date columns.</param>
internal sealed class DayNumbers(IEnumerable<string> dates)
{
    private const int Sampled = 10_000;
    private const int FalseLeapDay = 60;
    private const int LastDayOf2099 = 73_050;

    private readonly Dictionary<int, Tally> _columns = [];
    private bool? _fileHasLong;

    private enum Shape
    {
        Other,
        TwoDigits,
        Short,
        Year,
        Long,
        Compact,
    }

    private bool FileHasLong => _fileHasLong ??= dates.Take(Sampled).Any(text => ShapeOf(text, out _) == Shape.Long);

    public static bool MayBe(ReadOnlySpan<char> text) => ShapeOf(text, out _) is not (Shape.Other or Shape.Compact);

    /// <summary>Null where the text is not a day number, and is to be read like any other date.</summary>
    public DateReading? Read(ReadOnlySpan<char> text, int column, IEnumerable<string> valuesInColumn)
    {
        Shape shape = ShapeOf(text, out int number);
        if (!_columns.TryGetValue(column, out Tally tally))
        {
            // Years are common, and must not cost every file a second pass.
            if (shape == Shape.Year && !FileHasLong)
            {
                return null;
            }

            tally = Count(valuesInColumn);
            _columns[column] = tally;
        }

        int days = tally.Short + tally.Long;
        if (
            !(shape == Shape.Long || tally.Long > 0 || tally.Short >= 3 || FileHasLong)
            || (tally.Compact > 0 && tally.Compact >= days)
        )
        {
            return null;
        }

        // Among many years, an odd number is a mistyped year.
        bool amongYears = tally.Years > 10 * days;
        return shape switch
        {
            Shape.Year when tally.Years < 3 || days > tally.Years || 10 * tally.Short >= tally.Years =>
                DateReading.Unknown(
                    "may be a year or, like other dates in the file, a spreadsheet's day number; "
                        + "format the column as dates"
                ),
            _ when number is 99 or 999 or 9999 => null,
            Shape.Short or Shape.Long when !amongYears => Day(number),
            Shape.TwoDigits when !amongYears && tally.Short >= Math.Max(1, tally.TwoDigits) => Day(number),
            _ => null,
        };
    }

    private static DateReading Day(int number) =>
        number == FalseLeapDay
            ? DateReading.FromParts(1900, 2, 29)
            : new DateReading(PartialDate.Of(new DateOnly(1899, 12, number < FalseLeapDay ? 31 : 30).AddDays(number)));

    private static Tally Count(IEnumerable<string> values)
    {
        Shape[] shapes =
        [
            .. values.Select(text => ShapeOf(text, out _)).Where(shape => shape != Shape.Other).Take(Sampled),
        ];
        int Of(Shape wanted) => shapes.Count(shape => shape == wanted);
        return new Tally(Of(Shape.TwoDigits), Of(Shape.Short), Of(Shape.Year), Of(Shape.Long), Of(Shape.Compact));
    }

    private static Shape ShapeOf(ReadOnlySpan<char> text, out int number)
    {
        // After five digits a fraction is the time of day. After fewer, as in 1893.4 or 4.1893, it may be part of a
        // date.
        if (
            text is [_, _, _, _, _, '.' or ',', _, ..]
            && !text[6..].ContainsAnyExceptInRange('0', '9')
            && int.TryParse(text[..5], NumberStyles.None, CultureInfo.InvariantCulture, out _)
        )
        {
            text = text[..5];
        }

        number = text is ['0', ..] ? 0 : NumberText.Whole(text) ?? 0;
        return number switch
        {
            0 => Shape.Other,
            < 100 => Shape.TwoDigits,
            _ when DateText.IsLikelyYear(number) => Shape.Year,
            < 10_000 => Shape.Short,
            <= LastDayOf2099 => Shape.Long,
            >= 10_000_000 and < 30_000_000 => Shape.Compact,
            _ => Shape.Other,
        };
    }

    private readonly record struct Tally(int TwoDigits, int Short, int Years, int Long, int Compact);
}
