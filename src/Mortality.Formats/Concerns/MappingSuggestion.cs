using System.Text.Json.Nodes;
using Mortality.Domain.Names;
using Mortality.Formats.Archives;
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

    private readonly List<ColumnSample> _unknown;
    private readonly JsonObject _mapping = [];
    private readonly List<string> _guesses = [];

    /// <param name="isGivenName">Given a folded word.</param>
    public MappingSuggestion(Member table, ReadOptions options, Func<string, bool> isGivenName)
    {
        options = table.Adapt(options);
        TextSource source = table.OpenText();
        _unknown = Sample(source);
        if (options.Holds is { } holds)
        {
            _mapping["kind"] = Domain.Wording.Of(holds);
        }

        foreach (ColumnSample sample in _unknown.ToList())
        {
            if (options.Aliases.ColumnOf(sample.Column.Name) is { } column && !_mapping.ContainsKey(column))
            {
                Assign(column, sample, why: null);
            }
        }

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
                && sample.Values.Distinct().Count() == sample.Values.Count,
            "it comes first, and no value is repeated"
        );
    }

    public JsonObject Mapping => _mapping;

    /// <summary>Each guess with its reason, and then the columns that are left.</summary>
    public IEnumerable<string> Remarks =>
        _guesses.Concat(
            _unknown.Select(sample =>
                $"'{sample.Column.Name}' is left "
                + $"out{(sample.Resembles() is { } what ? $", though it looks like {what}" : "")}"
            )
        );

    // The header is the first line that has as many fields as most do.
    private static List<ColumnSample> Sample(TextSource source)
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
        List<ColumnSample> samples =
        [
            .. best
                .Names.Select((name, index) => new ColumnSample(new Column(index, name)))
                .Where(sample => Header.Key(sample.Column.Name).Length > 0),
        ];
        using RowCursor cursor = new Header(best.Number, best.Separator, best.Names, []).Open(source);
        for (int row = 0; row < RowsSampled && cursor.Read(); row++)
        {
            if (cursor.Fault is null)
            {
                samples.ForEach(sample => sample.Add(cursor.Fields));
            }
        }

        return samples;
    }

    private static bool Says(ColumnSample sample, params string[] stems) =>
        stems.Any(stem => Header.Key(sample.Column.Name).Contains(stem, StringComparison.Ordinal));

    private static bool AreNumbers(ColumnSample sample, int least, int most) =>
        sample.Mostly(value => NumberText.Whole(value) is { } number && number >= least && number <= most);

    private void GuessDates(Domain.Documents.RecordKind? kind)
    {
        List<(JsonNode Source, DateOnly Middle, ColumnSample[] Samples)> dates = [];
        foreach (ColumnSample sample in _unknown)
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
        foreach ((int rank, (JsonNode source, DateOnly middle, ColumnSample[] samples)) in dates.Index())
        {
            bool isSoonAfterBirth = rank > 0 && middle.Year - dates[0].Middle.Year < 2;
            bool isOnlyDeath =
                dates.Count == 1
                && (
                    kind == Domain.Documents.RecordKind.Deaths
                    || _mapping.ContainsKey("age")
                    || Says(samples[0], "DEC", "DEATH", "DIED", "OVERL")
                );
            string[] wanted =
                isSoonAfterBirth ? ["baptism_date"]
                : isOnlyDeath ? ["death_date"]
                : ["birth_date", "death_date", "burial_date"];
            if (wanted.FirstOrDefault(column => !_mapping.ContainsKey(column)) is { } free)
            {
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
        Guess("birth_place", sample => sample.Resembles() == "a place", "its header speaks of a place");
        List<ColumnSample> names = _unknown.FindAll(sample => sample.Resembles() == "a name");
        ColumnSample? given = names.Find(sample => GivenShare(sample) >= 0.3);
        Guess("given_names", sample => sample == given, "many of its values are given names");
        Guess("surname", names.Contains, "it is the first column of names");
        Guess("given_names", names.Contains, "it is the next column of names");
    }

    private void Guess(string column, Predicate<ColumnSample> fits, string why)
    {
        if (!_mapping.ContainsKey(column) && _unknown.Find(fits) is { } sample)
        {
            Assign(column, sample, why);
        }
    }

    private void Assign(string column, ColumnSample sample, string? why)
    {
        _mapping[column] = sample.Column.Name;
        _unknown.Remove(sample);
        if (why is not null)
        {
            _guesses.Add($"{column}: '{sample.Column.Name}', since {why}");
        }
    }
}
