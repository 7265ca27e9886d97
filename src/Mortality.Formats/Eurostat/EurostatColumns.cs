using Mortality.Formats.Tables;

namespace Mortality.Formats.Eurostat;

/// <summary>Where each of Eurostat's two layouts has its dimensions and its figures.</summary>
internal sealed class EurostatColumns
{
    // The TSV has every dimension in its first column, whose header is such as freq,unit,sex,age,geo\TIME_PERIOD.
    private readonly string[]? _packed;
    private readonly Dictionary<string, Column> _dimensions = [];
    private readonly Column[] _figures;

    public EurostatColumns(ColumnMap map)
    {
        Dataflow = map.Take(map.HasAny("STRUCTURE_ID") ? "STRUCTURE_ID" : "DATAFLOW");
        if (IsPacked(map.Header))
        {
            _packed = map.Take(map.Header.Names[0]).Name.Split('\\')[0].Split(',');
            _figures = [.. map.Header.Names.Skip(1).Where(name => name.Length > 0).Select(name => map.Take(name))];
            return;
        }

        // With labels, "sex" and "age" come twice: the code, and then its words.
        foreach (string name in (string[])["sex", "age", "geo", "TIME_PERIOD"])
        {
            int first = map.Header.Names.Select(Header.Key).ToList().IndexOf(Header.Key(name));
            map.Rename(first, $"code of {name}");
            _dimensions[name] = map.Take($"code of {name}");
        }

        _figures = [map.Take("OBS_VALUE")];
    }

    public Column Dataflow { get; }

    public static bool Fit(Header header) =>
        IsPacked(header) || header.Has("sex", "age", "geo", "TIME_PERIOD", "OBS_VALUE");

    /// <summary>Without the label that may follow it after a colon.</summary>
    public string Code(string dimension, Fields fields)
    {
        string text = _packed is null
            ? _dimensions[dimension].TextIn(fields).ToString()
            : fields[0].ToString().Split(',').ElementAtOrDefault(Array.IndexOf(_packed, dimension)) ?? "";
        return text.Split(':')[0].Trim();
    }

    /// <summary>Those that are there. A colon stands for none, and letters after a figure are its flags.</summary>
    public List<(int? Year, string Text)> Figures(Fields fields) =>
        [
            .. _figures
                .Select(column =>
                    (
                        Year: LexisCell.YearOf(_packed is null ? Code("TIME_PERIOD", fields) : column.Name),
                        Text: column.TextIn(fields).ToString().TrimEnd(" bcdefnprsuz@C".ToCharArray())
                    )
                )
                .Where(figure => figure.Text is not ("" or ":")),
        ];

    private static bool IsPacked(Header header) =>
        header.Separator == '\t'
        && header.Names[0].Split('\\') is [var dimensions, _]
        && !((string[])["sex", "age", "geo"]).Except(dimensions.Split(',')).Any();
}
