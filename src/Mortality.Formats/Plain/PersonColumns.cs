using Mortality.Formats.Tables;

namespace Mortality.Formats.Plain;

/// <summary>The columns that deaths, births and evidence share.</summary>
internal sealed class PersonColumns(ColumnMap map)
{
    private readonly Column _surname = map.Take("surname");

    public Column Id { get; } = map.Take("id");

    public Column GivenNames { get; } = map.Take("given_names");

    public Column Sex { get; } = map.Take("sex");

    public Column BirthDate { get; } = map.Take("birth_date", ColumnRole.Date);

    public PlaceColumns BirthPlace { get; } = new(map, "birth_");

    public Column Father { get; } = map.Take("father_name");

    public Column Mother { get; } = map.Take("mother_name");

    /// <summary>NA is R's blank, but beside given names it is a surname.</summary>
    public string? Surname(Cells cells) =>
        cells[_surname] is "NA" && cells.Text(GivenNames) is not null ? "NA" : cells.Text(_surname);
}
