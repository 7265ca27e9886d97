using System.Text.Json;
using System.Text.Json.Serialization;
using Mortality.Pipeline.Publishing;

namespace Mortality.Pipeline.Cache;

/// <summary>One saved <see cref="PopulationOutput"/>.</summary>
internal sealed class OutputCache(WorkFolder folder)
{
    private const string FileName = "output.json";

    // A life that nothing truncates has infinite bounds.
    private static readonly JsonSerializerOptions Json = new()
    {
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        IgnoreReadOnlyProperties = true,
    };

    /// <summary>
    /// Null unless there is one that can be read, and that was made from inputs with this fingerprint.
    /// </summary>
    public PopulationOutput? Find(string fingerprint)
    {
        if (!folder.Has(FileName))
        {
            return null;
        }

        using FileStream file = folder.Read(FileName);
        byte[] json = new byte[file.Length - Checksum.Length];
        file.ReadExactly(json);
        PopulationOutput? saved = JsonSerializer.Deserialize<PopulationOutput>(json, Json);
        return saved?.Fingerprint == fingerprint ? saved : null;
    }

    public void Save(PopulationOutput output) =>
        folder.Write(FileName, stream => JsonSerializer.Serialize(stream, output, Json));

    /// <exception cref="IOException">The folder cannot be made.</exception>
    public void Clear()
    {
        // Made here so that a bad folder fails its population alone. A refused write would stop the run, as a full disk
        // does.
        Directory.CreateDirectory(folder.Path);
        folder.Remove(FileName);
    }
}
