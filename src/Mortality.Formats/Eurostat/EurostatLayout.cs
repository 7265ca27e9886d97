using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats.Hmd;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;
using Mortality.Formats.Text;
using Mortality.Formats.Values;

namespace Mortality.Formats.Eurostat;

/// <summary>
/// Eurostat's deaths by age and sex (demo_magec), as SDMX-CSV with codes or labels, or as TSV with a column for each
/// year.
/// </summary>
internal sealed class EurostatLayout : HeadedLayout
{
    private const string Dataset = "DEMO_MAGEC";

    private readonly EurostatColumns _columns;

    // The open class has no age of its own. It starts after the last age that has a figure for that sex and year.
    private readonly Dictionary<(Sex, int), int> _lastAges = [];

    private EurostatLayout(ColumnMap map, TextSource source, string? fileName)
        : base(map)
    {
        _columns = new EurostatColumns(map);
        if (fileName?.Contains("demo_", StringComparison.OrdinalIgnoreCase) == true && !_columns.Dataflow.IsPresent)
        {
            RefuseOtherDataset(fileName, map.Header.Line);
        }

        Survey(source);
    }

    public override RecordKind Kind => RecordKind.Counts;

    public override string Format => "Eurostat deaths by age";

    public override IReadOnlyList<string> Notes => [SquareSplit.Note];

    public static Layout For(Header header, TextSource source, ReadOptions options) =>
        new EurostatLayout(new ColumnMap(header), source, options.FileName);

    public override Row Read(Cells cells)
    {
        Fields fields = cells.Cursor.Fields;
        string age = _columns.Code("age", fields);
        if (PlainCounts.IsTotal(_columns.Code("sex", fields)) || PlainCounts.IsTotal(age))
        {
            return new Row(cells.Line, [], null, []) { Skipped = "a total" };
        }

        List<(int? Year, string Text)> figures = _columns.Figures(fields);
        if (figures.TrueForAll(figure => IsUnknownAge(age) && figure.Text == "0"))
        {
            return new Row(cells.Line, [], null, []) { Skipped = "no figure" };
        }

        Sex sex = SexText.Read(_columns.Code("sex", fields));
        List<SourceRecord> counts = [];
        foreach ((int? year, string text) in figures)
        {
            if (
                sex == Sex.Unknown
                || year is null
                || AgesOf(age, sex, year.Value) is not { } ages
                || NumberText.Count(text, '.') is not { } deaths
            )
            {
                cells.Report(
                    IsUnknownAge(age)
                        ? "these deaths are of unknown age"
                        : "its sex, age, year or number of deaths cannot be read"
                );
                return cells.Reject();
            }

            counts.AddRange(SquareSplit.Counts(cells.Line, sex, new LexisCell(ages, null, year), deaths));
        }

        return cells.Keep([.. counts]);
    }

    private static bool IsUnknownAge(string age) => age is "UNK" or "Unknown";

    // Its populations and its deaths by age reached have the very same columns.
    private static void RefuseOtherDataset(string name, int line)
    {
        if (!name.Contains(Dataset, StringComparison.OrdinalIgnoreCase))
        {
            throw new UnreadableFileException(
                $"line {line}: of Eurostat's tables, only the deaths by age and sex (demo_magec) can be read, "
                    + $"and this is {name}"
            );
        }
    }

    private AgeGroup? AgesOf(string age, Sex sex, int year)
    {
        if (age is not ("Y_OPEN" or "Open-ended age class"))
        {
            return AgeGroup.Parse(age);
        }

        return _lastAges.TryGetValue((sex, year), out int last) ? new AgeGroup(last + 1, IsOpen: true) : null;
    }

    private void Survey(TextSource source)
    {
        string? country = null;
        using RowCursor cursor = Open(source);
        while (cursor.Read())
        {
            if (cursor.Fault is not null)
            {
                continue;
            }

            if (_columns.Dataflow.TextIn(cursor.Fields) is { Length: > 0 } dataflow)
            {
                RefuseOtherDataset(dataflow.ToString(), cursor.Line);
            }

            string geo = _columns.Code("geo", cursor.Fields);
            country ??= geo;
            if (geo != country)
            {
                throw new UnreadableFileException(
                    $"line {cursor.Line}: the table holds both {country} and {geo}, whose deaths would be added up; "
                        + $"download one country"
                );
            }

            AddAge(cursor.Fields);
        }
    }

    private void AddAge(Fields fields)
    {
        if (AgeGroup.Parse(_columns.Code("age", fields)) is not { IsOpen: false } ages)
        {
            return;
        }

        foreach (int year in _columns.Figures(fields).Select(figure => figure.Year).OfType<int>())
        {
            (Sex, int) key = (SexText.Read(_columns.Code("sex", fields)), year);
            _lastAges[key] = Math.Max(ages.Last, _lastAges.GetValueOrDefault(key));
        }
    }
}
