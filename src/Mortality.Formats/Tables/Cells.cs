using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Documents;
using Mortality.Domain.Names;
using Mortality.Domain.Places;
using Mortality.Formats.Values;

namespace Mortality.Formats.Tables;

/// <summary>Reads the current row's fields as values, and gathers what was wrong with them.</summary>
/// <param name="valuesOf">Every value of the file in the columns of a role.</param>
/// <param name="valuesIn">Every value of the file in one column.</param>
internal sealed class Cells(
    RowCursor cursor,
    Func<ColumnRole, IEnumerable<(int Line, string Text)>> valuesOf,
    Func<Column, IEnumerable<string>> valuesIn,
    DateOrder? statedOrder,
    TableLanguage language
)
{
    private const int OldestStatedAge = 999;
    private const int LongestQuote = 40;
    private const int CommuneDigits = 5;

    private readonly List<string> _problems = [];
    private readonly Dictionary<int, LetterJ> _letterJ = [];
    private readonly Dictionary<int, bool> _hasFullCodes = [];
    private readonly SortedSet<string> _padded = new(StringComparer.Ordinal);
    private DateOrder? _dateOrder;
    private DayNumbers? _dayNumbers;
    private (char? Mark, bool Surveyed) _decimal;

    public int Line => cursor.Line;

    public RowCursor Cursor => cursor;

    /// <summary>Null until a date needs it.</summary>
    public DateOrder? DetectedOrder => _dateOrder;

    /// <summary>The columns in which numbers got back a leading zero.</summary>
    public IReadOnlySet<string> Padded => _padded;

    public ReadOnlySpan<char> this[Column column] => column.TextIn(cursor.Fields);

    public string? Text(Column column)
    {
        ReadOnlySpan<char> text = this[column];
        return Missing.IsMarker(text) ? null : FormulaGuard.Remove(text).ToString();
    }

    public bool IsMissing(Column column) => Missing.IsUnknown(FormulaGuard.Remove(this[column]));

    public Sex Sex(Column column)
    {
        Sex sex = SexText.Read(this[column]);
        if (sex == Domain.Sex.Unknown && !IsMissing(column))
        {
            Report(column, "is not a known code for a sex");
        }

        return sex;
    }

    public int? Whole(Column column, int max)
    {
        int? number = NumberText.Whole(this[column]);
        if (number <= max || IsMissing(column))
        {
            return number;
        }

        Report(column, $"is not a whole number from 0 to {max}");
        return null;
    }

    public int? Age(Column column) => Whole(column, OldestStatedAge);

    public StatedAge? StatedAge(Column years, Column daysSinceBirthday) =>
        Age(years) is { } age ? new StatedAge(age, Whole(daysSinceBirthday, 365)) : null;

    /// <summary>An age as people write it, with its units and its reservations.</summary>
    public AgeReading WrittenAge(Column column)
    {
        ReadOnlySpan<char> text = FormulaGuard.Remove(this[column]);
        if (text.IsEmpty)
        {
            return default;
        }

        AgeReading reading = NumberText.Whole(text) is <= OldestStatedAge and int years
            ? new AgeReading(new StatedAge(years))
            : AgeText.Read(text, _letterJ.GetValueOrDefault(column.Index));
        if (reading.NeedsLetterJ && !_letterJ.ContainsKey(column.Index))
        {
            _letterJ[column.Index] = LetterJSurvey.Settle(valuesIn(column), language);
            reading = AgeText.Read(text, _letterJ[column.Index]);
        }

        if (reading.Problem is not null)
        {
            Report(column, reading.Problem);
        }

        return reading;
    }

    /// <summary>
    /// A code that was stored as a number loses its leading zero. Four digits may also be a Belgian or Dutch postcode,
    /// so the zero is put back only beside codes of five characters, or in a place that is said to be in France.
    /// </summary>
    /// <param name="country">As the row gives it.</param>
    public string? PlaceCode(Column column, string? country)
    {
        string? code = WithoutDecimals(Text(column));
        if (code is not { Length: CommuneDigits - 1 } || !code.All(char.IsAsciiDigit))
        {
            return code;
        }

        if (!(Countries.CodeOf(country) is { } known ? known == "FRA" : HasFullCodes(column)))
        {
            return code;
        }

        _padded.Add(column.Name);
        return $"0{code}";
    }

    public bool IsTrue(Column column, string otherwise)
    {
        if (!column.IsPresent || IsMissing(column))
        {
            return false;
        }

        string word = Folding.Fold(this[column]);
        bool isTrue = word is "TRUE" or "T" or "YES" or "Y" or "1" or "1 0" or "OUI" or "O" or "VRAI" or "JA" or "WAAR";
        if (
            !isTrue
            && word is not ("FALSE" or "F" or "NO" or "N" or "0" or "0 0" or "NON" or "FAUX" or "NEE" or "ONWAAR")
        )
        {
            Report(column, $"is neither true nor false; taken as {otherwise}");
        }

        return isTrue;
    }

    /// <param name="pointIsDecimal">The file's format leaves no doubt that 1.234 is below 2.</param>
    public double? Count(Column column, bool pointIsDecimal)
    {
        ReadOnlySpan<char> text = this[column];
        char? mark = NumberText.DecimalMarkOf(text);
        bool isAmbiguous = NumberText.IsAmbiguous(text);
        if (isAmbiguous)
        {
            mark = pointIsDecimal && text.Contains('.') ? '.' : DecimalMark();
        }

        if (isAmbiguous && mark is null)
        {
            Report(
                column,
                "may hold a decimal mark or a thousands mark, and no other value tells which; "
                    + "write it without a thousands mark"
            );
            return null;
        }

        double? count = NumberText.Count(text, mark ?? '.');
        if (count is null)
        {
            ReportRequired(column, "is not a number, or is negative");
        }

        return count;
    }

    public PartialDate Date(Column column)
    {
        DateReading reading = DateText.Read(this[column], _dateOrder);
        if (reading is { Date.IsExact: true, Problem: null })
        {
            return reading.Date;
        }

        reading = InContext(reading, column);

        // "Before 1890" is not in 1890, whatever a column of years beside it says.
        if (column.Coarser is { } coarser && !reading.Date.IsKnown && reading != DateReading.OneEnd)
        {
            reading = FallBack(reading, coarser);
        }

        if (reading.Problem is not null && !IsMissing(column))
        {
            Report(column, reading.Problem);
        }

        return reading.Date;
    }

    /// <summary>For a date that can only contradict others. It may have an open end.</summary>
    public PartialDate OpenDate(Column column)
    {
        bool startsWithWord = this[column] is [not (>= '0' and <= '9'), ..];
        PartialDate open = startsWithWord
            ? OpenDates.Read(this[column].ToString(), _dateOrder ?? statedOrder)
            : default;
        return open.IsKnown ? open : Date(column);
    }

    public void Report(Column column, string problem) => Report($"{Describe(column)} {problem}");

    /// <summary>For a column that may not be blank.</summary>
    public void ReportRequired(Column column, string problem) =>
        Report(IsMissing(column) ? $"{column.Name} is missing" : $"{Describe(column)} {problem}");

    public void Report(string problem) => _problems.Add(problem);

    /// <summary>Ends the row. Whatever was reported becomes its warnings.</summary>
    public Row Keep(params SourceRecord[] records)
    {
        if (
            _problems.Count == 0
            && records
                is [
                    PersonRecord { HasName: false, BirthDate.IsKnown: false }
                    and not DeathRecord { DeathDate.IsKnown: true },
                ]
        )
        {
            Report("the row gives no name and no date of birth or death; it may be a total or a note");
        }

        if (cursor.HasDoubtfulLetters)
        {
            Report(
                "accents may be wrong: the line was read as Windows-1252 but looks like a DOS or Mac code page; "
                    + "save the file as UTF-8"
            );
        }

        var row = new Row(Line, records, null, _problems.ToArray());
        _problems.Clear();
        return row;
    }

    /// <summary>Ends the row. Whatever was reported becomes the reason.</summary>
    public Row Reject()
    {
        var row = Row.Rejected(Line, string.Join("; ", _problems));
        _problems.Clear();
        return row;
    }

    // pandas writes 75056.0 in a column with a gap.
    private static string? WithoutDecimals(string? code) =>
        code is [.. var digits, '.', '0'] && digits.All(char.IsAsciiDigit) ? digits : code;

    private bool HasFullCodes(Column column)
    {
        if (!_hasFullCodes.TryGetValue(column.Index, out bool has))
        {
            has = valuesIn(column)
                .Any(code => WithoutDecimals(code) is { Length: CommuneDigits } full && char.IsAsciiDigit(full[0]));
            _hasFullCodes[column.Index] = has;
        }

        return has;
    }

    private DateReading FallBack(DateReading failed, Column coarser)
    {
        if (InContext(DateText.Read(this[coarser], _dateOrder), coarser).Date is { IsKnown: true } kept)
        {
            return new DateReading(kept, failed.Problem is null ? null : $"is not a readable date; kept as {kept}");
        }

        return coarser.Coarser is { } next ? FallBack(failed, next) : failed;
    }

    // The file's other dates tell the order of day and month, and whether a number counts days.
    private DateReading InContext(DateReading reading, Column column)
    {
        if (reading.NeedsOrder)
        {
            _dateOrder = DateOrderSurvey.Detect(
                valuesOf(ColumnRole.Date),
                statedOrder,
                $"line {Line}: {Describe(column)}"
            );
            if (statedOrder is not null && statedOrder != _dateOrder)
            {
                Report(
                    column,
                    $"and the file's other dates are read {DateOrderSurvey.Words(_dateOrder.Value)}, "
                        + "as their values show, against the setting"
                );
            }

            reading = DateText.Read(this[column], _dateOrder);
        }

        if (!reading.Date.IsExact && DayNumbers.MayBe(this[column]))
        {
            _dayNumbers ??= new DayNumbers(valuesOf(ColumnRole.Date).Select(value => value.Text));
            reading = _dayNumbers.Read(this[column], column.Index, valuesIn(column)) ?? reading;
        }

        return reading;
    }

    // A capitalised word in a date or a code is likely a name typed in the wrong column, and messages get forwarded.
    private string Describe(Column column) =>
        this[column] switch
        {
            [] => column.Name,
            { Length: > 2 } text when char.IsUpper(text[0]) && !text.ContainsAnyInRange('0', '9') =>
                $"the text in {column.Name}",
            { Length: > LongestQuote } text => $"{column.Name} '{text[..LongestQuote]}...'",
            var text => $"{column.Name} '{text}'",
        };

    private char? DecimalMark()
    {
        if (!_decimal.Surveyed)
        {
            char[] marks =
            [
                .. valuesOf(ColumnRole.Count)
                    .Select(value => NumberText.DecimalMarkOf(value.Text))
                    .OfType<char>()
                    .Distinct(),
            ];
            _decimal = (marks is [var only] ? only : null, true);
        }

        return _decimal.Mark;
    }
}
