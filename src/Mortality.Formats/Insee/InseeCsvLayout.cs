using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Insee;

/// <summary>The CSV edition, as published or as a spreadsheet saved it again.</summary>
internal sealed class InseeCsvLayout(ColumnMap map) : HeadedLayout(map)
{
    private readonly Column[] _columns = [.. InseeFields.Names.Select((name, field) => map.Take(name, InseeFields.RoleOf(field)))];

    public InseeCsvLayout(Header header)
        : this(new ColumnMap(header))
    {
    }

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format => "INSEE deaths (CSV)";

    public static bool Fits(Header header) => header.Has("nomprenom", "datenaiss", "datedeces");

    public override Row Read(Cells cells) => cells.Keep(InseeFields.Read(cells, _columns));
}
