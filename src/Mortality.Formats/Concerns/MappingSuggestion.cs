using System.Text.Json.Nodes;
using Mortality.Domain.Names;
using Mortality.Formats.Archives;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Concerns;

/// <summary>
/// A mapping to start from. Known headers keep their meaning, and the others are guessed from their values.
/// </summary>
internal sealed class MappingSuggestion
{
    private const int RowsSampled = 500;

    private static readonly (string Stem, string[] Words)[] DateStems =
    [
        ("baptism_", ["BAPT", "DOOP"]),
        ("burial_", ["INHUM", "SEPULT", "BEGR", "BURI"]),
        ("birth_", ["NAIS", "GEB", "BIRTH", "BORN"]),
        ("death_", ["DECE", "DCD", "DEATH", "DIED", "OVERL", "STERF"]),
    ];

    // The dates of a parent, of a marriage, or of the typing.
    private static readonly string[] OtherDates = "PERE MERE VADER MOEDER FATHER MOTHER MARI MARRI HUWEL SAISI".Split(
        ' '
    );

    private readonly List<ColumnSample> _unknown;
    private readonly JsonObject _mapping = [];

    // Their headers are understood, so no guess may use them, but another header gives the same column.
    private readonly List<ColumnSample> _rivals = [];

    // By plain column, whether or not the mapping can name it.
    private readonly Dictionary<string, ColumnSample> _known = [];
    private readonly List<string> _guesses = [];

    /// <param name="isGivenName">Given a folded word.</param>
    public MappingSuggestion(Member table, ReadOptions options, Func<string, bool> isGivenName)
    {
        options = table.Adapt(options);
        TextSource source = table.OpenText();
        Header header = HeaderOf(source);
        _unknown = ColumnSample.Of(header, source, RowsSampled);
        if (options.Holds is { } holds)
        {
            _mapping["kind"] = Domain.Wording.Of(holds);
        }

        KeepKnown(header, options.Aliases, source);
        GuessDates(options.Kind ?? options.Holds?.Kind());
        Guess("sex", sample => sample.HoldsSexes, "its values are sexes");
        Guess(
            "age",
            sample => Says(sample, "AGE", "LEEFT") && sample.Mostly(value => AgeText.Read(value).Age?.Years <= 125),
            "its values are ages"
        );
        GuessNames(isGivenName);
        Guess(
            "id",
            sample =>
                sample.Column.Index == 0
                && sample.Values.Count > 0
                && !sample.HoldsNames
                && sample.Values.Distinct().Count() == sample.Values.Count,
            "it comes first, and no value is repeated"
        );
    }

    public JsonObject Mapping => _mapping;

    /// <summary>Each guess with its reason, and then the columns that are left.</summary>
    public IEnumerable<string> Remarks =>
        _guesses.Concat(
            _unknown
                .Concat(_rivals)
                .OrderBy(sample => sample.Column.Index)
                .Select(sample =>
                    $"'{sample.Column.Name}' is left "
                    + $"out{(sample.Resembles() is { } what ? $", though it looks like {what}" : "")}"
                )
        );

    // The header is the first line that has as many fields as most do.
    private static Header HeaderOf(TextSource source)
    {
        List<(int Number, string Text)> head = source.Head();
        var best = head.SelectMany(
                _ => ",;\t|",
                (line, separator) =>
                    (line.Number, Separator: separator, Names: Header.Split(line.Text, separator) ?? [])
            )
            .Where(line => line.Names.Count(name => name.Length > 0) > 1)
            .GroupBy(line => (line.Separator, line.Names.Length))
            .MaxBy(lines => lines.Count() * lines.Key.Length)
            ?.First()
            ?? throw new UnreadableFileException(
                "no line of it has several columns, so it is no table that a mapping could serve"
            );
        return new Header(best.Number, best.Separator, best.Names, []);
    }

    private static bool Says(ColumnSample sample, params string[] stems) =>
        stems.Any(stem => Header.Key(sample.Column.Name).Contains(stem, StringComparison.Ordinal));

    private static bool AreNumbers(ColumnSample sample, int least, int most) =>
        sample.Mostly(value => NumberText.Whole(value) is { } number && number >= least && number <= most);

