using System.Collections.Immutable;
using System.Globalization;
using System.Text.Json;
using Mortality.Domain.Names;
using Mortality.Domain.Populations;
using Mortality.Formats;

namespace Mortality.Pipeline.Settings;

/// <summary>A population's built-in profile with its own <c>population.json</c> laid over it.</summary>
/// <param name="Values">The keys in force, for the manifest.</param>
internal sealed record PopulationSettings(
    Population Population,
    DateOrder? DateOrder,
    IReadOnlyDictionary<string, JsonElement> Values
)
{
    public const string FileName = "population.json";

    private const int HighestAge = 150;
    private const double ChecksBehindBareRate = 100;

    private static readonly Dictionary<string, Apply> Keys = new()
    {
        ["note"] = (s, value, _) => s.With(s.Population with { Note = Text(value) }),
        ["minAge"] = (s, value, _) => s.With(s.Population with { MinAge = Number(value, 0, HighestAge) }),
        ["individualFromAge"] = (s, value, _) =>
            s.With(s.Population with { IndividualFromAge = Number(value, 0, HighestAge) }),
        ["validateFromAge"] = (s, value, _) =>
            s.With(s.Population with { ValidateFromAge = Number(value, 0, int.MaxValue) }),
        ["furtherEvidenceFromAge"] = (s, value, _) =>
            s.With(s.Population with { FurtherEvidenceFromAge = Number(value, 0, int.MaxValue) }),
        ["secondReviewFromAge"] = (s, value, _) =>
            s.With(s.Population with { SecondReviewFromAge = Number(value, 0, int.MaxValue) }),
        ["sample"] = (s, value, _) => s.With(s.Population with { Sample = Shares(value) }),
        ["errorRates"] = (s, value, _) => s.With(s.Population with { ErrorRates = ErrorBands(value) }),
        ["sampleSeed"] = (s, value, _) => s.With(s.Population with { SampleSeed = Number(value, 0, int.MaxValue) }),
        ["centre"] = (s, value, _) => s.With(s.Population with { Centre = Number(value, 1000, 2999) }),
        ["deathsFrom"] = (s, value, _) => s.With(s.Population with { DeathsFrom = Day(value) }),
        ["deathsTo"] = (s, value, _) => s.With(s.Population with { DeathsTo = Day(value) }),
        ["cohorts"] = (s, value, _) => s.With(s.Population with { Cohorts = Years(value) }),
        ["territory"] = (s, value, config) =>
            s.With(s.Population with { Territory = new TerritoryCatalogue(config).Find(Text(value)) }),
        ["dateOrder"] = (s, value, _) => s with { DateOrder = ParseDateOrder(Text(value)) },
    };

    private delegate PopulationSettings Apply(PopulationSettings settings, JsonElement value, ConfigFolder config);

    /// <param name="own">
    /// The text of its <c>population.json</c>, if it has one. A key set to null there undoes the profile's.
    /// </param>
    /// <exception cref="SettingsException">A key is misspelt, or its value wrong.</exception>
    public static PopulationSettings Read(string name, string? own, ConfigFolder config)
    {
        string ownPath = $"{name}/{FileName}";
        (string, string)? profile = config.Optional($"populations/{name}.json")
            ?? config.Optional($"populations/{Folding.Fold(name).ToLowerInvariant()}.json");
        (string Path, string Text)?[] layers = [profile, own is null ? null : (ownPath, own)];
        SortedDictionary<string, (JsonElement Value, string Where)> entries = new(StringComparer.Ordinal);
        foreach ((string path, string text) in layers.OfType<(string, string)>())
        {
            HashSet<string> given = [];
            foreach (
                (string typed, JsonElement value) in SettingsJson.Read<Dictionary<string, JsonElement>>(text, path)
            )
            {
                string where =
                    $"{path}, line "
                    + $"{1 + text.AsSpan(0, Math.Max(0, text.IndexOf($"\"{typed}\"", StringComparison.Ordinal))).Count('\n')}";
                string key = Keys.Keys.FirstOrDefault(known =>
                    known.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase)
                )
                    ?? throw new SettingsException(
                        $"{where}: there is no key '{typed}'. {Spelling.Advice(typed, Keys.Keys)}"
                    );
                entries[key] = given.Add(key)
                    ? (value, where)
                    : throw new SettingsException($"{where}: {key} is given twice.");
            }
        }

        var inForce = entries.Where(entry => entry.Value.Value.ValueKind != JsonValueKind.Null).ToList();
        PopulationSettings settings = new(
            new Population { Name = name },
            null,
            inForce.ToDictionary(entry => entry.Key, entry => entry.Value.Value)
        );
        foreach ((string key, (JsonElement value, string where)) in inForce)
        {
            try
            {
                settings = Keys[key](settings, value, config);
            }
            catch (FormatException error)
            {
                throw new SettingsException($"{where}: {key} is {value.GetRawText()}, but {error.Message}");
            }
        }

        if (settings.Population.DeathsFrom > settings.Population.DeathsTo)
        {
            throw new SettingsException($"{entries["deathsTo"].Where}: deathsTo comes before deathsFrom.");
        }

        return settings;
    }

    /// <exception cref="FormatException">It is neither of the two orders.</exception>
    public static DateOrder ParseDateOrder(string text) =>
        text.ToLowerInvariant() switch
        {
            "day-first" => Formats.DateOrder.DayFirst,
            "month-first" => Formats.DateOrder.MonthFirst,
            _ => throw new FormatException("it must be day-first or month-first."),
        };

    private static string Text(JsonElement value)
    {
        if (value.ValueKind is JsonValueKind.String or JsonValueKind.Number)
        {
            return value.ToString().Trim();
        }

        throw new FormatException("it must be a single value.");
    }

    // A script may write 90 as 90.0.
    private static int Number(JsonElement value, int least, int most)
    {
        if (
            int.TryParse(Text(value), NumberStyles.Float, CultureInfo.InvariantCulture, out int number)
            && number >= least
            && number <= most
        )
        {
            return number;
        }

        throw new FormatException(
            most == int.MaxValue ? "it must be a whole number." : $"it must be a whole number from {least} to {most}."
        );
    }

    private static DateOnly Day(JsonElement value)
    {
        if (DateOnly.TryParseExact(Text(value), "yyyy-MM-dd", out DateOnly day))
        {
            return day;
        }

        throw new FormatException("it must be a day such as \"1987-01-01\".");
    }

    private static YearRange Years(JsonElement value)
    {
        if (YearRange.TryParse(Text(value), out YearRange years))
        {
            return years;
        }

        throw new FormatException("it must be birth years such as \"1883-1901\".");
    }

    private static ImmutableSortedDictionary<int, double> Shares(JsonElement value)
    {
        FormatException wrong = new(
            "it must give each age once, with a share from 0 to 1, as in { \"105\": 0.5, \"106\": \"1/3\", "
                + "\"107-109\": 1 }."
        );
        Dictionary<int, double> shares = [];
        foreach (JsonProperty entry in value.ValueKind == JsonValueKind.Object ? value.EnumerateObject() : throw wrong)
        {
            double[] ages = Numbers(entry.Name, '-');
            double share = Numbers(entry.Value.ToString(), '/') switch
            {
                [var whole] => whole,
                [var part, var of] => part / of,
                _ => double.NaN,
            };
            if (
                ages.Length > 2
                || !ages.All(age => double.IsInteger(age) && age <= HighestAge)
                || ages[0] > ages[^1]
                || share is not (>= 0 and <= 1)
                || !Enumerable.Range((int)ages[0], (int)(ages[^1] - ages[0]) + 1).All(age => shares.TryAdd(age, share))
            )
            {
                throw wrong;
            }
        }

        return shares.ToImmutableSortedDictionary();
    }

    private static AgeErrorBand[] ErrorBands(JsonElement value)
    {
        FormatException wrong = new(
            "it must give each age once, with the wrong ages among those checked, as in { \"105-109\": \"3/1000\", "
                + "\"110+\": \"18/231\" }."
        );
        if (value.ValueKind != JsonValueKind.Object)
        {
            throw wrong;
        }

        List<AgeErrorBand> bands = [];
        foreach (JsonProperty entry in value.EnumerateObject())
        {
            double[] ages = Numbers(entry.Name.Replace("+", $"-{HighestAge}", StringComparison.Ordinal), '-');
            double[] counts = Numbers(entry.Value.ToString(), '/');

            // A bare rate does not say how many were checked.
            if (counts is [var rate])
            {
                counts = [rate * ChecksBehindBareRate, ChecksBehindBareRate];
            }

            bool areAges =
                ages.Length <= 2 && ages.All(age => double.IsInteger(age) && age <= HighestAge) && ages[0] <= ages[^1];
            bool areCounts = counts is [>= 0, > 0 and < 1e9] && counts[0] <= counts[1];
            if (!areAges || !areCounts || bands.Exists(band => band.FromAge <= ages[^1] && ages[0] <= band.ToAge))
            {
                throw wrong;
            }

            bands.Add(new AgeErrorBand((int)ages[0], (int)ages[^1], counts[0], counts[1]));
        }

        return [.. bands];
    }

    private static double[] Numbers(string text, char separator) =>
        [
            .. text.Split(separator)
                .Select(part =>
                    double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                        ? number
                        : double.NaN
                ),
        ];

    private PopulationSettings With(Population population) => this with { Population = population };
}
