using System.Text.Json;

namespace Mortality.Domain;

/// <summary>How files spell the members of an enumeration: <c>AgeOverstated</c> is <c>age_overstated</c>.</summary>
internal static class Wording
{
    public static string Of<T>(T value)
        where T : struct, Enum => Codes<T>.ByValue[value];

    public static bool TryParse<T>(string code, out T value)
        where T : struct, Enum => Codes<T>.ByCode.TryGetValue(code, out value);

    private static class Codes<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> ByValue = Enum.GetValues<T>()
            .ToDictionary(value => value, value => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString()));

        public static readonly Dictionary<string, T> ByCode = ByValue.ToDictionary(
            pair => pair.Value,
            pair => pair.Key
        );
    }
}
