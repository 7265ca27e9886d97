using System.Text.Json;
using System.Text.Json.Serialization;

namespace Mortality.Pipeline.Settings;

/// <summary>
/// JSON that people edit: comments and trailing commas are allowed, and an error names the file and the line.
/// </summary>
internal static class SettingsJson
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerOptions.Web)
    {
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
        RespectNullableAnnotations = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public static T Read<T>(string json, string file)
    {
        try
        {
            return JsonSerializer.Deserialize<T>(json, Options)
                ?? throw new SettingsException($"{file}: it holds no settings. Write them between {{ and }}.");
        }
        catch (JsonException error)
        {
            string cause = error.Message.Split([" Path: ", " LineNumber: "], StringSplitOptions.None)[0];
            throw new SettingsException(
                $"{file}, line {error.LineNumber + 1}: "
                    + $"{(error.Path == "$" && error.InnerException is null ? "write the settings between { and }." : cause)}"
            );
        }
    }
}
