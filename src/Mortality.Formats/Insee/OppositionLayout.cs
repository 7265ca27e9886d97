using Mortality.Domain.Documents;
using Mortality.Domain.Places;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Insee;

/// <summary>INSEE's list of the deaths that their families have asked not to be republished.</summary>
internal sealed class OppositionLayout(ColumnMap map) : HeadedLayout(map)
{
    private static readonly string[] Names = ["Date de décès", "Code du lieu de décès", "Numéro d'acte de décès"];

    private readonly Column _date = map.Take(Names[0], ColumnRole.Date);
    private readonly Column _place = map.Take(Names[1]);
    private readonly Column _act = map.Take(Names[2]);

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format => "INSEE opposition file";

    public static bool Fits(Header header) =>
        header.Names.Count(name => name.Length > 0) == Names.Length && header.Has(Names);

    public override Row Read(Cells cells)
    {
        DeathRecord opposition = new()
        {
            Line = cells.Line,
            IsOpposition = true,
            DeathDate = cells.Date(_date),
            DeathPlace = new Place(Code: InseeFields.Code(cells.Text(_place))),
            ActNumber = cells.Text(_act),
        };
        if (opposition.DeathDate.IsKnown)
        {
            if (!opposition.DeathDate.IsExact || opposition.DeathPlace.Code is null || opposition.ActNumber is null)
            {
                cells.Report(
                    "this line lacks a full date, a place code or an act number, "
                        + "so it matches only a death that lacks the same, and may hide nobody"
                );
            }

            return cells.Keep(opposition);
        }

        cells.Report("without its date, the death that this line opposes cannot be found and hidden");
        return cells.Reject();
    }
}
