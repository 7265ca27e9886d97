using Mortality.Domain.Documents;
using Mortality.Linkage.Updating;

namespace Mortality.Pipeline.Cache;

/// <summary>One extract's place in a <see cref="RecordSet{T}"/>.</summary>
/// <param name="Content">Stands for its records under their extract's id.</param>
/// <param name="Path">Stands for the path at which it was delivered.</param>
internal readonly record struct ExtractSpan(Signature Content, Signature Path, int Start, int Count);

/// <summary>What a register's file was built from. It opens the file.</summary>
/// <param name="Config">The signature of <c>config/</c>.</param>
internal sealed record RegisterSources(Signature Config, ExtractSpan[] Extracts)
{
    /// <summary>Today's files, each with what the register has of it.</summary>
    public List<BirthFile> FilesOf(RecordSet<BirthRecord> births)
    {
        ExtractSpan[] today = births.Spans;
        Dictionary<Signature, int> starts = Extracts.ToDictionary(extract => extract.Content, extract => extract.Start);
        Dictionary<Signature, ExtractSpan> departed = Extracts
            .ExceptBy(today.Select(extract => extract.Content), extract => extract.Content)
            .DistinctBy(extract => extract.Path)
            .ToDictionary(extract => extract.Path);
        List<BirthFile> files = [];
        foreach ((int position, ExtractSpan extract) in today.Index())
        {
            BirthFile file = new(
                extract.Count,
                () => births.AllOf(position),
                index => births.Read(new RecordNumber<BirthRecord>(extract.Start + index))
            );
            if (starts.TryGetValue(extract.Content, out int start))
            {
                file = file with { KeptFrom = start };
            }
            else if (departed.Remove(extract.Path, out ExtractSpan earlier))
            {
                file = file with { Replaces = earlier.Start..(earlier.Start + earlier.Count) };
            }

            files.Add(file);
        }

        return files;
    }
}
