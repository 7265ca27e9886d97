using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>Any table with the plain column names or their aliases.</summary>
internal abstract class PlainLayout(ColumnMap map) : HeadedLayout(map)
{
    private bool _showsKind;
    private string[] _notes = [];

    public override string Format => "plain CSV";

    public override bool ShowsKind => _showsKind;

    public override bool IsPublished => false;

    public override IReadOnlyList<string> Notes => _notes;

    public static Layout For(Header header, ReadOptions options)
    {
        ColumnMap map = new(header, options.Aliases);
        ActType? holds = options.Holds
            ?? (
                map.HasAny("marriage_date", "marriage_year") && !KindsShown(map).Any() && !map.HasAny("birth_date")
                    ? ActType.Marriages
                    : null
            );
        List<RecordKind> shown = [.. KindsShown(map)];

        // A date and an age make a sighting, unless the table is said to be of deaths.
        if (
            holds?.Kind() is { } said
            && (
                shown is []
                || shown.Contains(said)
                || (shown is [RecordKind.Evidence] && !map.HasAny("kind") && !PlainMarriages.Fits(map))
            )
        )
        {
            shown = [said];
        }

        // Names and birth dates alone may be anything, and are births unless the caller knows better.
        RecordKind usual = map.HasAny("death_year") ? RecordKind.Deaths : RecordKind.Births;
        RecordKind kind =
            options.Kind is { } wanted && (shown.Count == 0 || shown.Contains(wanted))
                ? wanted
                : shown.FirstOrDefault(usual);
        PlainLayout layout = kind switch
        {
            RecordKind.Counts => Counts(map),
            RecordKind.Rates => Rates(map, isShown: shown.Contains(kind)),
            _ => People(map, kind, holds?.Kind() == kind ? holds : null),
        };
        layout._showsKind = shown.Count > 0;
        return layout;
    }

    private static PlainCounts Counts(ColumnMap map)
    {
        map.Require("counts", PlainCounts.Required(map));
        return new PlainCounts(map);
    }

    private static PlainRates Rates(ColumnMap map, bool isShown)
    {
        map.Require("rates", isShown ? ["age"] : ["age", "rate"]);
        if (map.Header.Names.Count(PersonYearsColumn.IsNamedLikeIt) > 1)
        {
            PersonYearsColumn.SetApart(map);
        }

        return new PlainRates(map);
    }

    private static PlainLayout People(ColumnMap map, RecordKind kind, ActType? holds)
    {
        string? note = ActColumns.Assign(map, kind, holds);
        PlainLayout layout = kind switch
        {
            RecordKind.Deaths => new PlainDeaths(map),
            RecordKind.Births => new PlainBirths(map),
            _ when PlainMarriages.Fits(map) => new PlainMarriages(map),
            _ => new PlainEvidence(
                map,
                holds switch
                {
                    ActType.Marriages => "marriage",
                    ActType.Censuses => "census",
                    _ => null,
                }
            ),
        };
        layout._notes = note is null ? [] : [note];
        bool hasDate =
            layout.Columns.Any(column => column.Role == ColumnRole.Date)
            || map.HasAny("birth_date", "death_date", "birth_month", "death_month", "death_year");
        if (hasDate || layout is PlainMarriages || map.HasAny("surname", "given_names"))
        {
            return layout;
        }

        throw new UnreadableFileException(
            $"line {map.Header.Line}: no column gives a name or a date; "
                + $"{kind.Folder()} have the columns {string.Join(", ", PlainColumns.Of(kind))}"
        );
    }

    private static IEnumerable<RecordKind> KindsShown(ColumnMap map)
    {
        bool holdsPeople =
            map.HasAny("surname", "given_names", "birth_date", "death_date", "birth_day")
            || (map.HasAny("death_day") && !map.HasAny("deaths"))
            || PlainMarriages.Fits(map);
        if (!holdsPeople && map.HasAny("rate", "exposure", "population_size", "qx", "lx") && !map.HasAny("death_year"))
        {
            yield return RecordKind.Rates;
        }

        if (!holdsPeople && (map.HasAny("deaths", "death_year") || (map.HasAny("age") && map.HasAny("birth_year"))))
        {
            yield return RecordKind.Counts;
        }

        if (
            map.HasAny("death_date", "burial_date", "death_place", "death_place_code", "last_seen_date")
            || (holdsPeople && map.HasAny("death_month", "burial_month"))
        )
        {
            yield return RecordKind.Deaths;
        }

        if (PlainMarriages.Fits(map) || (map.HasAny("date", "day") && map.HasAny("kind", "age")))
        {
            yield return RecordKind.Evidence;
        }

        if (map.HasAny("baptism_date", "registration_date", "baptism_year", "registration_year"))
        {
            yield return RecordKind.Births;
        }
    }
}
