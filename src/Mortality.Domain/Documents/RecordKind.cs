namespace Mortality.Domain.Documents;

// The numbers are stored in the database.
internal enum RecordKind
{
    Deaths = 1,
    Births = 2,
    Counts = 3,
    Evidence = 4,

    /// <summary>Published rates and life tables. They can be read, but have no place in an inbox.</summary>
    Rates = 5,
}

internal static class RecordKinds
{
    /// <summary>The kind's name, for its folder in an inbox and in messages.</summary>
    public static string Folder(this RecordKind kind) => kind.ToString().ToLowerInvariant();
}