    private static bool IsUnique(ColumnSample sample, Header header) =>
        header.Names.Count(name => Header.Key(name) == Header.Key(sample.Column.Name)) == 1;

    private bool Gives(params string[] columns) =>
        columns.Any(column => _mapping.ContainsKey(column) || _known.ContainsKey(column));

    // As a reading without a mapping would take them. A mapping cannot name a header that comes twice.
    private void KeepKnown(Header header, ColumnAliases aliases, TextSource source)
    {
        List<ColumnSample> all = [.. _unknown];
        foreach ((string column, int[] indexes) in HeaderContext.Of(header, aliases, source))
        {
            ColumnSample[] parts = Array.ConvertAll(indexes, index => all[index]);
            _known[column] = parts[0];
            _unknown.RemoveAll(parts.Contains);
            if (parts.All(part => IsUnique(part, header)))
            {
                _mapping[column] = parts is [var only]
                    ? only.Column.Name
                    : new JsonObject
                    {
                        ["join"] = new JsonArray([.. parts.Select(part => (JsonNode)part.Column.Name)]),
                    };
            }
        }

        _unknown.RemoveAll(sample => Header.Key(sample.Column.Name).Length == 0);
        foreach (ColumnSample sample in _unknown.OrderByDescending(one => aliases.SourceOf(one.Column.Name)).ToList())
        {
            string? column = aliases.ColumnOf(sample.Column.Name);
            if (!IsUnique(sample, header) || (column is not null && Gives(column)))
            {
                _unknown.Remove(sample);
                _rivals.Add(sample);
            }
            else if (column is not null)
            {
                Assign(column, sample, why: null);
            }
        }
    }

    private void GuessDates(Domain.Documents.RecordKind? kind)
    {
        List<(JsonNode Source, DateOnly Middle, ColumnSample[] Samples)> dates = [];
        foreach (ColumnSample sample in _unknown.Where(sample => !Says(sample, OtherDates)))
        {
            if (sample.MiddleDate is { } middle)
            {
                dates.Add((sample.Column.Name, middle, [sample]));
            }
            else if (InThreeColumns(sample) is [var day, var month, var year] parts)
            {
                int middleYear = year
                    .Values.Select(value => NumberText.Whole(value))
                    .OfType<int>()
                    .Order()
                    .ElementAt(year.Values.Count * 2 / 5);
                dates.Add(
                    (
                        new JsonObject
                        {
                            ["day"] = day.Column.Name,
                            ["month"] = month.Column.Name,
                            ["year"] = year.Column.Name,
                        },
                        new DateOnly(middleYear, 7, 1),
                        parts
                    )
                );
            }
        }

        dates.Sort((a, b) => a.Middle.CompareTo(b.Middle));
        int? born = _known.GetValueOrDefault("birth_date")?.MiddleDate?.Year;
        int? died = _known.GetValueOrDefault("death_date")?.MiddleDate?.Year;
        bool areOfDeath =
            (kind == Domain.Documents.RecordKind.Deaths || Gives("age"))
            && dates.Count > 0
            && dates[^1].Middle.Year - dates[0].Middle.Year < 2
            && died is null;
        foreach ((JsonNode source, DateOnly middle, ColumnSample[] samples) in dates)
        {
            string[] wanted = DateStems.FirstOrDefault(stems => Says(samples[0], stems.Words)).Stem switch
            {
                { } named => [named],
                _ when middle.Year - born < 2 => ["baptism_"],
                _ when middle.Year >= died => middle.Year - died < 2 ? ["burial_"] : [],
                _ when areOfDeath => ["death_"],
                _ => ["birth_", "death_"],
            };
            if (wanted.FirstOrDefault(stem => !Gives($"{stem}date", $"{stem}month")) is { } stem)
            {
                string free = $"{stem}date";
                born = stem == "birth_" ? middle.Year : born;
                died = stem == "death_" ? middle.Year : died;
                _mapping[free] = source;
                _unknown.RemoveAll(samples.Contains);
                _guesses.Add(
                    $"{free}: '{string.Join("', '", samples.Select(sample => sample.Column.Name))}' has "
                        + $"dates around {middle.Year}"
                );
            }
        }
    }

