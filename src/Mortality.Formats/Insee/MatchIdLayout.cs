using Mortality.Domain.Documents;
using Mortality.Formats.Plain;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Insee;

/// <summary>
/// INSEE's deaths as matchID exports them, from its search page or its API, with French or English headers.
/// </summary>
internal sealed class MatchIdLayout(ColumnMap map) : HeadedLayout(map)
{
    private readonly PlainDeaths _plain = new(map);

    public override RecordKind Kind => RecordKind.Deaths;

    public override string Format => "INSEE deaths (matchID export)";

    public override DateOrder? UsualDateOrder => DateOrder.DayFirst;

    public static bool Fits(Header header) =>
        header.Has("pays_ISO_naissance", "code_INSEE_naissance", "date_décès")
        || header.Has("name last", "birth countryCode", "death date")
        || header.Has("name.last", "birth.location.countryCode", "death.date");

    public static Layout For(Header header)
    {
        header.AllowsTrailingSeparator = true;
        return new MatchIdLayout(new ColumnMap(header, ColumnAliases.None));
    }

    public override Row Read(Cells cells)
    {
        Row row = _plain.Read(cells);
        DeathRecord death = (DeathRecord)row.Records[0];

        // Its age is worked out from the two dates, and is no second witness.
        DeathRecord tidied = death with
        {
            GivenNames = InseeFields.WithoutCommas(death.GivenNames),
            BirthPlace = death.BirthPlace with { Code = InseeFields.Code(death.BirthPlace.Code) },
            DeathPlace = death.DeathPlace with { Code = InseeFields.Code(death.DeathPlace.Code) },
            StatedAge = death.BirthDate.IsKnown ? null : death.StatedAge,
        };
        return row with { Records = [tidied] };
    }
}
