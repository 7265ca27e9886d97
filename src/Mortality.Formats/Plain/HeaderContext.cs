using System.Text.RegularExpressions;
using Mortality.Formats.Concerns;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Plain;

/// <summary>
/// In a table of people, reads the headers whose meaning depends on the other headers or on their own values. It never
/// overrules a mapping.
/// </summary>
internal sealed partial class HeaderContext
{
    private const int RowsSampled = 5000;

    private static readonly (string Stem, string[] Words)[] Events =
    [
        ("birth_", "NAISSANCE NE NEE GEBOREN GEBOORTE BORN BIRTH".Split(' ')),
        ("death_", "DECES DECEDE DECEDEE MORT MORTE OVERLEDEN GESTORVEN OVERLIJDEN DIED DEATH".Split(' ')),
        ("baptism_", "BAPTEME BAPTISE BAPTISEE GEDOOPT DOOP BAPTISM BAPTISED BAPTIZED".Split(' ')),
        ("burial_", "SEPULTURE INHUMATION INHUME INHUMEE BEGRAVEN BURIAL BURIED".Split(' ')),
    ];

    private static readonly string[] WordsOfPlace = ["A", "TE", "IN", "AT"];
    private static readonly string[] WordsOfDate = ["", "LE", "EN", "OP", "ON"];

    private readonly Header _header;
    private readonly ColumnAliases _aliases;
    private readonly Lazy<List<ColumnSample>> _samples;
    private readonly string[] _keys;
    private readonly string?[] _columns;
    private readonly Dictionary<string, int[]> _found = [];

    private HeaderContext(Header header, ColumnAliases aliases, TextSource source)
    {
        _header = header;
        _aliases = aliases;
        _samples = new(() => ColumnSample.Of(header, source, RowsSampled));
        _keys = [.. header.Names.Select(Header.Key)];
        _columns = [.. header.Names.Select(aliases.ColumnOf)];
    }

    private IEnumerable<int> Indexes => Enumerable.Range(0, _keys.Length);

    /// <summary>
    /// For each plain column that it finds, the place of its header, or those of several to be joined.
    /// </summary>
    public static IReadOnlyDictionary<string, int[]> Of(Header header, ColumnAliases aliases, TextSource source)
    {
        HeaderContext context = new(header, aliases, source);
        if (context.HoldsPeople())
        {
            context.FindMaidenNames();
            context.FindNumberedGivenNames();
            context.FindEvents();
            context.FindPlacesAfterDates();
            context.FindPartsOfTheAge();
            context.FindUnitOfTheAge();
        }

        return context._found;
    }

    /// <summary>Such as "Décès", with no word that says what is given of it.</summary>
    public static bool IsBareEvent(string header) => Events.Any(one => one.Words.Contains(Header.Key(header)));

    private bool HoldsPeople() =>
        _columns
            .Concat(_aliases.InParts.Keys)
            .Any(column =>
                Ends(column, "name") || Ends(column, "given_names") || column is "birth_date" or "death_date"
            );

    private static bool Ends(string? column, string part) => column?.EndsWith(part, StringComparison.Ordinal) == true;

    private bool Has(string column) => _columns.Contains(column) || _aliases.InParts.ContainsKey(column);

    private bool IsFree(int index) => index < _keys.Length && !_aliases.IsMapped(_header.Names[index]);

    private bool IsUnknown(int index) => IsFree(index) && _columns[index] is null;

    private void Assign(string column, params int[] indexes)
    {
        _found[column] = indexes;
        foreach (int index in indexes)
        {
            _columns[index] = column;
        }
    }

    // Beside a maiden name, the other surname may be the husband's.
    private void FindMaidenNames()
    {
        foreach (
            int maiden in Indexes.Where(i => IsFree(i) && Ends(_columns[i], "surname") && Maiden().IsMatch(_keys[i]))
        )
        {
            string stem = _columns[maiden]![..^"surname".Length];
            int[] others = [.. Indexes.Where(i => i != maiden && _columns[i] == $"{stem}surname")];
            bool nameIsSurname = Has($"{stem}name") && Has($"{stem}given_names");
            if (others is [var other] && IsFree(other))
            {
                Assign($"{stem}surname", other);
                Assign($"{stem}maiden_name", maiden);
            }
            else if (others is [] && nameIsSurname)
            {
                Assign($"{stem}maiden_name", maiden);
            }
        }
    }

