using System.Security.Cryptography;
using Microsoft.Extensions.Logging;
using Mortality.Domain;
using Mortality.Domain.Documents;
using Mortality.Formats;
using Mortality.Pipeline.Review;
using Mortality.Pipeline.Settings;
using Mortality.Reports;
using Mortality.Storage;
using Polly;
using Polly.Retry;

namespace Mortality.Pipeline.Ingest;

/// <summary>Brings a population's files into the database, each content once.</summary>
internal sealed class Ingestor(ExtractStore store, IngestSettings settings, ConfigFolder config, TimeProvider clock, ILogger logger)
{
    private readonly ColumnAliases _aliases = config.Aliases();

    /// <summary>How many files had to be read, rather than recognised by their hash.</summary>
    public int FilesRead { get; private set; }

    /// <returns>The files refused whole. They are tried again on every run.</returns>
    public List<RefusedFile> Ingest(InboxPopulation population, DateOrder? dateOrder, CancellationToken cancellation)
    {
        List<RefusedFile> refused = [];
        foreach (InboxFile file in population.Files)
        {
            try
            {
                Extract extract = RetryWhileBusy(file).Execute(token => Load(population.Name, file, dateOrder, token), cancellation);
                if (store.Deliver(file.Path, extract, clock.GetUtcNow().UtcDateTime))
                {
                    logger.Reissued(file.Path);
                }
            }
            catch (Exception error) when (error is UnreadableFileException or IOException or UnauthorizedAccessException)
            {
                bool earlierStands = HoldsRecords(population.Name, file);
                refused.Add(new RefusedFile(file.Path, Cause(error, file) + (earlierStands ? "; the version read earlier stays in the study" : "")));
            }
        }

        return refused;
    }

    private static string Cause(Exception error, InboxFile file) => error switch
    {
        FileBusyException => $"{error.Message}, so it is left for the next run",
        FileNotFoundException or DirectoryNotFoundException => "it vanished before it could be read, or is a link to nothing",
        UnauthorizedAccessException when Directory.Exists(file.FullPath) => "it is a link to a folder, which is not followed",
        UnauthorizedAccessException => "this user may not read it",
        _ => error.Message.TrimEnd('.'),
    };

    private static IEnumerable<SourceRecord> Rows(ExtractReader reader, Extract extract, SettledFile file, bool replacesRecords)
    {
        foreach (Row row in reader.Rows())
        {
            extract.Rows++;
            if ((row.Rejection ?? Requirements.Unmet(row)) is { } reason)
            {
                extract.RejectedRows++;
                yield return new RowProblem { Line = row.Line, IsRejection = true, Reason = reason };
                continue;
            }

            if (row.Warnings.Count > 0)
            {
                yield return new RowProblem { Line = row.Line, IsRejection = false, Reason = string.Join("; ", row.Warnings) };
            }

            foreach (SourceRecord record in row.Records)
            {
                yield return record is BirthRecord birth ? birth with { SearchKey = NameSearch.KeyOf(birth) } : record;
            }
        }

        file.EnsureUnchanged();
        (extract.Format, extract.Encoding, extract.IgnoredColumns) = (reader.Format, reader.Encoding, [.. reader.IgnoredColumns]);

        // Taking it in would let a ruined reissue empty the study.
        if (extract.RejectedRows == extract.Rows && (extract.Rows > 1 || replacesRecords))
        {
            throw new UnreadableFileException(reader.Rows().FirstOrDefault() is { } first
                ? $"none of its rows can be used (line {first.Line}: {first.Rejection ?? Requirements.Unmet(first)})"
                : "it has a header and no rows");
        }
    }

    private bool HoldsRecords(string population, InboxFile file) =>
        store.Current(population).Any(current => current.Paths.Contains(file.Path) && current.Extract.Rows > current.Extract.RejectedRows);

    private ResiliencePipeline RetryWhileBusy(InboxFile file) => new ResiliencePipelineBuilder { TimeProvider = clock }.AddRetry(new RetryStrategyOptions
    {
        ShouldHandle = new PredicateBuilder().Handle<FileBusyException>(),
        MaxRetryAttempts = settings.Retries,
        DelayGenerator = attempt => ValueTask.FromResult<TimeSpan?>(
            new[] { TimeSpan.FromSeconds(0.5 * Math.Pow(2, attempt.AttemptNumber)), (attempt.Outcome.Exception as FileBusyException)?.Wait ?? default }.Max()),
        OnRetry = attempt =>
        {
            logger.WaitingForFile(file.Path, attempt.Outcome.Exception?.Message);
            return default;
        },
    }).Build();

    private Extract Load(string population, InboxFile entry, DateOrder? dateOrder, CancellationToken cancellation)
    {
        using SettledFile file = SettledFile.Open(entry.FullPath, settings.SettleTime, clock);
        string sha256 = Convert.ToHexStringLower(SHA256.HashData(file.Stream));
        string readWith = ContentHash.Of(config.AliasesHash, dateOrder?.ToString());
        if (store.Find(population, entry.Kind, sha256, readWith) is { } known)
        {
            return known;
        }

        Extract extract = new()
        {
            Population = population,
            Kind = entry.Kind,
            Sha256 = sha256,
            ReadWith = readWith,
            Bytes = file.Stream.Length,
            ReadAt = clock.GetUtcNow().UtcDateTime,
        };
        try
        {
            logger.Reading(entry.Path);
            file.Stream.Position = 0;
            using ExtractReader reader = ExtractReader.Open(file.Stream, new ReadOptions { Kind = entry.Kind, Aliases = _aliases, DateOrder = dateOrder });
            store.Add(extract, Rows(reader, extract, file, HoldsRecords(population, entry)), cancellation);
        }
        catch (UnreadableFileException)
        {
            // Half a copy is unreadable too, but only for now.
            file.EnsureUnchanged();
            throw;
        }

        FilesRead++;
        return extract;
    }
}
