using Mortality.Domain.Documents;
using Mortality.Formats.Tables;

namespace Mortality.Formats.Nimegue;

/// <summary>
/// Where an act of one type and version keeps its fields. Positions count from 1, as ExpoActes lists them.
/// </summary>
/// <param name="Length">
/// The number of fields. The last is the act's id, and the one before it a general comment.
/// </param>
internal sealed record ActShape(RecordKind Kind, int Length, IReadOnlyList<PartyShape> Parties)
{
    public static readonly Column Version = At(1, "version");
    public static readonly Column CommuneCode = At(2, "commune code");
    public static readonly Column Commune = At(3, "commune");
    public static readonly Column Department = At(4, "département code");
    public static readonly Column Type = At(6, "act type");
    public static readonly Column Date = At(7, "date");
    public static readonly Column OtherDate = At(8, "republican or incomplete date");

    private static readonly PartyShape Child = new(11, Father: 15, Mother: 19, Sex: 13, Comment: 14);

    private static readonly ActShape BirthV3 = new(RecordKind.Births, 30, [Child]);
    private static readonly ActShape BirthV2 = new(RecordKind.Births, 29, [Child]);
    private static readonly ActShape DeathV3 = new(
        RecordKind.Deaths,
        38,
        [Adult(11, 23, 27) with { Sex = 15, Age = 16, Comment = 17, Spouse = 19 }]
    );
    private static readonly ActShape DeathV2 = new(
        RecordKind.Deaths,
        35,
        [Adult(11, 22, 25) with { Sex = 15, Age = 16, Comment = 18, Spouse = 19 }]
    );
    private static readonly ActShape MarriageV3 = new(RecordKind.Evidence, 60, [Adult(11, 21, 25), Adult(29, 39, 43)]);
    private static readonly ActShape MarriageV2 = new(RecordKind.Evidence, 54, [Adult(11, 19, 23), Adult(26, 34, 38)]);

    /// <summary>Null for a type that gives no record.</summary>
    public static ActShape? Of(int version, char type) =>
        (type, version) switch
        {
            ('N', 3) => BirthV3,
            ('N', _) => BirthV2,
            ('D', 3) => DeathV3,
            ('D', _) => DeathV2,
            ('M', 3) => MarriageV3,
            ('M', _) => MarriageV2,
            _ => null,
        };

    public static int? VersionOf(ReadOnlySpan<char> marker)
    {
        if (marker.Equals("NIMEGUEV3", StringComparison.OrdinalIgnoreCase))
        {
            return 3;
        }

        if (marker.Equals("NIMEGUE-V2", StringComparison.OrdinalIgnoreCase))
        {
            return 2;
        }

        return null;
    }

    /// <param name="position">Zero for a field that the act lacks.</param>
    public static Column At(int position, string name = "field") => new(position - 1, name);

    private static PartyShape Adult(int surname, int father, int mother) =>
        new(surname, father, mother, Origin: surname + 2, BirthDate: surname + 3, Age: surname + 4);
}

/// <summary>The positions of one person's fields. Given names follow each surname.</summary>
internal sealed record PartyShape(
    int Surname,
    int Father,
    int Mother,
    int Sex = 0,
    int Comment = 0,
    int Origin = 0,
    int BirthDate = 0,
    int Age = 0,
    int Spouse = 0
);
