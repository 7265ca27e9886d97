namespace Mortality.Linkage.Places;

internal static class CommuneCode
{
    /// <summary>
    /// The whole of Paris, Lyon and Marseille for their arrondissements, and Corsica's codes from before 1976. Null for
    /// an unknown commune.
    /// </summary>
    public static string? Compared(string? code) =>
        code switch
        {
            null or "00000" or [_, _, '9', '9', '0'] => null,
            ['7', '5', '1', _, _] => "75056",
            ['6', '9', '3', '8', _] => "69123",
            ['1', '3', '2', '0' or '1', _] => "13055",
            ['2', 'A' or 'B', _, _, _] => "20" + code[2..],
            _ => code,
        };
}