    private void FindNumberedGivenNames()
    {
        (int Index, string? Column, int Rank)[] ranked =
        [
            .. Indexes.Where(IsFree).Select(i => (i, _columns[i] ?? _aliases.ColumnOf(Unranked(_keys[i])), RankOf(i))),
        ];

        // "Nom 2" beside "Prénom 2" is a second person.
        if (ranked.Any(one => one.Rank > 1 && one.Column is "surname" or "name"))
        {
            return;
        }

        foreach (var names in ranked.Where(one => Ends(one.Column, "given_names")).GroupBy(one => one.Column!))
        {
            bool isMapped =
                _aliases.InParts.ContainsKey(names.Key) || Indexes.Any(i => _columns[i] == names.Key && !IsFree(i));
            bool hasOneOfEach = names.DistinctBy(one => one.Rank).Count() == names.Count();
            if (!isMapped && hasOneOfEach && names.Any(one => one.Rank == 1) && names.Any(one => IsUnknown(one.Index)))
            {
                Assign(names.Key, [.. names.OrderBy(one => one.Rank).Select(one => one.Index)]);
            }
        }
    }

    private static string Unranked(string key) =>
        Rank().Replace(key.Replace("MIDDLENAME", "GIVENNAME", StringComparison.Ordinal), "");

    private int RankOf(int index)
    {
        Match rank = Rank().Match(_keys[index]);
        if (rank.Groups["number"].Success)
        {
            return rank.Groups["number"].Value[0] - '0';
        }

        return rank.Groups["second"].Success || _keys[index].Contains("MIDDLENAME", StringComparison.Ordinal) ? 2 : 1;
    }

    // "Décès" may head dates, places, causes or counts, and "Décédé à" places or ages.
    private void FindEvents()
    {
        foreach (int index in Indexes.Where(IsUnknown))
        {
            foreach ((string stem, string[] words) in Events)
            {
                bool Says(string[] endings) => words.Any(word => endings.Any(ending => _keys[index] == word + ending));
                if (
                    (Says(WordsOfDate) || Says(WordsOfPlace))
                    && !Has($"{stem}date")
                    && _samples.Value[index].HoldsDates
                )
                {
                    Assign($"{stem}date", index);
                }
                else if (Says(WordsOfPlace))
                {
                    AssignIfPlaces($"{stem}place", index);
                }
            }
        }
    }

    // "Geboren; Te; Overleden; Te".
    private void FindPlacesAfterDates()
    {
        foreach (int index in Indexes.Skip(1).Where(i => IsUnknown(i) && WordsOfPlace.Contains(_keys[i])))
        {
            if (Events.FirstOrDefault(one => _columns[index - 1] == $"{one.Stem}date").Stem is { } stem)
            {
                AssignIfPlaces($"{stem}place", index);
            }
        }
    }

    private void AssignIfPlaces(string column, int index)
    {
        if (!Has(column) && _samples.Value[index].Mostly(value => value.Length > 1 && !char.IsAsciiDigit(value[0])))
        {
            Assign(column, index);
        }
    }

    // A bare "Mois" or "Unité" belongs to the age only straight after it.
    private void FindPartsOfTheAge()
    {
        int years = Array.IndexOf(_columns, "age");
        if (years < 0 && !Has("age"))
        {
            years = Indexes.FirstOrDefault(
                i =>
                    IsFree(i)
                    && (_keys[i] == "ANS" || (_keys[i] is "YEARS" or "JAREN" && AgePartAt(i + 1) is not null)),
                -1
            );
        }

        if (years < 0)
        {
            return;
        }

        int[] parts = [.. Indexes.Skip(years + 1).TakeWhile(i => AgePartAt(i) is { } part && !Has(part))];
        bool startsADate = _columns.ElementAtOrDefault(years + parts.Length + 1) is "day" or "year";
        if (_columns[years] != "age")
        {
            Assign("age", years);
        }

        foreach (int index in parts.Where(i => !startsADate || AgePartAt(i) == "age_unit"))
        {
            Assign(AgePartAt(index)!, index);
        }
    }

    // Elsewhere in the row, its values must show it.
    private void FindUnitOfTheAge()
    {
        foreach (int index in Indexes.Where(i => AgePartAt(i) == "age_unit" && Has("age") && !Has("age_unit")))
        {
            if (_samples.Value[index].Mostly(unit => AgeText.Read($"1 {unit}", LetterJ.Days).Age is not null))
            {
                Assign("age_unit", index);
            }
        }
    }

    private string? AgePartAt(int index) =>
        IsFree(index) && HeaderWords.PartOfAnAge(_keys[index]) is { } part and not "age" ? part : null;

    [GeneratedRegex("JEUNEFILLE|NAISSANCE|MAIDEN|BIRTH|MEISJES|GEBOORTE")]
    private static partial Regex Maiden();

    [GeneratedRegex("(?<number>[1-9])(EME|ER|E)?|PREMIER|EERSTE|(?<second>DEUXIEME|SECOND|AUTRES?|TWEEDE|OTHER)")]
    private static partial Regex Rank();
}