    // The day, the month and the year, if this is a year with the other two beside it.
    private ColumnSample[]? InThreeColumns(ColumnSample year)
    {
        ColumnSample? At(int offset) => _unknown.Find(sample => sample.Column.Index == year.Column.Index + offset);
        foreach (int side in AreNumbers(year, 1500, 2199) ? (int[])[-1, 1] : [])
        {
            if (
                At(side) is { } month
                && At(2 * side) is { } day
                && AreNumbers(day, 0, 31)
                && (
                    AreNumbers(month, 0, 12)
                    || month.Mostly(value => MonthNames.Number(Folding.Fold(value)) is not null)
                )
            )
            {
                return [day, month, year];
            }
        }

        return null;
    }

    private void GuessNames(Func<string, bool> isGivenName)
    {
        double GivenShare(ColumnSample sample) =>
            sample.Values.Average(value => isGivenName(Folding.Fold(value).Split(' ')[0]) ? 1.0 : 0);

        Guess(
            "father_name",
            sample => sample.Resembles() == "a parent" && Says(sample, "PERE", "VADER", "FATHER", "PATER"),
            "its header speaks of a father"
        );
        Guess(
            "mother_name",
            sample => sample.Resembles() == "a parent" && Says(sample, "MERE", "MOEDER", "MOTHER", "MATER"),
            "its header speaks of a mother"
        );
        Guess(
            "death_place",
            sample => sample.Resembles() == "a place" && Says(sample, "DEC", "DEATH", "OVERL"),
            "its header speaks of a place of death"
        );
        Guess(
            "birth_place",
            sample =>
                sample.Resembles() == "a place"
                && !Says(sample, "DEC", "DEATH", "OVERL", "MARI", "DEP", "PROVINC", "COUNT", "PAYS", "LAND"),
            "its header speaks of a place"
        );
        if (Gives("groom_surname", "groom_given_names") && Gives("bride_surname", "bride_given_names"))
        {
            return;
        }

        List<ColumnSample> names = _unknown.FindAll(sample => sample.Resembles() == "a name");
        List<ColumnSample> saidGiven = names.FindAll(sample =>
            Says(sample, "PRENOM", "VOORN", "FIRST", "GIVEN", "FOREN")
        );
        List<ColumnSample> saidSurname =
        [
            .. names.Except(saidGiven).Where(sample => Says(sample, "NOM", "ACHTERN", "SURN", "LAST", "FAMIL")),
        ];
        Guess("given_names", saidGiven.Contains, "its header speaks of given names");
        if (!Gives("name"))
        {
            Guess("surname", saidSurname.Contains, "its header speaks of a surname");
        }

        // Martin and Thomas are surnames too, and a father's given names come after the child's.
        names = [.. names.Except(saidGiven).Except(saidSurname)];
        double least = Math.Max(0.3, 0.8 * names.Select(GivenShare).DefaultIfEmpty().Max());
        List<ColumnSample> given = names.FindAll(sample => GivenShare(sample) >= least);
        if (given.Exists(sample => !IsInCapitals(sample)))
        {
            given.RemoveAll(IsInCapitals);
        }

        Guess("given_names", given.Contains, "many of its values are given names");
        if (!Gives("name"))
        {
            int? beside = _known.GetValueOrDefault("given_names")?.Column.Index;
            List<ColumnSample> others = [.. names.Except(given)];
            Guess(
                "surname",
                sample => others.Contains(sample) && sample.Column.Index - beside is 1 or -1,
                "its names are beside the given names"
            );
            Guess("surname", others.Contains, "it is the first column of names");
        }

        Guess("given_names", names.Contains, "it is the next column of names");
    }

    private static bool IsInCapitals(ColumnSample sample) => sample.Mostly(value => !value.Any(char.IsLower));

    private void Guess(string column, Predicate<ColumnSample> fits, string why)
    {
        if (!Gives(column) && _unknown.Find(fits) is { } sample)
        {
            Assign(column, sample, why);
        }
    }

    private void Assign(string column, ColumnSample sample, string? why)
    {
        _mapping[column] = sample.Column.Name;
        _known[column] = sample;
        _unknown.Remove(sample);
        if (why is not null)
        {
            _guesses.Add($"{column}: '{sample.Column.Name}', since {why}");
        }
    }
}
