using System.Text.RegularExpressions;
using Mortality.Domain;
using Mortality.Domain.Dates;
using Mortality.Domain.Names;
using Mortality.Formats.Tables;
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

    public bool HoldsSexes => Mostly(value => SexText.Read(value) != Sex.Unknown);

    /// <summary>Capitalised words that vary, as those of people and of places do.</summary>
    public bool HoldsNames =>
        !HoldsSexes
        && Mostly(value => Name().IsMatch(value))
        && _values.Distinct().Count() >= Math.Min(20, Math.Max(2, _values.Count / 2));

    /// <summary>"a name", "a date", "a place" or "a parent"; null if it looks like none, or is empty.</summary>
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

        if (DateWord().IsMatch(header) || MiddleDate is not null)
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
        "TEMOIN|GETUIGE|WITNESS|PARRAIN|MARRAINE|GOD(FATHER|MOTHER)|PROFESSION|METIER|BEROEP|OCCUPATION|COMMENT|REMAR|OPMERK|OBSERV|NOTE|SOURCE|BRON|RELEVEUR|COHORT|POSTAL|TITUDE|DEPARTEMENT|VERDICT"
    )]
    private static partial Regex OfNoUse();

    [GeneratedRegex(@"\b(PERE|MERE|PARENTS?|PATER|MATER|OUDERS)\b|VADER|MOEDER|FATHER|MOTHER")]
    private static partial Regex ParentWord();

    [GeneratedRegex(@"\b(AGE|ID|DATE)\b|LEEFTIJD")]
    private static partial Regex NotAName();

    [GeneratedRegex(@"DATE|DATUM|\b(DT|JOUR|MOIS|ANNEE|DAY|MONTH|YEAR|BORN|DIED)\b|(DAG|MAAND|JAAR)\b")]
    private static partial Regex DateWord();

    [GeneratedRegex(@"LIEU|COMMUNE|PAROISSE|PLAATS|GEMEENTE|PLACE|PARISH|\b(VILLE|TOWN|CITY)\b")]
    private static partial Regex PlaceWord();

    [GeneratedRegex(@"NAME|NAAM|PRENOM|\bNOMS?\b|PATRON")]
    private static partial Regex NameWord();
}
