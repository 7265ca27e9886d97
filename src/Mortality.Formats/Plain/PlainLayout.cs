using Mortality.Domain.Documents;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;

namespace Mortality.Formats.Plain;

/// <summary>Any table with the plain column names or their aliases.</summary>
internal abstract class PlainLayout(ColumnMap map) : HeadedLayout(map)
{
    private bool _showsKind;
    private bool _takesAnyKind;
    private string[] _notes = [];

    public override string Format => "plain CSV";

    public override bool ShowsKind => _showsKind;

    public override bool IsPublished => false;

    public override IReadOnlyList<string> Notes => _notes;

    public static Layout For(Header header, TextSource source, ReadOptions options)
    {
        IReadOnlyDictionary<string, int[]> byContext = HeaderContext.Of(header, options.Aliases, source);
        ColumnMap NewMap()
        {
            ColumnMap map = new(header, options.Aliases);
            foreach ((string column, int[] indexes) in byContext)
            {
                map.Assign(column, indexes);
            }

            return map;
        }

        ColumnMap map = NewMap();

        // Where births are expected, a bare "Décès" beside the birth is the note that registers of births carry.
        bool notesDeaths =
            byContext.ContainsKey("death_date") && map.HasAny("birth_date", "baptism_date", "birth_year");
        if (notesDeaths && options is { Kind: RecordKind.Births, Holds: null })
        {
            options = options with { Holds = ActType.Births };
        }

        return (TakesAnyKind(map) ? PlainActs.For(NewMap, source, options) : null) ?? OfOneKind(map, options);
    }

    public static PlainLayout People(ColumnMap map, RecordKind kind, ActType? holds)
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

    /// <summary>What to do if the table was taken for another kind than it is; null if nothing would help.</summary>
    public string? AdviceFor(RecordKind wanted)
    {
        if (!_takesAnyKind || wanted is RecordKind.Counts or RecordKind.Rates)
        {
            return null;
        }

        string kind = wanted.Folder();
        return $$"""if its rows are {{kind}}, write {"kind": "{{kind}}"} in a mapping beside it, """
            + $"named as the file is with {ColumnMapping.Ending} added";
    }

    private static PlainLayout OfOneKind(ColumnMap map, ReadOptions options)
    {
        List<RecordKind> shown = [.. KindsShown(map)];
        bool takesAnyKind = TakesAnyKind(map);
        ActType? byLetter =
            options is { Holds: null, Sheet: { } sheet } && takesAnyKind && ActColumns.HasBareDate(map)
                ? sheet.TypeByLetter(TableLanguages.Of(map.Header))
                : null;
        bool isOfMarriages = map.HasAny("marriage_date", "marriage_year") && shown is [] && !map.HasAny("birth_date");
        ActType? holds = options.Holds ?? byLetter ?? (isOfMarriages ? ActType.Marriages : null);

        // A birth may note a death, and a death may give a baptism, so what the table is said to hold comes first.
        if (
            holds?.Kind() is { } said
            && (
                shown is []
                || shown.Contains(said)
                || (takesAnyKind && said is not (RecordKind.Counts or RecordKind.Rates))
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
        layout._takesAnyKind = takesAnyKind;
        if (byLetter is { } type)
        {
            layout._notes = [$"its sheet's name is taken to stand for {Domain.Wording.Of(type)}", .. layout._notes];
        }

        return layout;
    }

    // One person to a row, who may be born, dead or only seen.
    private static bool TakesAnyKind(ColumnMap map) =>
        !KindsShown(map).Any(kind => kind is RecordKind.Counts or RecordKind.Rates)
        && !PlainMarriages.Fits(map)
        && !(map.HasAny("kind") && KindsShown(map).SequenceEqual([RecordKind.Evidence]));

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
            || (holdsPeople && map.HasAny("death_month", "burial_month", "death_day", "burial_day"))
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
