namespace Mortality.Domain;

// The numbers are stored in the database.
internal enum Sex : byte
{
    Unknown = 0,
    Female = 1,
    Male = 2,
}

internal static class SexCodes
{
    /// <summary><c>F</c>, <c>M</c> or empty, as every output file has it.</summary>
    public static string Code(this Sex sex) =>
        sex switch
        {
            Sex.Female => "F",
            Sex.Male => "M",
            _ => "",
        };
}
