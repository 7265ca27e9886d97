using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>Any table with the plain column names or their aliases.</summary>
internal abstract class PlainLayout(ColumnMap map) : HeadedLayout(map)
{
    public override string Format => "plain CSV";

    public static Layout For(Header header, ReadOptions options)
    {
        var map = new ColumnMap(header, options.Aliases.ColumnOf);
        List<RecordKind> shown = [.. KindsShown(map)];

        // Names and birth dates alone may be anything, and are births unless the caller knows better.
        RecordKind kind =
            options.Kind is { } wanted && (shown.Count == 0 || shown.Contains(wanted))
                ? wanted
                : shown.FirstOrDefault(RecordKind.Births);
        if (kind == RecordKind.Counts)
        {
            map.Require("counts", PlainCounts.Required(map));
            return new PlainCounts(map);
        }

        if (kind == RecordKind.Rates)
        {
            map.Require("rates", shown.Contains(kind) ? ["age"] : ["age", "rate"]);
            if (header.Names.Count(PersonYearsColumn.IsNamedLikeIt) > 1)
            {
                PersonYearsColumn.SetApart(map);
            }

            return new PlainRates(map);
        }

        Layout layout = kind switch
        {
            RecordKind.Deaths => new PlainDeaths(map),
            RecordKind.Births => new PlainBirths(map),
            _ => new PlainEvidence(map),
        };
        if (map.HasAny("surname", "given_names") || layout.Columns.Any(column => column.Role == ColumnRole.Date))
        {
            return layout;
        }

        throw new UnreadableFileException(
            $"line {header.Line}: no column gives a name or a date; "
                + $"{kind.Folder()} have the columns {string.Join(", ", PlainColumns.Of(kind))}"
        );
    }

    private static IEnumerable<RecordKind> KindsShown(ColumnMap map)
    {
        bool holdsPeople = map.HasAny("surname", "given_names", "birth_date", "death_date");
        if (!holdsPeople && map.HasAny("rate", "exposure", "population_size", "qx", "lx") && !map.HasAny("death_year"))
        {
            yield return RecordKind.Rates;
        }

        if (!holdsPeople && (map.HasAny("deaths", "death_year") || (map.HasAny("age") && map.HasAny("birth_year"))))
        {
            yield return RecordKind.Counts;
        }

        if (map.HasAny("death_date", "burial_date", "death_place", "death_place_code", "last_seen_date"))
        {
            yield return RecordKind.Deaths;
        }

        if (map.HasAny("date") && map.HasAny("kind", "age"))
        {
            yield return RecordKind.Evidence;
        }

        if (map.HasAny("baptism_date", "registration_date"))
        {
            yield return RecordKind.Births;
        }
    }
}
