using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Concerns;

/// <summary>The header and the first values of a column whose meaning is not known.</summary>
internal sealed partial class ColumnSample(Column column)
{
    private const int MostValues = 500;

    private readonly List<string> _values = [];

    public Column Column => column;

    public IReadOnlyList<string> Values => _values;

    /// <summary>The middle one, if its values are full dates or months.</summary>
    public DateOnly? MiddleDate =>
        Mostly(value => DateOf(value) is { IsKnown: true, Width: <= 31 })
            ? _values.Select(DateOf).Where(date => date.IsKnown).Select(date => date.Middle).Order().ToList()
                is var dates
                ? dates[dates.Count / 2]
                : null
            : null;

    /// <summary>Of any precision, so bare years count.</summary>
    public bool HoldsDates => Mostly(value => DateOf(value).IsKnown);

    public bool HoldsSexes => Mostly(value => SexText.Read(value) != Sex.Unknown);

    /// <summary>Capitalised words that vary, as those of people and of places do.</summary>
    public bool HoldsNames =>
        !HoldsSexes
        && Mostly(value => Name().IsMatch(value))
        && _values.Distinct().Count() >= Math.Min(20, Math.Max(2, _values.Count / 2));

    /// <summary>One for each column, from the first rows.</summary>
    public static List<ColumnSample> Of(Header header, TextSource source, int rows)
    {
        List<ColumnSample> samples =
        [
            .. header.Names.Select((name, index) => new ColumnSample(new Column(index, name))),
        ];
        using RowCursor cursor = header.Open(source);
        for (int row = 0; row < rows && cursor.Read(); row++)
        {
            if (cursor.Fault is null)
            {
                samples.ForEach(sample => sample.Add(cursor.Fields));
            }
        }

        return samples;
    }

    /// <summary>Such as "a name", "a date", "a place" or "a parent"; null if it looks like none, or is empty.</summary>
    public string? Resembles()
    {
        string header = Folding.Fold(CamelHump().Replace(column.Name, " "));
        if (_values.Count == 0 || OfNoUse().IsMatch(header))
        {
            return null;
        }

        if (ParentWord().IsMatch(header))
        {
            return Mostly(value => value.Any(char.IsLetter)) && !NotAName().IsMatch(header) ? "a parent" : null;
        }

        if (PlainActs.MayHeadTypes(column.Name) && Mostly(IsTypeOfAct))
        {
            return "a type of act";
        }

        if (Mostly(value => HeaderWords.PartOfAnAge(Folding.Fold(value)) is not null) || UnitWord().IsMatch(header))
        {
            return "a part of an age";
        }

        if (PlaceAfterEvent().IsMatch(header) && Mostly(value => !char.IsAsciiDigit(value[0])))
        {
            return "a place";
        }

        bool isEventInFigures = HeaderContext.IsBareEvent(header) && Mostly(value => value.Any(char.IsAsciiDigit));
        if (DateWord().IsMatch(header) || MiddleDate is not null || isEventInFigures)
        {
            return "a date";
        }

        if (PlaceWord().IsMatch(header))
        {
            return "a place";
        }

        return NameWord().IsMatch(header) || HoldsNames ? "a name" : null;
    }

    public void Add(Fields fields)
    {
        if (_values.Count < MostValues && column.Index < fields.Count && !Missing.IsUnknown(fields[column.Index]))
        {
            _values.Add(fields[column.Index].ToString());
        }
    }

    public bool Mostly(Func<string, bool> holds) => _values.Count > 0 && _values.Count(holds) >= 0.8 * _values.Count;

    private static bool IsTypeOfAct(string value) =>
        ActLetters.IsOne(Folding.Fold(value)) || ActTypes.NamedIn(value) is not null;

    private static PartialDate DateOf(string value) =>
        DateText.Read(value, DateOrder.DayFirst).Date is { IsKnown: true } date
        && DateText.IsLikelyYear(date.Earliest.Year)
            ? date
            : default;

    [GeneratedRegex(@"^\p{L}[\p{L}\p{Mn} '’,.()-]{0,60}$(?<=\p{Lu}.+)")]
    private static partial Regex Name();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelHump();

    // Witnesses, trades and remarks, and the further columns of a release.
    [GeneratedRegex(
        "TEMOIN|GETUIGE|WITNESS|PARRAIN|MARRAINE|GOD(FATHER|MOTHER)|PROFESSION|METIER|BEROEP|OCCUPATION|COMMENT|REMAR|OPMERK|OBSERV|NOTE|SOURCE|BRON|RELEVEUR|COHORT|POSTAL|TITUDE|VERDICT"
    )]
    private static partial Regex OfNoUse();

    [GeneratedRegex(@"\b(PERE|MERE|PARENTS?|PATER|MATER|OUDERS)\b|VADER|MOEDER|FATHER|MOTHER")]
    private static partial Regex ParentWord();

    [GeneratedRegex(@"\b(AGE|ID|DATE)\b|LEEFTIJD")]
    private static partial Regex NotAName();

    [GeneratedRegex(@"DATE|DATUM|\b(DT|JOUR|MOIS|ANNEE|DAY|MONTH|YEAR|BORN|DIED)\b|(DAG|MAAND|JAAR)\b")]
    private static partial Regex DateWord();

    [GeneratedRegex(
        @"LIEU|COMMUNE|PAROISSE|PLAATS|GEMEENTE|PLACE|PARISH|DEPARTEMENT|PROVINC|COUNTRY|\b(VILLE|TOWN|CITY|DEPT|COUNTY|PAYS|(GEBOORTE)?LAND)\b"
    )]
    private static partial Regex PlaceWord();

    [GeneratedRegex(@"^((NEE?|DECEDEE?|MORTE?|MARIEE?|INHUMEE?)( E)? A|(\w+ )?TE|(BORN|DIED|BURIED) (AT|IN))$")]
    private static partial Regex PlaceAfterEvent();

    [GeneratedRegex("^(UNITE|EENHEID|ANS|JAREN|MAANDEN|DAGEN|AGE DAYS)$")]
    private static partial Regex UnitWord();

    [GeneratedRegex(@"NAME|NAAM|PRENOM|\bNOMS?\b|PATRON")]
    private static partial Regex NameWord();
}
