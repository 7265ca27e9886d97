using System.Text.Json;

namespace Mortality.Service.Monitoring;

/// <summary>
/// A small JSON file that one process leaves for others, and that can be read while the database cannot. No work
/// depends on it.
/// </summary>
internal sealed class StateFile<T>(string path)
    where T : class
{
    /// <summary>Null when it is missing or damaged.</summary>
    public T? Read()
    {
        try
        {
            return File.Exists(path)
                ? JsonSerializer.Deserialize<T>(File.ReadAllBytes(path), JsonSerializerOptions.Strict)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    /// <returns>False if the disk would not take it.</returns>
    public bool TryWrite(T content)
    {
        try
        {
            string draft = path + ".next";
            File.WriteAllBytes(draft, JsonSerializer.SerializeToUtf8Bytes(content, JsonSerializerOptions.Strict));
            File.Move(draft, path, overwrite: true);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
